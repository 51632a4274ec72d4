// The other files that an assembly keeps its parts in.

import type { Work } from "@burin/foundation/core";
import { Multimap } from "../multimap.js";
import type { Entity } from "../part21/entity.js";
import type { ExchangeFile } from "../part21/exchange-file.js";

/** For each product definition, the names of the files that are attached to it, as they are written. */
export function* readAttachments(file: ExchangeFile): Work<Multimap<string>> {
  const names = new Multimap<string>();
  if (file.count("DOCUMENT") === 0) return names;

  const locations = new Map<number, string>();
  yield* file.forEach("APPLIED_EXTERNAL_IDENTIFICATION_ASSIGNMENT", (assignment) => {
    const location = assignment.text(0).trim() || assignment.entity(2).text(0).trim();
    for (const id of assignment.refs(3)) locations.set(id, location);
  });
  // A document may be a product of its own, whose versions have definitions that list the files.
  const versions = new Multimap<number>();
  const filesOfVersion = new Multimap<Entity>();
  const documentVersions = new Set<number>();
  yield* file.forEach("DOCUMENT_PRODUCT_EQUIVALENCE", (link) => {
    versions.add(link.ref(2), link.ref(3));
    documentVersions.add(link.ref(3));
  });

  const attach = (definition: number, document: Entity): void => {
    const files = versions.get(document.id).flatMap((version) => filesOfVersion.get(version));
    for (const attached of document.type === "DOCUMENT_FILE" ? [document] : files)
      names.add(definition, locations.get(attached.id) || attached.text(0).trim() || attached.text(1).trim());
  };
  yield* file.forEach("PRODUCT_DEFINITION_WITH_ASSOCIATED_DOCUMENTS", (definition) => {
    const version = definition.ref(2);
    for (const document of definition.entities(4)) {
      if (documentVersions.has(version)) filesOfVersion.add(version, document);
      else attach(definition.id, document);
    }
  });
  yield* file.forEach("DOCUMENT_REFERENCE", (reference) => {
    for (const definition of reference.refs(2)) attach(definition, reference.entity(0));
  });
  return names;
}

/** Whether a file's name is one that STEP files have. One without an extension may be anything. */
export function mayBeStep(name: string): boolean {
  return /(?:\.(?:stp|step|stpz|p21)(?:\.gz|\.z|\.\d+)?|(?:^|[/\\])[^./\\]+)$/i.test(name);
}
