import type { Plane } from "@babylonjs/core/Maths/math.plane.js";
import type { ViewerValues } from "./settings.js";

export const X_RAY_OPACITY = 0.2;

const rounded = (value: number): number => Number(value.toFixed(6));

/** A program that shows a file in the viewer's style. */
export function viewerCode(
  { style, hidden, tangentEdges, up, pixelError }: ViewerValues,
  cut?: Plane,
): string {
  const hasEdges = style !== "shaded";
  const lines = [
    style === "hidden-line" && 'import { Color3 } from "@babylonjs/core/Maths/math.color.js";',
    cut !== undefined && 'import { Plane } from "@babylonjs/core/Maths/math.plane.js";',
    'import { readModel } from "burin/loaders";',
    hasEdges && 'import { createEdges } from "burin/markings";',
    `import { addModelAsync${style === "x-ray" ? ", setAppearance" : ""} } from "burin/patches";`,
    cut !== undefined && 'import { createSection } from "burin/section";',
    'import { TranslucencyPipeline } from "burin/translucency";',
    "",
    "const model = await readModel(bytes);",
    "const root = await addModelAsync(scene, model, {",
    `  up: "${up}",\n  pixelError: ${pixelError},\n});`,
    'new TranslucencyPipeline("glass", scene);',
    style === "x-ray" && `setAppearance(root, { opacity: ${X_RAY_OPACITY} });`,
    hasEdges &&
      `createEdges(root, {\n  silhouettes: true,\n  tangentEdges: ${tangentEdges},\n  hidden: "${hidden}",`,
    style === "hidden-line" && "  fill: Color3.White(),",
    hasEdges && "});",
    cut !== undefined &&
      `const section = createSection(root, {\n  plane: new Plane(${cut.asArray().map(rounded).join(", ")}),\n});`,
    cut !== undefined && hasEdges && "createEdges(section.caps);",
  ];
  return lines.filter((line) => line !== false).join("\n");
}
