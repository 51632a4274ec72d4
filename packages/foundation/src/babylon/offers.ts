import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { Observable } from "@babylonjs/core/Misc/observable.js";
import type {
  MarkingShiftSettings,
  MeshTopology,
  TextureShiftSettings,
  TranslucencySettings,
} from "../core/index.js";

/** What one package can tell the others about a Babylon.js object, by kind. */
export interface Offers {
  /** On a mesh or a material. */
  readonly markingShift: MarkingShiftSettings;
  /** On a render pipeline. */
  readonly translucency: TranslucencySettings & { readonly serves: (camera: Camera) => boolean };
  /** On a material that draws one shifted texture, lit diffusely or not at all. */
  readonly textureShift: TextureShiftSettings & {
    readonly texture: BaseTexture;
    /** Read from its red channel. Without it the lift is the alpha of `texture`. */
    readonly liftTexture: BaseTexture | undefined;
    /** A vertex attribute that multiplies `scale`. */
    readonly scaleAttribute: string | undefined;
    readonly unlit: boolean;
  };
  /** On a mesh that stands for exact geometry. */
  readonly topology: MeshTopology & { readonly onChangedObservable: Observable<void> };
}

type Providers = { [Kind in keyof Offers]?: () => Offers[Kind] | undefined };

const providers = new WeakMap<object, Providers>();

/** Offers data about `owner`. `provide` is asked at each reading, and gives nothing while the technique is off. */
export function offer<Kind extends keyof Offers>(owner: object, kind: Kind, provide: Providers[Kind]): void {
  providers.set(owner, { ...providers.get(owner), [kind]: provide });
}

/** What is offered about `owner` now, if anything. */
export function offered<Kind extends keyof Offers>(owner: object, kind: Kind): Offers[Kind] | undefined {
  return providers.get(owner)?.[kind]?.();
}
