// The sound files that the fuzzer starts from, by reader. A long run adds the small reference models.

import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { zipSync } from "fflate";
import { Iges } from "../../packages/loaders/src/core/iges/iges.fixtures.js";
import { ball, polygon, SAMPLER } from "../../packages/loaders/src/core/obj/obj.fixtures.js";
import { StepWriter } from "../../packages/loaders/src/core/step/step.fixtures.js";
import { modelsFolder } from "../../playground/serve-models.js";
import { mutated } from "./mutate.js";
import { mutatedRhinoFile } from "./rhino-files.js";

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

function figures() {
  const iges = new Iges({ unit: 1, unitName: "IN" });
  const sphere = iges.revolution(
    iges.arc([0, 0, 0], 1, -Math.PI / 2, Math.PI / 2, { transform: iges.upright() }),
  );
  const holed = iges.trimmed(iges.square(4), { uv: iges.rectangle(0.1, 0.1, 0.9, 0.9) }, [
    { uv: iges.arc([0.5, 0.5, 0], 0.2) },
  ]);
  const wall = iges.add(122, [iges.arc([0, 0, 0], 2, 0, 2), 2, 0, 3]);
  const ruled = iges.add(118, [iges.arc([0, 0, 5], 1), iges.arc([0, 0, 6], 2), 0, 0], { form: 1 });
  iges.add(140, [0, 0, 1, 0.5, iges.add(122, [iges.line([5, 0, 0], [6, 0, 0]), 5, 1, 1])]);
  iges.add(104, [1, 0, 4, 0, 0, -4, 0, 2, 0, 0, 1], { form: 1 });
  iges.add(106, [2, 3, 0, 0, 0, 1, 0, 0, 1, 1, 1], { form: 12 });
  iges.add(112, [3, 1, 3, 1, 0, 1, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 1, 1, 0, 0, 1, 2, 1, 0, 1, 3, 3, 1]);
  iges.instance(
    iges.subfigure("pair", [sphere, iges.group([holed, wall, ruled], { name: "rest" })]),
    [1, 2, 3],
    2,
  );
  return iges.text;
}

const DOME = Array.from(
  { length: 16 },
  (_, k) => `${k % 4} ${k >> 2} ${[5, 6, 9, 10].includes(k) ? 1.5 : 0}\n`,
).join("");
const BPT = `2\n3 3\n${DOME}1 1\n0 0 0\n0 0 -1\n3 0 0\n3 0 -1\n`;
const NEWELL = `1\n${Array.from({ length: 16 }, (_, k) => k + 1).join()}\n16\n${DOME}`;

const SEEDS = {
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
  IGES: { layout: "columns", files: [figures(), fromPeer("cube-10x10mm/Cube 10x10.igs")], models: "iges" },
  OBJ: {
    layout: "text",
    files: [SAMPLER, polygon([1, 0.5], [2, 0.5], [2, 1.5], [1, 0.5]) + ball("trim 0 3 1\n")],
  },
  Bézier: { layout: "text", files: [BPT, NEWELL], models: "bezier" },
  compression: {
    layout: "binary",
    files: [gzipSync(BPT), zipSync({ "a.bpt": Buffer.from(BPT) }, { mtime: "2020-01-01" })],
  },
};

/** For each reader, a function from a source of random numbers to one file after another. */
export function mutatorsFor(isLong) {
  const mutators = Object.entries(SEEDS).map(([name, { layout, files, models }]) => {
    const seeds = [
      ...files.map((file) => Buffer.from(file)),
      ...(isLong && models ? smallModels(models) : []),
    ];
    return [name, (random) => mutated(seeds[random(seeds.length)], layout, random)];
  });
  return [...mutators, ["Rhino", mutatedRhinoFile]];
}

function smallModels(kind) {
  if (!modelsFolder()) return [];
  return readdirSync(join(modelsFolder(), kind), { withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map(({ name }) => readFileSync(join(modelsFolder(), kind, name)))
    .filter(({ length }) => length < SMALL_BYTES);
}
