import type { ShaderRewrite } from "@burin/foundation";
import type { ScreenShader } from "../passes/screen-shaders.js";
import type { Picture, View } from "../passes/view.js";

/** A mode that draws into buffers of its own. Each view has one, which carries what it learns from frame to frame. */
export interface Painter {
  /** What must have compiled before it paints. */
  readonly rewrites: readonly ShaderRewrite[];
  readonly screenShaders: readonly ScreenShader[];
  /** Whether its latest picture is known to be as good as it gets. */
  readonly isSettled: boolean;
  /** Whether that picture is `layered`, for lack of memory. */
  readonly isOverMemoryCap?: boolean;
  paint(view: View): Picture;
  dispose?(): void;
}
