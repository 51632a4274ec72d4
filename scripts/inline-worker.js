// No way of naming a worker's file works under every bundler, and a worker inlined as a string would put the
// tessellator in a bundle twice. So the worker's kernel is built into one function that refers to nothing outside
// itself. The main thread calls it, and the worker runs its text. Neither needs eval.

import { join } from "node:path";
import { build, normalizePath } from "vite";

const FOUNDATION = "@burin/foundation/core";

/** A bundler that rewrites newer syntax calls helpers of its own, which the function's text would lack. */
const OLDEST_TARGET = "es2020";

/** Replaces the worker's `kernel.ts` and `inline.ts`. `config` is what the rest of the build is configured with. */
export function inlineWorker(packages, config) {
  const [kernel, inline, foundationEntry] = [
    "patches/src/worker/kernel.ts",
    "patches/src/worker/inline.ts",
    "foundation/src/core/index.ts",
  ].map((path) => normalizePath(join(packages, path)));
  return {
    name: "burin-inline-worker",
    async load(id) {
      if (id === inline) return INLINE;
      if (id !== kernel) return undefined;
      const [own, licenses] = await bundle(kernel, config, [FOUNDATION]);
      const [foundation] = await bundle(foundationEntry, config, []);
      // The kernel holds copies of its dependencies, whose notices go along with them.
      this.emitFile({ type: "asset", fileName: "patches/src/worker/licenses.md", source: licenses.source });
      // On the main thread it is given the page's foundation, so that there is one class of error.
      return `
        import * as foundation from "${FOUNDATION}";
        export function kernel(given) {
          const foundation = given ?? (() => { ${foundation.code}; return bundled; })();
          ${own.code};
          return bundled;
        }
        export const { ${own.exports.join(", ")} } = /* @__PURE__ */ kernel(foundation);`;
    },
  };
}

const INLINE = `
  import { kernel } from "./kernel.js";
  let url;
  export function createInlineWorker() {
    url ??= URL.createObjectURL(new Blob([\`"use strict"; (\${kernel})().serve();\`], { type: "text/javascript" }));
    return new Worker(url, { name: "burin" });
  }`;

/** A script that leaves the module's exports in the variable `bundled`, and the licences of what is in it. */
async function bundle(entry, config, external) {
  const [{ output }] = await build({
    ...config,
    plugins: [privateNamesAsProperties()],
    build: {
      write: false,
      minify: false,
      license: true,
      target: OLDEST_TARGET,
      lib: { entry, formats: ["iife"], name: "bundled" },
      rolldownOptions: {
        external,
        transform: { assumptions: { setPublicClassFields: true } },
        output: { globals: { [FOUNDATION]: "foundation" } },
      },
    },
  });
  return output;
}

/** Older syntax would keep private members in WeakMaps, which are far too slow for inner loops. */
function privateNamesAsProperties() {
  const numbers = new Map();
  return {
    name: "burin-private-names",
    enforce: "pre",
    transform(code, id) {
      if (!/\.[jt]s$/.test(id) || !code.includes("#")) return undefined;
      const names = [];
      JSON.stringify(this.parse(code, { lang: id.slice(-2) }), (_, node) => {
        if (node?.type === "PrivateIdentifier") names.push(node);
        return typeof node === "bigint" ? undefined : node;
      });
      // A number for each file keeps a class's names apart from those of a class that it extends.
      if (names.length > 0 && !numbers.has(id)) numbers.set(id, numbers.size);
      return names
        .toSorted((a, b) => b.start - a.start)
        .reduce(
          (text, { start, end, name }) =>
            `${text.slice(0, start)}${name}$${numbers.get(id)}${text.slice(end)}`,
          code,
        );
    },
  };
}
