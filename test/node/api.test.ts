import { mkdtempSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { checkout, run } from "../support/projects.js";

test(
  "the report of the public API, and its reference, are what the source gives",
  { timeout: 300_000 },
  async () => {
    const fresh = mkdtempSync(join(tmpdir(), "burin-api-"));
    onTestFinished(() => rmSync(fresh, { recursive: true }));
    await run(checkout, "npm", "run", "api", "--", fresh);
    for (const folder of ["api", "docs/api"]) {
      const filesIn = (top) =>
        Object.fromEntries(
          readdirSync(join(top, folder)).map((name) => [name, readFileSync(join(top, folder, name), "utf8")]),
        );
      expect(filesIn(fresh), "If the change breaks no program, run `npm run api`").toEqual(filesIn(checkout));
    }
  },
);
