import type { WeaklyTypedServiceDefinition } from "@babylonjs/inspector";
import { propertiesService } from "./properties/service.js";

/** Adds Burin to the Inspector: `ShowInspector(scene, { serviceDefinitions: burinServices })`. */
export const burinServices: readonly WeaklyTypedServiceDefinition[] = [propertiesService];
