// One STEP file, in two stages. Between them, the files that it keeps parts in are read.

import type { AssemblyNode, Body, Work } from "@burin/foundation/core";
import { type Contents, contentsOf } from "./assembly/contents.js";
import { readAttachments } from "./assembly/documents.js";
import { PlacementColors } from "./assembly/placement-colors.js";
import { type Part, Products } from "./assembly/products.js";
import { Spaces } from "./assembly/spaces.js";
import { Tree } from "./assembly/tree.js";
import { Shelf } from "./bodies/shelf.js";
import { ExchangeFile, type FileOptions } from "./part21/exchange-file.js";
import { Styles } from "./styles.js";

/** What a file has, before its geometry is read. */
export interface Survey {
  readonly file: ExchangeFile;
  readonly products: Products;
  readonly spaces: Spaces;
  readonly contents: ReadonlyMap<Part, Contents>;
  /** The parts that have no shape in this file, with the names of the files that are attached to each. */
  readonly stubs: ReadonlyMap<Part, readonly string[]>;
}

export function* surveyFile(
  bytes: Uint8Array,
  options: FileOptions,
  onProgress: (share: number) => void,
): Work<Survey> {
  const file = yield* ExchangeFile.open(bytes, options, onProgress);
  const products = yield* Products.read(file);
  const attachments = yield* readAttachments(file);
  const contents = new Map<Part, Contents>();
  const stubs = new Map<Part, readonly string[]>();
  for (const part of products.parts.values()) {
    const held = yield* contentsOf(file, part.representations.values());
    contents.set(part, held);
    const isEmpty = [part.usages, held.exact, held.tessellated, held.mapped].every(
      ({ length }) => length === 0,
    );
    if (isEmpty && attachments.get(part.id).length > 0) stubs.set(part, attachments.get(part.id));
    yield;
  }
  return { file, products, spaces: yield* Spaces.read(file), contents, stubs };
}

export interface BuildOptions {
  /** For what has no name. */
  readonly name: string;
  /** The model's, which this file's are added to. */
  readonly bodies: Body[];
  readonly external: ReadonlyMap<Part, AssemblyNode>;
  readonly onProgress: (share: number) => void;
}

export function* buildFile(
  survey: Survey,
  { name, bodies, external, onProgress }: BuildOptions,
): Work<AssemblyNode> {
  const { file, products } = survey;
  const styles = yield* Styles.read(file);
  const faceCount = Math.max(1, file.count("FACE") + file.count("TESSELLATED_FACE"));
  let facesRead = 0;
  const shelf = new Shelf(bodies, styles, () => onProgress(Math.min(1, ++facesRead / faceCount)));
  const colors = yield* PlacementColors.read(file, styles, products, shelf);
  return yield* new Tree({ ...survey, styles, shelf, colors, external, name }).root();
}
