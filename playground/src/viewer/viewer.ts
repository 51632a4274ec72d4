import { Material } from "@babylonjs/core/Materials/material.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import { ModelRoot } from "@burin/patches";
import { type Exhibit, exhibit, type Showing, type Visit, type Watch } from "../exhibit.js";
import { decorate } from "../gearbox/decorations.js";
import { button, counted, element, section } from "../page/element.js";
import { showError, showMessage } from "../page/messages.js";
import type { Direction } from "../stage/orbit.js";
import type { Stage } from "../stage/stage.js";
import { addSource } from "./add-source.js";
import { Assembly } from "./assembly.js";
import { viewerCode } from "./code.js";
import { hitsAt } from "./picking.js";
import { ProblemList } from "./problems.js";
import type { Source } from "./read.js";
import { saveGlb, savePng } from "./save.js";
import { Selection } from "./selection.js";
import { OF_ONE_MODEL, SETTINGS, type ViewerValues } from "./settings.js";
import { FIRST_MODEL, type Shelf } from "./shelf.js";
import { Styling } from "./styling.js";

const FIRST_VIEW: Direction = { azimuth: 38, elevation: 20 };

const VIEWS: Readonly<Record<string, Direction>> = {
  Iso: { azimuth: 45, elevation: 35.264 },
  Front: { azimuth: 0, elevation: 0 },
  Back: { azimuth: 180, elevation: 0 },
  Left: { azimuth: -90, elevation: 0 },
  Right: { azimuth: 90, elevation: 0 },
  Top: { azimuth: 0, elevation: 90 },
  Bottom: { azimuth: 0, elevation: -90 },
};

export function viewerOf(shelf: Shelf): Exhibit {
  return exhibit({
    title: "Viewer",
    summary:
      "Drop a STEP, IGES, Rhino, OBJ, Bézier or glTF file anywhere, or a folder. It stays on your computer.",
    settings: SETTINGS,
    idle: (values) => [
      ...(values.style === "shaded" ? ["hidden", "tangentEdges"] : []),
      ...(values.section === "off" ? ["at", "flip"] : []),
    ],
    async build(stage, values, visit) {
      const { query, signal, onProgress } = visit;
      // Reading takes the first half of the bar, and meshing the second.
      const half = (start: number): Watch => ({
        signal,
        onProgress: (share) => onProgress(start + share / 2),
      });
      let model = query.get("model") || FIRST_MODEL;
      let source = await shelf.take(model, half(0));
      if (!source) {
        const what = model.startsWith("local-")
          ? "a file that was opened by hand"
          : `${model}, which is not here`;
        showMessage(`This link is to ${what}. The gearbox is shown in its place.`);
        for (const key of Object.keys(OF_ONE_MODEL)) query.delete(key);
        model = FIRST_MODEL;
        source = shelf.first;
      }

      const { scene } = stage.burin;
      const assembly = new Assembly(await addSource(source, scene, { up: values.up, ...half(0.5) }));
      if ("gltf" in source) (await import("./gltf.js")).makeMatte(scene);
      if (assembly.meshes.length === 0) throw nothingIn(source);
      assembly.readLink(query);
      const decorations = model === FIRST_MODEL ? decorate(assembly.meshes) : undefined;
      const showing = view(stage, assembly, source, values.up, visit);
      return {
        ...showing,
        update(changed) {
          showing.update(changed);
          decorations?.show(changed.style !== "shaded");
        },
        link: () => ({ model: model === FIRST_MODEL ? undefined : model, ...assembly.writeLink() }),
      };
    },
  });
}

function nothingIn(source: Source): Error {
  const [problem] = "model" in source ? source.model.problems : [];
  return new Error(
    `${source.name} has nothing to draw.${problem ? ` ${problem.where}: ${problem.message}` : ""}`,
  );
}

function view(
  stage: Stage,
  assembly: Assembly,
  source: Source,
  up: ViewerValues["up"],
  { reopen }: Visit,
): Showing<typeof SETTINGS> {
  const { orbit, burin } = stage;
  const styling = new Styling(assembly);
  const selection = new Selection(assembly, () => stage.invalidate());
  const problems = new ProblemList();
  const fit = (direction?: Direction): void => orbit.fit(assembly.shownMeshes(), direction);
  orbit.watch(assembly.meshes, FIRST_VIEW);
  assembly.onChangedObservable.add(() => stage.invalidate());

  stage.needsFrame = () => !styling.pipeline.isSettled;
  stage.input.onClick = (x, y, isDouble) => {
    const hits = hitsAt(burin.scene, x, y, styling.cut);
    if (!isDouble) selection.pick(hits);
    else if (hits.length > 0) orbit.lookAt(hits[0].point);
  };
  stage.input.onKey = (key) => {
    if (key === "f") fit();
    else if (key === "h") selection.toggleHidden();
    else if (key === "i") selection.toggleIsolated();
    else if (key === "escape") selection.select(undefined);
  };

  const saves = [
    button("Save PNG", () => void savePng(burin, source).catch(showError)),
    button("Save GLB", () => void saveGlb(assembly, source, { up }).catch(showError)),
  ];
  return {
    panels: {
      toolbar: [
        button("Fit", () => fit(), "F"),
        ...Object.entries(VIEWS).map(([name, direction]) => button(name, () => fit(direction))),
      ],
      parts: selection.panels,
      report: [section("Save", element("div", { className: "buttons" }, ...saves)), problems.panel],
    },
    code: (values) => viewerCode(values, styling.cut),
    onShown: fit,
    update(values) {
      if (values.up !== up) reopen({ camera: undefined });
      orbit.isParallel = values.projection === "parallel";
      styling.update(values);
    },
    measure() {
      const found = assembly.root instanceof ModelRoot ? assembly.root.problems : [];
      problems.show(found);
      const meshes = assembly.shownMeshes();
      const triangles = meshes.reduce(
        (sum, mesh) => sum + (isWire(mesh) ? 0 : mesh.getTotalIndices() / 3),
        0,
      );
      const facts = [source.name, counted(meshes.length, "part"), counted(Math.round(triangles), "triangle")];
      return [[...facts, ...(found.length > 0 ? [counted(found.length, "problem")] : [])].join(" · ")];
    },
  };
}

function isWire({ material }: AbstractMesh): boolean {
  return material?.fillMode === Material.LineListDrawMode;
}
