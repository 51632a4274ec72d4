// `exact` on WebGL2. Each round finds the next depth at every pixel, sums the fragments there, and puts them under
// the rounds before. Queries tell, a frame or more later, which rounds found anything. The last round takes all
// that is left as one layer, so a frame with too few rounds loses order and never light.

import { Constants } from "@babylonjs/core/Engines/constants.js";
import { webGlOf } from "../babylon-internals.js";
import { OCCLUSION, passRewrite } from "../passes/material-rewrite.js";
import type { ScreenShader } from "../passes/screen-shaders.js";
import { NEAREST, type Picture, type View } from "../passes/view.js";
import peelGlsl from "../shaders/peel.glsl?raw";
import peeledLayerGlsl from "../shaders/peeled-layer.glsl?raw";
import underGlsl from "../shaders/under.glsl?raw";
import type { Painter } from "./painter.js";

const PEEL = passRewrite("PEEL", [OCCLUSION, { glsl: peelGlsl }]);
const LAYER = passRewrite("LAYER", [OCCLUSION, { glsl: peeledLayerGlsl }], { shades: true });
const UNDER: ScreenShader = { name: "under", sources: [{ glsl: underGlsl }] };

const FIRST_ROUNDS = 8;

/** One query for each round of a frame. */
interface Survey {
  readonly gl: WebGL2RenderingContext;
  readonly signature: string;
  readonly queries: WebGLQuery[];
}

export class Peeling implements Painter {
  readonly rewrites = [NEAREST, PEEL, LAYER];
  readonly screenShaders = [UNDER];
  isSettled = false;
  #rounds = FIRST_ROUNDS;
  #survey: Survey | undefined;
  /** The view for which the rounds are known to suffice. */
  #servedSignature: string | undefined;

  paint(view: View): Picture {
    const { targets, signature } = view;
    this.#readSurvey();
    this.isSettled = this.#servedSignature === signature;
    const survey = this.#survey ? undefined : { gl: webGlOf(view.engine), signature, queries: [] };
    this.#survey ??= survey;

    const nearest = targets.target("nearest", { hasDepth: true });
    const depths = ["even", "odd"].map((name) => targets.target(`${name} depth`, { hasDepth: true }));
    const fronts = ["even", "odd"].map((name) => targets.target(`${name} front`, { colors: 1, full: true }));
    const sum = targets.target("sum", { colors: 1 });
    view.clear(fronts[0]);

    let previous = nearest;
    for (let round = 0; round < this.#rounds; round++) {
      const current = round === 0 ? nearest : depths[round % 2];
      const [burinPrevious] = previous.textures;
      const [burinFront] = fronts[round % 2].textures;
      query(survey, () => {
        if (round === 0) view.drawGeometry(NEAREST, { into: current });
        else view.drawGeometry(PEEL, { into: current, textures: { burinPrevious, burinFront } });
      });
      view.drawGeometry(LAYER, {
        into: sum,
        blend: Constants.ALPHA_ONEONE_ONEONE,
        textures: { burinPrevious, burinCurrent: current.textures[0] },
        vectors: { burinEnds: [Number(round === 0), Number(round === this.#rounds - 1), 0, 0] },
      });
      view.drawScreen(UNDER, {
        into: fronts[(round + 1) % 2],
        textures: { burinFront, burinLayer: sum.textures[0] },
      });
      previous = current;
    }
    return { color: fronts[this.#rounds % 2].textures[0], nearest: nearest.textures[0] };
  }

  dispose(): void {
    for (const each of this.#survey?.queries ?? []) this.#survey?.gl.deleteQuery(each);
    this.#survey = undefined;
  }

  /** Keeps one round that finds nothing, as the proof that there are enough. */
  #readSurvey(): void {
    if (!this.#survey) return;
    const { gl, queries, signature } = this.#survey;
    if (!queries.every((each) => gl.getQueryParameter(each, gl.QUERY_RESULT_AVAILABLE))) return;
    const layers = queries.findIndex((each) => !gl.getQueryParameter(each, gl.QUERY_RESULT));
    this.#rounds = layers < 0 ? 2 * this.#rounds : layers + 1;
    this.#servedSignature = layers < 0 ? undefined : signature;
    this.dispose();
  }
}

function query(survey: Survey | undefined, draw: () => void): void {
  if (!survey) {
    draw();
    return;
  }
  const { gl, queries } = survey;
  const made = gl.createQuery();
  queries.push(made);
  gl.beginQuery(gl.ANY_SAMPLES_PASSED, made);
  try {
    draw();
  } finally {
    gl.endQuery(gl.ANY_SAMPLES_PASSED);
  }
}
