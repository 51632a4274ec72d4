// `exact` on WebGL2. Each round finds the next depth at every pixel, sums the fragments there, and puts them under
// the rounds before. Queries tell, a frame or more later, which rounds found anything. The last round takes all
// that is left as one layer, so a frame with too few rounds loses order and never light.

import { webGlOf } from "../babylon-internals.js";
import { passRewrite } from "../passes/material-rewrite.js";
import type { ScreenShader } from "../passes/screen-shaders.js";
import { OCCLUSION } from "../passes/shader-source.js";
import type { Picture, View } from "../passes/view.js";
import layerGlsl from "../shaders/peeling/layer.glsl?raw";
import peelGlsl from "../shaders/peeling/peel.glsl?raw";
import peeledGlsl from "../shaders/peeling/peeled.glsl?raw";
import underGlsl from "../shaders/peeling/under.glsl?raw";
import type { Painter } from "./painter.js";
import { Survey } from "./survey.js";

const PEELED = { glsl: peeledGlsl };
const PEEL = passRewrite("PEEL", [OCCLUSION, PEELED, { glsl: peelGlsl }]);
const LAYER = passRewrite("LAYER", [OCCLUSION, PEELED, { glsl: layerGlsl }], { shades: true });
const UNDER: ScreenShader = { name: "under", sources: [{ glsl: underGlsl }] };

const FIRST_GUESS_LAYERS = 8;

export class Peeling implements Painter {
  readonly rewrites = [PEEL, LAYER];
  readonly screenShaders = [UNDER];
  isSettled = false;
  #layers = FIRST_GUESS_LAYERS;
  /** Of an earlier frame, until its results are in. */
  #survey: Survey | undefined;
  /** The view that is known to have no more than those layers. */
  #servedFingerprint: number | undefined;

  paint(view: View): Picture {
    const { targets } = view;
    const fingerprint = view.fingerprint();
    this.#readSurvey();
    this.isSettled = this.#servedFingerprint === fingerprint;
    const survey = this.#survey ? undefined : (this.#survey = new Survey(webGlOf(view.engine), fingerprint));

    const nearest = targets.target("nearest", { hasDepth: true });
    const depths = ["even", "odd"].map((name) => targets.target(`${name} depth`, { hasDepth: true }));
    const fronts = ["even", "odd"].map((name) => targets.target(`${name} front`, { colors: 1, full: true }));
    const sum = targets.target("sum", { colors: 1 });
    view.clear(fronts[0]);

    // One more round, which should find nothing, is the proof that there are enough.
    const rounds = this.#layers + 1;
    let previous = depths[0];
    for (let round = 0; round < rounds; round++) {
      const current = round === 0 ? nearest : depths[round % 2];
      const [burinPrevious] = previous.textures;
      const [burinFront] = fronts[round % 2].textures;
      const uniforms = { burinIsFirstRound: round === 0, burinIsLastRound: round === rounds - 1 };
      const peel = (): void =>
        view.drawGeometry(PEEL, { into: current, uniforms, textures: { burinPrevious, burinFront } });
      if (survey) survey.watch(peel);
      else peel();
      view.drawGeometry(LAYER, {
        into: sum,
        blend: "add",
        uniforms,
        textures: { burinPrevious, burinCurrent: current.textures[0] },
      });
      view.drawScreen(UNDER, {
        into: fronts[(round + 1) % 2],
        textures: { burinFront, burinLayer: sum.textures[0] },
      });
      previous = current;
    }
    return { color: fronts[rounds % 2].textures[0], nearest: nearest.textures[0] };
  }

  dispose(): void {
    this.#survey?.dispose();
    this.#survey = undefined;
  }

  #readSurvey(): void {
    if (!this.#survey?.isComplete) return;
    const layers = this.#survey.firstEmptyRound;
    this.#layers = layers ?? Math.max(FIRST_GUESS_LAYERS, 2 * this.#layers);
    this.#servedFingerprint = layers === undefined ? undefined : this.#survey.fingerprint;
    this.dispose();
  }
}
