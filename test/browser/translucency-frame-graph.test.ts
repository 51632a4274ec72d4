import "@babylonjs/core/Engines/Extensions/engine.multiRender.js";
import "@babylonjs/core/Engines/WebGPU/Extensions/engine.multiRender.js";
import { NodeRenderGraph } from "@babylonjs/core/FrameGraph/Node/nodeRenderGraph.js";
import { NodeRenderGraphInputBlock } from "@babylonjs/core/FrameGraph/Node/Blocks/inputBlock.js";
import { NodeRenderGraphOutputBlock } from "@babylonjs/core/FrameGraph/Node/Blocks/outputBlock.js";
import { NodeRenderGraphClearBlock } from "@babylonjs/core/FrameGraph/Node/Blocks/Textures/clearBlock.js";
import { NodeRenderGraphBlockConnectionPointTypes as Types } from "@babylonjs/core/FrameGraph/Node/Types/nodeRenderGraphTypes.js";
import { Color4 } from "@babylonjs/core/Maths/math.color.js";
import "@babylonjs/core/Rendering/boundingBoxRenderer.js";
import "@babylonjs/core/Rendering/outlineRenderer.js";
import { createStack } from "@burin/playground/shapes";
import { compareImages, renderSceneAsync } from "@burin/raster";
import { TranslucencyBlock, TranslucencyTask } from "@burin/translucency/frame-graph";
import { expect, test } from "vitest";
import { onBothBackEnds, orbit } from "../support/stage.js";
import { settled } from "../support/translucency.js";

/** Clears two textures, draws the scene into them, and shows the result. */
function createGraph(scene, mode) {
  const graph = new NodeRenderGraph("graph", scene);
  const input = (type, isExternal = false) => {
    const block = new NodeRenderGraphInputBlock("input", graph.frameGraph, scene, type);
    return Object.assign(block, { isExternal }).output;
  };
  const clear = Object.assign(new NodeRenderGraphClearBlock("clear", graph.frameGraph, scene), {
    color: new Color4(0, 0, 0, 1),
    clearDepth: true,
  });
  input(Types.Texture).connectTo(clear.target);
  input(Types.TextureDepthStencilAttachment).connectTo(clear.depth);

  const block = new TranslucencyBlock("translucency", graph.frameGraph, scene);
  block.task.mode = mode;
  block.doNotChangeAspectRatio = false;
  clear.output.connectTo(block.target);
  clear.outputDepth.connectTo(block.depth);
  input(Types.Camera, true).connectTo(block.camera);
  input(Types.ObjectList, true).connectTo(block.objects);
  graph.outputBlock = new NodeRenderGraphOutputBlock("output", graph.frameGraph, scene);
  block.output.connectTo(graph.outputBlock.texture);
  return graph;
}

onBothBackEnds(
  "translucency in a frame graph",
  (stage) => {
    test.each(["three-pass", "layered", "exact"])("a stored node render graph draws %s", async (mode) => {
      const { scene } = stage;
      orbit(scene, { halfHeight: 1 });
      createStack(scene, 3, 0.5)[2].material.alpha = 1;
      const reference = await renderSceneAsync(scene, {
        translucency: mode === "three-pass" ? mode : "sorted",
      });

      const original = createGraph(scene, mode);
      await original.buildAsync(true);
      const graph = NodeRenderGraph.Parse(JSON.parse(JSON.stringify(original.serialize())), scene);
      original.dispose();
      await graph.buildAsync();
      scene.frameGraph = graph.frameGraph;
      const { task } = graph.getBlockByName("translucency");
      expect(task instanceof TranslucencyTask).toBe(true);
      expect(compareImages(reference, await settled(scene, task)).rmse).toBeLessThanOrEqual(1);
      expect(task.statistics).toMatchObject({ mode, fallback: undefined, unserved: [] });
      graph.dispose();
    });
  },
  { size: 32 },
);
