import { Material } from "@babylonjs/core/Materials/material.js";
import { Scene } from "@babylonjs/core/scene.js";
import type { AddModelOptions } from "@burin/patches";
import { writeLink } from "../link.js";
import { element } from "../page/element.js";
import type { Pane } from "../stage/pane.js";
import { addSource } from "./add-source.js";
import { Assembly } from "./assembly.js";
import type { Source } from "./read.js";

export async function savePng(pane: Pane, { name }: Source): Promise<void> {
  download(await pane.copy().canvas.convertToBlob(), name, "png");
}

/**
 * Saves the parts that are shown, with the opacities that the user gave them. They are added to a scene of their own,
 * since the viewer's triangles suit only its camera, and its materials only its style.
 */
export async function saveGlb(shown: Assembly, source: Source, options: AddModelOptions): Promise<void> {
  if (shown.shownMeshes().length === 0) throw new Error("Every part is hidden, so there is nothing to save.");
  const { GLTF2Export } = await import("@babylonjs/serializers/glTF/2.0/glTFSerializer.js");
  const scene = new Scene(shown.root.getEngine(), { virtual: true });
  scene.useRightHandedSystem = true;
  try {
    const assembly = new Assembly(await addSource(source, scene, options));
    assembly.readLink(new URLSearchParams(writeLink(shown.writeLink())));
    // glTF has opacity only in materials.
    for (const mesh of assembly.meshes) {
      const material = mesh.visibility < 1 && mesh.material?.clone(mesh.material.name);
      if (material)
        mesh.material = Object.assign(material, {
          alpha: material.alpha * mesh.visibility,
          transparencyMode: Material.MATERIAL_ALPHABLEND,
        });
    }
    const { files } = await GLTF2Export.GLBAsync(scene, "model", {
      exportWithoutWaitingForScene: true,
      shouldExportNode: (node) =>
        node.isEnabled() && (node === assembly.root || node.isDescendantOf(assembly.root)),
    });
    download(new Blob([files["model.glb"]], { type: "model/gltf-binary" }), source.name, "glb");
  } finally {
    scene.dispose();
  }
}

function download(content: Blob, name: string, extension: string): void {
  const href = URL.createObjectURL(content);
  element("a", { href, download: `${name.replace(/(?<=.)\.[^.]*$/, "")}.${extension}` }).click();
  // The browser may not have begun to read it yet.
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}
