import { DirectionalLight } from "@babylonjs/core/Lights/directionalLight.pure.js";
import { HemisphericLight } from "@babylonjs/core/Lights/hemisphericLight.pure.js";
import { PointLight } from "@babylonjs/core/Lights/pointLight.pure.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { RasterLight } from "../core/description.js";
import type { Omissions } from "./omissions.js";

/** The first `most` lights that shine on a mesh. */
export function readLights(mesh: AbstractMesh, most: number, omissions: Omissions): RasterLight[] {
  if (!mesh.getScene().lightsEnabled) return [];
  return mesh.lightSources.slice(0, most).flatMap((light): RasterLight[] => {
    const intensity = light.getScaledIntensity();
    const colors = {
      diffuse: light.diffuse.scale(intensity).asArray(),
      specular: light.specular.scale(intensity).asArray(),
    };
    omissions.note(light, {
      shadows: mesh.receiveShadows && light.shadowEnabled && light.getShadowGenerators()?.size,
    });

    if (light instanceof HemisphericLight) {
      const ground = light.groundColor.scale(light.intensity).asArray();
      return [{ type: "hemispheric", up: light.direction.asArray(), ground, ...colors }];
    }
    if (light instanceof DirectionalLight) {
      const direction = light.computeTransformedInformation() ? light.transformedDirection : light.direction;
      return [{ type: "directional", direction: direction.asArray(), ...colors }];
    }
    if (light instanceof PointLight) {
      const position = light.computeTransformedInformation() ? light.transformedPosition : light.position;
      return [{ type: "point", position: position.asArray(), range: light.range, ...colors }];
    }
    omissions.note(light, { [`the light of a ${light.getClassName()}`]: true });
    return [];
  });
}
