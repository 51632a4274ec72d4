// A file's tables as plain data: all but the geometry, which is read only if it is placed.

import type { Rgba, Work } from "@burin/foundation/core";
import type { Handles } from "./handles.js";
import type * as Rhino from "./rhino3dm.js";

/** Where an object's colour or material comes from. */
const FROM_OBJECT = 1;
const FROM_MATERIAL = 2;
const FROM_PARENT = 3;

const PAGE_SPACE = 2;

export interface Layer {
  readonly name: string;
  readonly isHidden: boolean;
  readonly color: Rgba | undefined;
  readonly material: Rgba | undefined;
  parent?: Layer;
}

/** One of the file's objects. */
export interface Item {
  /** Its row in the table of objects. */
  readonly index: number;
  readonly id: string;
  readonly name: string;
  readonly layer: Layer | undefined;
  readonly isHidden: boolean;
  readonly color: Rgba | undefined;
  /** Whether, in a block, it takes the colour of each use of the block. */
  readonly inheritsColor: boolean;
}

export interface Block {
  readonly name: string;
  /** The file that it is linked to, or "". */
  readonly source: string;
  readonly items: readonly Item[];
}

export interface Catalogue {
  readonly layers: readonly Layer[];
  /** Those that are in no block and on no page of a layout. */
  readonly items: readonly Item[];
  readonly blocks: ReadonlyMap<string, Block>;
}

export function* readCatalogue(file: Rhino.File3dm, handles: Handles): Work<Catalogue> {
  const materials = handles.map(file.materials(), ({ diffuseColor, transparency }) =>
    rgbaOf(diffuseColor, 1 - transparency),
  );
  const layers = readLayers(file, handles, materials);

  const items: Item[] = [];
  const byId = new Map<string, Item>();
  yield* handles.mapInSteps(file.objects(), (object, index) => {
    if (!object) return;
    const { attributes } = handles.open(object);
    const { id, name, colorSource, materialSource } = attributes;
    const layer = layers.get(attributes.layerIndex);
    const material =
      materialSource.value === FROM_OBJECT ? materials[attributes.materialIndex] : layer?.material;
    let color = layer?.color ?? material;
    if (colorSource.value === FROM_OBJECT) color = rgbaOf(attributes.objectColor);
    if (colorSource.value === FROM_MATERIAL) color = material;

    const inheritsColor = colorSource.value === FROM_PARENT;
    const item = { index, id, name, layer, isHidden: !attributes.visible, color, inheritsColor };
    byId.set(id, item);
    if (!attributes.isInstanceDefinitionObject && attributes.activeSpace.value !== PAGE_SPACE)
      items.push(item);
  });

  const blocks = handles.map(file.instanceDefinitions(), (definition): [string, Block] => {
    const members = definition.getObjectIds().flatMap((id) => byId.get(id) ?? []);
    return [definition.id, { name: definition.name, source: definition.sourceArchive, items: members }];
  });
  return { layers: [...layers.values()], items, blocks: new Map(blocks) };
}

/** By the index that objects name them by. A layer that would be its own ancestor has no parent. */
function readLayers(file: Rhino.File3dm, handles: Handles, materials: readonly Rgba[]): Map<number, Layer> {
  const rows = handles.map(
    file.layers(),
    ({ id, parentLayerId, index, name, visible, color, renderMaterialIndex }) => {
      // Layers are black until they are given a colour, and Rhino does not shade surfaces black for that.
      const isBlack = color.r + color.g + color.b === 0;
      const material = materials[renderMaterialIndex];
      const layer: Layer = { name, isHidden: !visible, color: isBlack ? undefined : rgbaOf(color), material };
      return { id, parentLayerId, index, layer };
    },
  );
  const byId = new Map(rows.map(({ id, layer }) => [id, layer]));
  for (const { parentLayerId, layer } of rows) {
    const parent = byId.get(parentLayerId);
    if (!lineageOf(parent).includes(layer)) layer.parent = parent;
  }
  return new Map(rows.map(({ index, layer }) => [index, layer]));
}

/** A layer and those that it is in. */
export function lineageOf(layer: Layer | undefined): Layer[] {
  const lineage = [];
  for (; layer; layer = layer.parent) lineage.push(layer);
  return lineage;
}

/** Programs that know nothing of alpha leave it at 0. */
function rgbaOf({ r, g, b, a }: Rhino.Color, opacity = a / 255 || 1): Rgba {
  return [r / 255, g / 255, b / 255, opacity];
}
