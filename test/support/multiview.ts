import "@babylonjs/core/Engines/Extensions/engine.multiview.js";
import { MultiviewRenderTarget } from "@babylonjs/core/Materials/Textures/MultiviewRenderTarget.js";
import { capture, orbit } from "./stage.js";

/** The pictures of two cameras, drawn in one pass as Babylon's WebXR camera does it. For WebGL2 alone. */
export async function captureMultiview(scene, eyes) {
  const engine = scene.getEngine();
  const [width, height] = [engine.getRenderWidth(), engine.getRenderHeight()];
  const head = Object.assign(orbit(scene), { _rigCameras: eyes, _renderingMultiview: true });
  head.outputRenderTarget = new MultiviewRenderTarget(scene, { width, height });
  scene._createMultiviewUbo();
  scene.activeCamera = head;
  scene.resetDrawCache();
  await capture(scene);

  const gl = engine._gl;
  const layers = head.outputRenderTarget.renderTarget._colorTextureArray;
  const pictures = eyes.map((_, layer) => {
    const color = new Uint8ClampedArray(4 * width * height);
    gl.bindFramebuffer(gl.READ_FRAMEBUFFER, gl.createFramebuffer());
    gl.framebufferTextureLayer(gl.READ_FRAMEBUFFER, gl.COLOR_ATTACHMENT0, layers, 0, layer);
    for (let row = 0; row < height; row++)
      gl.readPixels(0, height - 1 - row, width, 1, gl.RGBA, gl.UNSIGNED_BYTE, color, 4 * width * row);
    return { width, height, color };
  });
  engine.wipeCaches(true);
  return pictures;
}
