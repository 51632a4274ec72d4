// Four passes, whatever the depth. The first two find each pixel's two nearest layers and its farthest. The third
// adds every fragment's absorbance into 16 slabs over that range. The last shades, and weights each fragment by the
// light that the slabs in front let through. Every blend is a sum or a maximum, so order plays no part.

import { Constants } from "@babylonjs/core/Engines/constants.js";
import { OCCLUSION, passRewrite } from "../passes/material-rewrite.js";
import { NEAREST, type Picture, type View } from "../passes/view.js";
import absorbGlsl from "../shaders/absorb.glsl?raw";
import absorbWgsl from "../shaders/absorb.wgsl?raw";
import rangeGlsl from "../shaders/range.glsl?raw";
import rangeWgsl from "../shaders/range.wgsl?raw";
import shadeGlsl from "../shaders/shade.glsl?raw";
import shadeWgsl from "../shaders/shade.wgsl?raw";
import slabPlaceGlsl from "../shaders/slab-place.glsl?raw";
import slabPlaceWgsl from "../shaders/slab-place.wgsl?raw";
import type { Painter } from "./painter.js";

const SLAB_PLACE = { glsl: slabPlaceGlsl, wgsl: slabPlaceWgsl };
const RANGE = passRewrite("RANGE", [OCCLUSION, { glsl: rangeGlsl, wgsl: rangeWgsl }]);
const ABSORB = passRewrite("ABSORB", [OCCLUSION, SLAB_PLACE, { glsl: absorbGlsl, wgsl: absorbWgsl }]);
const SHADE = passRewrite("SHADE", [OCCLUSION, SLAB_PLACE, { glsl: shadeGlsl, wgsl: shadeWgsl }], {
  shades: true,
});

export const LAYERED: Painter = {
  rewrites: [NEAREST, RANGE, ABSORB, SHADE],
  screenShaders: [],
  isSettled: true,

  paint(view: View): Picture {
    const nearest = view.targets.target("nearest", { hasDepth: true });
    const range = view.targets.target("range", { colors: 1, channels: 2 });
    const slabs = view.targets.target("slabs", { colors: 4 });
    const sum = view.targets.target("sum", { colors: 1 });
    const [burinNearest] = nearest.textures;
    const [burinRange] = range.textures;
    const [burinSlabs0, burinSlabs1, burinSlabs2, burinSlabs3] = slabs.textures;

    view.drawGeometry(NEAREST, { into: nearest });
    view.drawGeometry(RANGE, { into: range, blend: Constants.ALPHA_MAX, textures: { burinNearest } });
    view.drawGeometry(ABSORB, {
      into: slabs,
      blend: Constants.ALPHA_ONEONE_ONEONE,
      textures: { burinNearest, burinRange },
    });
    view.drawGeometry(SHADE, {
      into: sum,
      blend: Constants.ALPHA_ONEONE_ONEONE,
      textures: { burinNearest, burinRange, burinSlabs0, burinSlabs1, burinSlabs2, burinSlabs3 },
    });
    return { color: sum.textures[0], nearest: burinNearest };
  },
};
