// Shader and node materials run no plugins, and Babylon.js has no public way to edit their source. Every
// material does ask the engine for its effect while it checks that it is ready, so that request is amended.

import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import type { IEffectCreationOptions } from "@babylonjs/core/Materials/effect.js";
import type { Material } from "@babylonjs/core/Materials/material.js";
import { BurinError } from "../core/index.js";

export interface ShaderRewrite {
  /** Keeps the rewritten effect apart from the stock one in the engine's cache. */
  readonly define: string;
  readonly uniforms: readonly string[];
  readonly samplers?: readonly string[];
  /** Gets each stage with its includes expanded and its conditionals still in place. */
  rewrite(stage: string, source: string): string;
}

/** Rewrites every shader that `material` compiles from now on. Like a material plugin, it stays for good. */
export function rewriteShaders(material: Material, rewrite: ShaderRewrite): void {
  if (typeof material._getDrawWrapper !== "function") {
    throw new BurinError(
      "unsupported-babylon",
      "This version of Babylon.js has no Material._getDrawWrapper.",
    );
  }
  const engine = material.getScene().getEngine();
  const isReady = material.isReady.bind(material);
  const isReadyForSubMesh = material.isReadyForSubMesh.bind(material);
  material.isReady = (...args) => whileAmending(engine, rewrite, () => isReady(...args));
  material.isReadyForSubMesh = (...args) => whileAmending(engine, rewrite, () => isReadyForSubMesh(...args));

  // An effect is kept on each submesh, or else on the material.
  material.resetDrawCache();
  material._getDrawWrapper().setEffect(null, null);
}

/** Rewrites the shaders that are asked for during `check`, and no others. */
export function whileAmending(engine: AbstractEngine, rewrite: ShaderRewrite, check: () => boolean): boolean {
  const pending = pendingRewrites(engine);
  pending.push(rewrite);
  try {
    return check();
  } finally {
    pending.pop();
  }
}

const pendingByEngine = new WeakMap<AbstractEngine, ShaderRewrite[]>();

/** The rewrites that apply to an effect asked for right now. Outside a hooked material there are none. */
function pendingRewrites(engine: AbstractEngine): ShaderRewrite[] {
  const known = pendingByEngine.get(engine);
  if (known) return known;

  const pending: ShaderRewrite[] = [];
  const createEffect = engine.createEffect.bind(engine);
  engine.createEffect = (name, options, ...rest) =>
    // One readiness check may call the other, so a rewrite can be pending twice. The outermost is applied last.
    createEffect(
      name,
      Array.isArray(options) ? options : [...new Set(pending)].reduceRight(amend, options),
      ...rest,
    );
  pendingByEngine.set(engine, pending);
  return pending;
}

function amend(options: IEffectCreationOptions, rewrite: ShaderRewrite): IEffectCreationOptions {
  return {
    ...options,
    defines: `${options.defines ?? ""}\n#define ${rewrite.define}\n`,
    uniformsNames: [...options.uniformsNames, ...rewrite.uniforms],
    samplers: [...options.samplers, ...(rewrite.samplers ?? [])],
    processCodeAfterIncludes: (stage, source, defines) =>
      rewrite.rewrite(stage, options.processCodeAfterIncludes?.(stage, source, defines) ?? source),
  };
}
