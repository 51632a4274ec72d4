import { Color3, Color4 } from "@babylonjs/core/Maths/math.color.js";
import type { Plane } from "@babylonjs/core/Maths/math.plane.js";
import { createEdges, type Edges } from "@burin/markings";
import { ModelRoot } from "@burin/patches";
import { createSection, type Section } from "@burin/section";
import { TranslucencyPipeline } from "@burin/translucency";
import { LIGHT } from "../stage/pane.js";
import type { Assembly } from "./assembly.js";
import { X_RAY_OPACITY } from "./code.js";
import { cuttingPlane } from "./cut.js";
import type { ViewerValues } from "./settings.js";

const INK = new Color3(0.07, 0.09, 0.13);
const OPACITIES = { shaded: undefined, edges: undefined, "hidden-line": 1, "x-ray": X_RAY_OPACITY };

/** Burin's techniques at work on an assembly. */
export class Styling {
  readonly pipeline: TranslucencyPipeline;
  readonly #assembly: Assembly;
  readonly #edges: Edges;
  #section: Section | undefined;
  #outlines: Edges | undefined;

  constructor(assembly: Assembly) {
    const { root } = assembly;
    this.#assembly = assembly;
    this.pipeline = new TranslucencyPipeline("translucency", root.getScene());
    this.#edges = createEdges(root, { color: INK, width: 1.1, silhouettes: true, tangentEdges: true });
  }

  get cut(): Plane | undefined {
    return this.#section?.plane;
  }

  update(values: ViewerValues): void {
    const { style, hidden, tangentEdges, pixelError } = values;
    const { root } = this.#assembly;
    const isDrawing = style === "hidden-line";
    root.getScene().clearColor = isDrawing ? new Color4(1, 1, 1, 1) : LIGHT.clone();
    if (root instanceof ModelRoot && root.pixelError !== pixelError) root.pixelError = pixelError;
    this.#assembly.setBaseOpacity(OPACITIES[style]);
    Object.assign(this.#edges, {
      isEnabled: style !== "shaded",
      hidden,
      tangentEdges,
      fill: isDrawing ? Color3.White() : undefined,
    });
    this.#setCut(cuttingPlane(this.#assembly, values));
    if (this.#section) this.#section.color = isDrawing ? Color3.White() : undefined;
    if (this.#outlines) Object.assign(this.#outlines, { isEnabled: style !== "shaded", hidden });
  }

  #setCut(plane: Plane | undefined): void {
    if (!plane) {
      this.#section?.dispose();
      this.#section = this.#outlines = undefined;
    } else if (this.#section) {
      this.#section.plane = plane;
    } else {
      this.#section = createSection(this.#assembly.root, { plane });
      this.#outlines = createEdges(this.#section.caps, { color: INK, width: 1.4 });
    }
  }
}
