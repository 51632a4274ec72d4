import rhino3dm from "rhino3dm";
import wasmUrl from "rhino3dm/rhino3dm.wasm?url";

/** The module would look for its WebAssembly beside the page, where a bundler does not put it. */
export function startRhino3dm(): Promise<unknown> {
  return rhino3dm({ locateFile: () => wasmUrl });
}
