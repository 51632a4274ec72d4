import { readModel } from "@burin/loaders";
import type { Model } from "@burin/patches";
import type { Watch } from "../exhibit.js";

/** A file, and the way to those that it names. */
export interface ModelFile {
  readonly file: File;
  readonly resolve: (path: string) => Promise<ArrayBuffer | undefined>;
}

/** What can be put in a scene: exact geometry, or a glTF file, which Babylon.js reads anew for each. */
export type Source = { readonly name: string } & ({ readonly model: Model } | { readonly gltf: ModelFile });

export async function read({ file, resolve }: ModelFile, watch: Watch): Promise<Source> {
  const { name } = file;
  if (await gltfExtension(file)) return { name, gltf: { file, resolve } };
  const rhino3dm = async (): Promise<unknown> => (await import("./rhino.js")).startRhino3dm();
  return {
    name,
    model: await readModel(await file.arrayBuffer(), { fileName: name, resolve, rhino3dm, ...watch }),
  };
}

/** By the content. Burin's reader gets everything else, and tells its own formats apart in the same way. */
export async function gltfExtension(file: File): Promise<".glb" | ".gltf" | undefined> {
  const start = await file.slice(0, 64).text();
  if (start.startsWith("glTF")) return ".glb";
  return start.trimStart().startsWith("{") && /"asset"\s*:/.test(await file.text()) ? ".gltf" : undefined;
}
