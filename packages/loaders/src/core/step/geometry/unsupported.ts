import { BurinError } from "@burin/foundation/core";
import type { Entity } from "../part21/entity.js";

/** An entity that may be valid, but has no counterpart in a model. */
export class Unsupported extends BurinError {
  constructor(entity: Entity, role: string) {
    super("malformed-file", `${entity.keyword} cannot be used as ${role}.`, {
      where: entity.file.where(entity.id),
    });
  }
}
