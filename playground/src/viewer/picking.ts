import "@babylonjs/core/Culling/ray.js";
import { PointerEventTypes } from "@babylonjs/core/Events/pointerEvents.js";
import { type PickedFace, pickedFace, setAppearance } from "@burin/patches";
import type { Stage } from "../stage.js";

/** In the right pane, a click highlights a face and has it described, and a double click turns the camera to it. */
export function offerPicking(stage: Stage, show: (description: string) => void): void {
  const { scene, camera } = stage.burin;
  let picked: PickedFace | undefined;
  scene.onPointerObservable.add(({ type }) => {
    const pick = scene.pick(scene.pointerX, scene.pointerY);
    if (type === PointerEventTypes.POINTERDOUBLETAP && pick.pickedPoint) camera.setTarget(pick.pickedPoint);
    if (picked) setAppearance(picked, null);
    picked = pickedFace(pick);
    if (picked) setAppearance(picked, { highlight: true });
    show(picked ? describe(picked) : "");
    stage.invalidate();
  }, PointerEventTypes.POINTERTAP | PointerEventTypes.POINTERDOUBLETAP);
}

function describe({ mesh, body, face, name }: PickedFace): string {
  return `${mesh.name}: ${name} (${body.faces[face].surface.type}, face ${face + 1} of ${body.faces.length})`;
}
