import type { Camera } from "@babylonjs/core/Cameras/camera.js";
import type { BaseTexture } from "@babylonjs/core/Materials/Textures/baseTexture.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Observable } from "@babylonjs/core/Misc/observable.js";
import type {
  MarkingShiftSettings,
  MeshTopology,
  TexturedTriangles,
  TextureShiftSettings,
  TranslucencySettings,
  VertexFits,
} from "../core/index.js";

/** The channel of a texture that holds a lift. */
export interface LiftMap {
  readonly texture: BaseTexture;
  readonly channel: "red" | "alpha";
}

export interface OfferedTextureShift extends TextureShiftSettings {
  /** Without one, the lift comes from the normals. */
  readonly liftMap: LiftMap | undefined;
  /** The vertex data that the exact solver would add to these triangles. */
  readonly fit: (triangles: TexturedTriangles) => VertexFits | undefined;
  /** For a node material that draws one texture, lit diffusely or not at all. */
  readonly graph?: {
    readonly texture: BaseTexture | null;
    readonly hasOpacity: boolean;
    readonly unlit: boolean;
    /** A vertex attribute that multiplies `scale`. */
    readonly scaleAttribute: string | undefined;
  };
}

/** A set of markings or edges. */
export interface OfferedOverlay {
  /** What `createMarkings` or `createEdges` returned. */
  readonly style: { isEnabled: boolean };
  /** What it has on the GPU for each mesh. */
  readonly layers: ReadonlyMap<
    object,
    Record<"strokes" | "fills", { readonly table: { readonly data: ArrayBufferView } } | undefined>
  >;
}

/** What one package can tell the others about a Babylon.js object, by kind. */
export interface Offers {
  /** On a mesh or a material. */
  readonly markingShift: MarkingShiftSettings;
  /** On a mesh: what `applyMarkingShift` returned, even while it is switched off. */
  readonly meshMarkingShift: { dispose(): void };
  /** On a mesh: what `applyTextureShift` returned, even while it is switched off. */
  readonly meshTextureShift: { dispose(): void };
  /** On a scene. */
  readonly overlays: Iterable<OfferedOverlay>;
  /** On the caps of a section: what `createSection` returned. */
  readonly section: object;
  /** On a render pipeline. */
  readonly translucency: TranslucencySettings & { readonly serves: (camera: Camera) => boolean };
  /** On a material, for each mesh that it draws shifted. */
  readonly textureShift: (mesh: Mesh) => OfferedTextureShift | undefined;
  /** On a mesh that stands for exact geometry. */
  readonly topology: MeshTopology & { readonly onChangedObservable: Observable<void> };
}

type Providers = { [Kind in keyof Offers]?: () => Offers[Kind] | undefined };

const providers = new WeakMap<object, Providers>();

/** Offers data about `owner`. `provide` is asked at each reading, and gives nothing while the technique is off. */
export function offer<Kind extends keyof Offers>(owner: object, kind: Kind, provide?: Providers[Kind]): void {
  providers.set(owner, { ...providers.get(owner), [kind]: provide });
}

/** What is offered about `owner` now, if anything. */
export function offered<Kind extends keyof Offers>(owner: object, kind: Kind): Offers[Kind] | undefined {
  return providers.get(owner)?.[kind]?.();
}
