import { defineConfig } from "vitest/config";
import { browserProject } from "../../vitest.config.js";

export default defineConfig({
  test: { reporters: ["verbose"], projects: [browserProject("bench", ["bench/*.bench.ts"])] },
});
