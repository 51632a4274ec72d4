import type { Body, Work } from "@burin/foundation/core";
import type { BodyTriangles, Demand, Plan } from "../bodies/demand.js";
import { joined } from "../bodies/join.js";
import { faceProblem, isWholePatch } from "../model/faces.js";
import type { Settings } from "../settings.js";
import { Bounds } from "../vectors.js";

/** Reports the faces of a body that are not whole patches. */
export class BrepMesher {
  readonly #body: Body;
  #built: BodyTriangles | undefined;

  constructor(body: Body) {
    this.#body = body;
  }

  *bounds(_: Settings): Work<Bounds> {
    yield;
    return new Bounds();
  }

  *plan(_: Demand): Work<Plan> {
    const body = this.#body;
    const problems = body.faces.flatMap((face, k) =>
      isWholePatch(face) ? [] : [faceProblem(body, k, "unsupported-face", "The face is trimmed.")],
    );
    const built = (this.#built ??= yield* joined(body.name, []));
    return {
      triangleCount: 0,
      problems,
      *build() {
        yield;
        return built;
      },
    };
  }
}
