// Every mutation of a sound file ends in a model or a coded error. `npm run fuzz` goes on for minutes, with new seeds.

import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { randomFrom } from "../fuzz/mutate.js";
import { mutatorsFor } from "../fuzz/seeds.js";
import { Sandbox } from "../support/sandbox/sandbox.js";

const isLong = process.env.npm_lifecycle_event === "fuzz";
const SEED = Number(process.env.FUZZ_SEED ?? (isLong ? Date.now() % 1e9 : 1));
const SECONDS = Number(process.env.FUZZ_SECONDS ?? 120);
const SHORT_RUN = 60;

/** Of processor time. No sound seed takes a tenth of it. */
const SLOW_SECONDS = 3;

const FINDINGS = join(import.meta.dirname, "../../.reports/fuzz");

const sandbox = new Sandbox();
afterAll(() => sandbox.dispose());

function flawOf({ stray, code, message, problems, isSound, seconds }) {
  if (stray) return stray;
  if (seconds > SLOW_SECONDS) return `It took ${seconds} s.`;
  // The file is at fault, and never the caller.
  if (code) return code === "invalid-argument" ? message : undefined;
  if (!isSound) return "A mesh has a number that is not finite, or an index past its vertices.";
  return problems.find((problem) => /\b(?:Type|Range)Error\b/.test(problem.message))?.message;
}

test.for(mutatorsFor(isLong))(
  `%s, from seed ${SEED}`,
  { timeout: isLong ? 0 : undefined },
  async ([name, mutate], { annotate }) => {
    const random = randomFrom(SEED);
    const findings = [];
    const counts = { files: 0, models: 0 };
    for (const end = Date.now() + 1000 * SECONDS; isLong ? Date.now() < end : counts.files < SHORT_RUN;) {
      const bytes = mutate(random);
      counts.files++;
      const outcome = await sandbox.run({ bytes });
      if (outcome.problems) counts.models++;
      const flaw = flawOf(outcome);
      if (!flaw) continue;
      const path = join(FINDINGS, [name, SEED, counts.files].join("-"));
      mkdirSync(FINDINGS, { recursive: true });
      writeFileSync(path, bytes);
      findings.push(`${path}: ${flaw}`);
    }
    await annotate(`${counts.models} of ${counts.files} files gave a model`);
    expect(findings).toEqual([]);
    expect(counts.models).toBeGreaterThan(0);
  },
);
