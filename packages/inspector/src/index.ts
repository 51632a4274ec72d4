import type { WeaklyTypedServiceDefinition } from "@babylonjs/inspector";
import { explorerService } from "./explorer.js";
import { paneService } from "./pane.js";
import { propertiesService } from "./properties/service.js";

/** Adds Burin to the Inspector: `ShowInspector(scene, { serviceDefinitions: burinServices })`. */
export const burinServices: readonly WeaklyTypedServiceDefinition[] = [
  propertiesService,
  explorerService,
  paneService,
];
