import type { AbstractEngine } from "@babylonjs/core/Engines/abstractEngine.js";
import { Engine } from "@babylonjs/core/Engines/engine.js";
import { Effect } from "@babylonjs/core/Materials/effect.js";
import { element } from "../page/element.js";

export type BackEnd = "webgl2" | "webgpu";

/** The viewer's is antialiased. A comparison's two are not, so that their pixels can be measured. */
export type ScreenRole = "viewer" | "stock" | "burin";

/** A canvas and its engine. It lasts as long as the page, so that no shader is compiled twice. */
export interface Screen {
  readonly canvas: HTMLCanvasElement;
  readonly engine: AbstractEngine;
}

Effect.PersistentMode = true;

const screens = new Map<string, Promise<Screen>>();

export function screenFor(backEnd: BackEnd, role: ScreenRole): Promise<Screen> {
  const key = `${backEnd} ${role}`;
  const screen = screens.get(key) ?? createScreen(backEnd, role === "viewer");
  screens.set(key, screen);
  return screen;
}

async function createScreen(backEnd: BackEnd, antialias: boolean): Promise<Screen> {
  const canvas = element("canvas");
  const options = { antialias, stencil: true, canvasTabIndex: -1 };
  if (backEnd === "webgpu") {
    const { WebGPUEngine } = await import("@babylonjs/core/Engines/webgpuEngine.js");
    const engine = new WebGPUEngine(canvas, options);
    await engine.initAsync();
    return { canvas, engine };
  }
  if (!Engine.isSupported()) throw new Error("This browser has no WebGL2, or has it switched off.");
  return { canvas, engine: new Engine(canvas, antialias, options) };
}
