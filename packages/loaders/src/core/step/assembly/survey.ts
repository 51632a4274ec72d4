import type { Work } from "@burin/foundation/core";
import type { ExchangeFile } from "../part21/exchange-file.js";
import { type Contents, contentsOf } from "./contents.js";
import { readAttachments } from "./documents.js";
import { type Part, Products } from "./products.js";
import { Spaces } from "./spaces.js";

/** What a file has, before its geometry is read. That is enough to tell which other files it needs. */
export interface Survey {
  readonly file: ExchangeFile;
  readonly products: Products;
  readonly spaces: Spaces;
  /** What the representations of each product hold. */
  readonly contents: ReadonlyMap<Part, Contents>;
  /** The parts that have no shape in this file, with the names of the files that are attached to each. */
  readonly stubs: ReadonlyMap<Part, readonly string[]>;
}

export function* survey(file: ExchangeFile): Work<Survey> {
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
