// The suites of ./translucency run from here so that they share an engine, and with it their compiled shaders.

import { TranslucencyPipeline } from "@burin/translucency";
import { describe, expect } from "vitest";
import { onBothBackEnds, orbit } from "../support/stage.js";
import { keepCompiledShaders, MODES, settled } from "../support/translucency.js";
import { fallbacksSuite } from "./translucency/fallbacks.js";
import { geometrySuite } from "./translucency/geometry.js";
import { lifeCycleSuite, lostContextSuite } from "./translucency/life-cycle.js";
import { materialsSuite } from "./translucency/materials.js";
import { multisamplingSuite, viewsSuite } from "./translucency/views.js";

const size = 32;

keepCompiledShaders();

/** Adds a camera and a pipeline. `draw` expects the mode to serve every mesh, but for the reasons that it is given. */
function setUp({ scene }, mode, view = { halfHeight: 1 }) {
  const camera = orbit(scene, view);
  const pipeline = new TranslucencyPipeline("translucency", scene, { mode });
  const draw = async (reasons = []) => {
    const image = await settled(scene, pipeline);
    const { statistics } = pipeline;
    expect([statistics.mode, statistics.unserved.map(({ reason }) => reason)]).toEqual([mode, reasons]);
    return image;
  };
  return { scene, camera, pipeline, draw };
}

function suites(stage) {
  describe.each(MODES)("%s", (mode) => {
    for (const suite of [materialsSuite, geometrySuite, viewsSuite])
      suite(stage, (view) => setUp(stage, mode, view), mode);
  });
  for (const suite of [lifeCycleSuite, fallbacksSuite])
    suite(stage, (options) => setUp(stage, options?.mode).pipeline);
}

onBothBackEnds("translucency", suites, { size });
onBothBackEnds("translucency with MSAA", multisamplingSuite, { size, antialias: true });
onBothBackEnds("translucency after a lost context", lostContextSuite, { size });
