import { defineConfig } from "vite";
import { compactShaders } from "../scripts/compact-shaders.js";
import { compileAssembly } from "../scripts/compile-assembly.js";
import { serveModels } from "./serve-models.ts";

export default defineConfig({ base: "./", plugins: [compactShaders(), compileAssembly(), serveModels()] });
