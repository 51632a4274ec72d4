// Four passes, whatever the depth. The first two find each pixel's two nearest layers and its farthest. The third
// adds every fragment's absorbance into 16 slabs over that range. The last shades, and weights each fragment by the
// light that the slabs in front let through. Every blend is a sum or a maximum, so order plays no part.

import { passRewrite } from "../passes/material-rewrite.js";
import { OCCLUSION } from "../passes/shader-source.js";
import type { Picture, View } from "../passes/view.js";
import absorbGlsl from "../shaders/layered/absorb.glsl?raw";
import absorbWgsl from "../shaders/layered/absorb.wgsl?raw";
import nearestGlsl from "../shaders/layered/nearest.glsl?raw";
import nearestWgsl from "../shaders/layered/nearest.wgsl?raw";
import rangeGlsl from "../shaders/layered/range.glsl?raw";
import rangeWgsl from "../shaders/layered/range.wgsl?raw";
import shadeGlsl from "../shaders/layered/shade.glsl?raw";
import shadeWgsl from "../shaders/layered/shade.wgsl?raw";
import slabPlaceGlsl from "../shaders/layered/slab-place.glsl?raw";
import slabPlaceWgsl from "../shaders/layered/slab-place.wgsl?raw";
import type { Painter } from "./painter.js";

const SLAB_PLACE = { glsl: slabPlaceGlsl, wgsl: slabPlaceWgsl };
const NEAREST = passRewrite("NEAREST", [OCCLUSION, { glsl: nearestGlsl, wgsl: nearestWgsl }]);
const RANGE = passRewrite("RANGE", [OCCLUSION, { glsl: rangeGlsl, wgsl: rangeWgsl }]);
const ABSORB = passRewrite("ABSORB", [OCCLUSION, SLAB_PLACE, { glsl: absorbGlsl, wgsl: absorbWgsl }]);
const SHADE = passRewrite("SHADE", [OCCLUSION, SLAB_PLACE, { glsl: shadeGlsl, wgsl: shadeWgsl }], {
  shades: true,
});

/** Two depths, and 24 channels: the range, the slabs and the sum. */
const FULL_BYTES_PER_PIXEL = 4 * (2 + 24);

export class Layered implements Painter {
  readonly rewrites = [NEAREST, RANGE, ABSORB, SHADE];
  readonly screenShaders = [];
  readonly isSettled = true;
  readonly #memoryCapBytes: number;

  constructor(memoryCapBytes: number) {
    this.#memoryCapBytes = memoryCapBytes;
  }

  paint(view: View): Picture {
    const full = this.#sumsInFullFloats(view);
    const nearest = view.targets.target("nearest", { hasDepth: true });
    const range = view.targets.target("range", { colors: 1, full });
    const slabs = view.targets.target("slabs", { colors: 4, full });
    const sum = view.targets.target("sum", { colors: 1, full });
    const [burinNearest] = nearest.textures;
    const [burinRange] = range.textures;
    const [burinSlabs0, burinSlabs1, burinSlabs2, burinSlabs3] = slabs.textures;

    view.drawGeometry(NEAREST, { into: nearest });
    view.drawGeometry(RANGE, { into: range, blend: "max", textures: { burinNearest } });
    view.drawGeometry(ABSORB, {
      into: slabs,
      blend: "add",
      textures: { burinNearest, burinRange },
    });
    view.drawGeometry(SHADE, {
      into: sum,
      blend: "add",
      textures: { burinNearest, burinRange, burinSlabs0, burinSlabs1, burinSlabs2, burinSlabs3 },
    });
    return { color: sum.textures[0], nearest: burinNearest };
  }

  /**
   * Full floats lose nothing over hundreds of layers, and a software renderer blends them four times as fast as
   * halves, which it has to convert. By default WebGPU allows a pass only 32 bytes a pixel.
   */
  #sumsInFullFloats({ engine, targets }: View): boolean {
    const fits = targets.pixels * FULL_BYTES_PER_PIXEL <= this.#memoryCapBytes;
    return fits && !engine.isWebGPU && engine.getCaps().blendFloat;
  }
}
