import type { InspectorToken } from "@babylonjs/inspector";
import { page } from "./page.js";
import type { Stage } from "./stage/stage.js";

let token: InspectorToken | undefined;

/** Opens Babylon's Inspector on the right pane, or closes it. It is large, so it loads on first use. */
export async function toggleInspector(stage: Stage): Promise<void> {
  if (token) {
    await closeInspector();
    return;
  }
  const [{ ShowInspector }, { burinServices }] = await Promise.all([
    import("@babylonjs/inspector"),
    import("@burin/inspector"),
    // The Inspector's pane for a mesh needs it, and does not import it.
    import("@babylonjs/core/Engines/AbstractEngine/abstractEngine.query.js"),
  ]);
  token = ShowInspector(stage.burin.scene, {
    serviceDefinitions: burinServices,
    containerElement: page.workspace,
    layoutMode: "inline",
    themeMode: "dark",
    disableTeachingMoments: true,
  });
  stage.isLive = true;
  page.inspector.ariaPressed = "true";
  token.onDisposed.add(() => {
    token = undefined;
    stage.isLive = false;
    page.inspector.ariaPressed = "false";
  });
}

export async function closeInspector(): Promise<void> {
  await token?.dispose();
}
