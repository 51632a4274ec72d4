// Reads and meshes files in another process, which can be stopped whatever it does.

import { fork } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { buildSync } from "esbuild";

/** Past these the process is ended. */
const HEAP_MEGABYTES = 512;
const WATCHDOG_SECONDS = 20;

export class Sandbox {
  readonly #folder = mkdtempSync(join(tmpdir(), "burin-sandbox-"));
  readonly #script = join(this.#folder, "prisoner.cjs");
  #child;

  constructor() {
    const rhino3dm = createRequire(import.meta.url).resolve("rhino3dm");
    buildSync({
      entryPoints: [join(import.meta.dirname, "prisoner.ts")],
      outfile: this.#script,
      bundle: true,
      platform: "node",
      alias: { rhino3dm },
      external: [rhino3dm],
    });
  }

  /**
   * Gives an error's `code`, or the `faces` and `problems` of a model, with the `seconds` of processor time and the
   * most `megabytes` that the process has ever held. `stray` is whatever else happened.
   */
  run(job) {
    const execArgv = [`--max-old-space-size=${HEAP_MEGABYTES}`, "--single-threaded-gc"];
    const child = (this.#child ??= fork(this.#script, {
      execArgv,
      serialization: "advanced",
      stdio: "ignore",
    }));
    return new Promise((resolve) => {
      const end = (outcome) => {
        clearTimeout(watchdog);
        child.off("message", end).off("exit", onExit);
        if (outcome.stray) this.restart();
        resolve(outcome);
      };
      const onExit = (status, signal) => end({ stray: `The process ended with ${signal ?? status}.` });
      const watchdog = setTimeout(end, 1000 * WATCHDOG_SECONDS, { stray: "It hung." });
      child.on("message", end).on("exit", onExit).send(job);
    });
  }

  /** The next file gets a new process. */
  restart() {
    this.#child?.kill("SIGKILL");
    this.#child = undefined;
  }

  dispose() {
    this.restart();
    rmSync(this.#folder, { recursive: true });
  }
}
