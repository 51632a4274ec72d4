// A user's bundler cannot minify a shader, which is a string to it. So the build does, and so do the tests and the
// playground, in order to run the very text that ships.

import { readFile } from "node:fs/promises";

/** A Vite plugin for imports of `.glsl?raw` and `.wgsl?raw`. */
export function compactShaders() {
  return {
    name: "burin-compact-shaders",
    enforce: "pre",
    async load(id) {
      const file = /^(.*\.(?:glsl|wgsl))\?(?:import&)?raw$/.exec(id)?.[1];
      if (!file) return undefined;
      this.addWatchFile(file);
      return `export default ${JSON.stringify(compactShader(await readFile(file, "utf8")))};`;
    },
  };
}

/**
 * Drops comments, long local names, and the zeros and spaces that say nothing. Babylon.js reads directives and declarations by the line, so
 * only the lines of a block are joined.
 */
export function compactShader(source) {
  const lines = source
    .replace(/\/\/.*|\/\*[^]*?\*\//g, " ")
    .replace(FUNCTION, shortenLocals)
    .replace(IDLE_ZERO, "")
    .split("\n")
    .filter((line) => line.trim());
  const isDirective = (line) => /^\s*#/.test(line);
  const statements = [];
  lines.forEach((line, k) => {
    const continues = k > 0 && /^[\s}]/.test(line) && !isDirective(line) && !isDirective(lines[k - 1]);
    statements.push(continues ? `${statements.pop()} ${line}` : line);
  });
  return statements.map((line) => `${isDirective(line) ? line.trim() : squeeze(line.trim())}\n`).join("");
}

/** As in 0.5 and 1.0. */
const IDLE_ZERO = /\b0(?=\.[1-9])|(?<=\b\d+\.)0\b/g;

/** A function, from its parameters to the brace in the first column that ends it. */
const FUNCTION = /^(?:fn|\w+) \w+\(.*\{$[^]*?^\}/gm;
const GLSL_DECLARATION = /(?<=\b(?:float|int|bool|[biu]?vec[234]|mat[234](?:x[234])?) )\w+(?= =|[,;)])/g;
const WGSL_DECLARATION = /(?<=\b(?:let|var) )\w+|(?<!main\()(?<=\(|, )\w+(?=: )/g;
/** A name that may be a variable's: not of a member, a function or an attribute, nor part of a number. */
const NAME = /(?<![.\w@]|builtin\()[a-z_]\w*(?![\w(])/gi;

/** The commonest in minified code come first, since those compress best. */
const LETTERS = "etrnoisaclfudhpmgvbxywzkjqABCDEFGHIJKLMNOPQRSTUVWXYZ".split("");

/** Gives the parameters and variables of a function short names. None of them may shadow a global that it reads. */
function shortenLocals(code) {
  const taken = new Set(code.match(/\w+/g));
  const free = [...LETTERS, ...LETTERS.map((letter) => `_${letter}`)].filter((name) => !taken.has(name));
  const locals = new Set(code.match(code.startsWith("fn ") ? WGSL_DECLARATION : GLSL_DECLARATION));
  const shortNames = new Map([...locals].map((name, k) => [name, free[k]]));
  return code.replace(NAME, (name) => shortNames.get(name) ?? name);
}

/** A space stays between two words, between two operators, and after a template's `>`, where Babylon.js wants one. */
function squeeze(line) {
  return line.replace(/\s+/g, (space, at) =>
    /^(?:[\w>]\w|[-+*/<>=&|!]{2})$/.test(line[at - 1] + line[at + space.length]) ? " " : "",
  );
}
