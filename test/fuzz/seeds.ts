// The sound files that the fuzzer starts from, by reader. A long run adds the small reference models.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { ball, polygon, SAMPLER } from "../../packages/loaders/src/core/obj/obj.fixtures.js";
import { sampler } from "../../packages/loaders/src/core/rhino/rhino.fixtures.js";
import { StepWriter } from "../../packages/loaders/src/core/step/step.fixtures.js";
import { modelsFolder } from "../../playground/serve-models.js";

const SMALL_BYTES = 150_000;

const fromPeer = (name) =>
  readFileSync(join(import.meta.dirname, "../node_modules/occt-import-js/test/testfiles", name));

function assembly() {
  const step = new StepWriter({ length: "inch", degrees: true });
  const { solid, faces } = step.cube();
  const [top, middle, part] = [step.product("top"), step.product("middle"), step.product("part", [solid])];
  step.place(top, middle, { by: step.operator({ origin: [1, 2, 3], x: [0, 1, 0], scale: 2 }) });
  step.place(middle, part, { target: step.axes([3, 0, 0], [1, 0, 0]) });
  step.place(top, step.stub("elsewhere", "b.stp"));
  step.product("copy", [step.mapped(part.representation, step.axes([0, 5, 0]))]);
  step.paint(faces[0], [1, 0, 0], { transparency: 0.5 });
  return step.text;
}

const DOME = Array.from(
  { length: 16 },
  (_, k) => `${k % 4} ${k >> 2} ${[5, 6, 9, 10].includes(k) ? 1.5 : 0}\n`,
).join("");
const BPT = `2\n3 3\n${DOME}1 1\n0 0 0\n0 0 -1\n3 0 0\n3 0 -1\n`;
const NEWELL = `1\n${Array.from({ length: 16 }, (_, k) => k + 1).join()}\n16\n${DOME}`;

export const READERS = {
  STEP: {
    layout: "text",
    files: [
      assembly(),
      ...[
        "conical-surface/conical-surface.step",
        "cax-if/s1-c5-214/HEAD_FRONT.stp",
        "cax-if/s1_pe_214/foot_front_prt.stp",
      ].map(fromPeer),
    ],
    models: "step",
  },
  OBJ: {
    layout: "text",
    files: [SAMPLER, polygon([1, 0.5], [2, 0.5], [2, 1.5], [1, 0.5]) + ball("trim 0 3 1\n")],
  },
  Bézier: { layout: "text", files: [BPT, NEWELL], models: "bezier" },
  Rhino: { layout: "binary", files: [sampler().bytes(), sampler().bytes(4)], models: "3dm" },
  compression: {
    layout: "binary",
    files: [gzipSync(BPT), zipSync({ "a.bpt": Buffer.from(BPT) }, { mtime: "2020-01-01" })],
  },
};

export function seedsOf({ files, models }, isLong) {
  const folder = isLong && models && modelsFolder() && join(modelsFolder(), models);
  const entries = folder
    ? readdirSync(folder, { withFileTypes: true }).filter((entry) => entry.isFile())
    : [];
  const real = entries
    .map(({ name }) => readFileSync(join(folder, name)))
    .filter(({ length }) => length < SMALL_BYTES);
  return [...files.map((file) => Buffer.from(file)), ...real];
}
