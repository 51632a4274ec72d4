import { defineConfig } from "vite";
import { serveModels } from "./serve-models.ts";

export default defineConfig({ base: "./", plugins: [serveModels()] });
