import { BurinError, type Model, type Work } from "@burin/foundation/core";
import { type Reading, stemOf, type Stretch } from "../reading.js";
import { checkArchive } from "./archive.js";
import { readCatalogue } from "./catalogue.js";
import { Geometry } from "./geometry.js";
import { Handles } from "./handles.js";
import { Objects } from "./objects.js";
import { type Rhino3dm, startRhino3dm } from "./rhino3dm.js";
import { Tree } from "./tree.js";
import { CUSTOM_UNIT, MILLIMETRES } from "./units.js";

/** The share of the work that rhino3dm does in opening the file. */
const OPENING_SHARE = 0.3;

/** Reads a Rhino file through the caller's rhino3dm, and leaves nothing behind in that module's memory. */
export async function read3dm(bytes: Uint8Array, reading: Reading, stretch: Stretch): Promise<Model> {
  checkArchive(bytes, reading.fileName);
  const rhino = await startRhino3dm(reading);
  const handles = new Handles(rhino);
  try {
    return await reading.run(
      guarded(modelIn(bytes, rhino, handles, reading, stretch), handles, reading.fileName),
    );
  } finally {
    handles.free();
  }
}

/** rhino3dm may trap on a damaged file. What it then holds is past freeing. */
function* guarded(work: Work<Model>, handles: Handles, where: string): Work<Model> {
  try {
    return yield* handles.during(work);
  } catch (cause) {
    if (cause instanceof BurinError) throw cause;
    handles.abandon();
    throw new BurinError("malformed-file", "it is damaged, and rhino3dm failed on it.", { where, cause });
  }
}

function* modelIn(
  bytes: Uint8Array,
  rhino: Rhino3dm,
  handles: Handles,
  { fileName, baseName, maxDepth }: Reading,
  stretch: Stretch,
): Work<Model> {
  const file = handles.hold(rhino.File3dm.fromByteArray(bytes));
  if (!file)
    throw new BurinError("malformed-file", "it is damaged, or newer than rhino3dm.", { where: fileName });
  const { modelUnitSystem, modelAbsoluteTolerance } = handles.hold(file.settings());
  const scale = MILLIMETRES[modelUnitSystem?.value];
  const geometry = new Geometry(handles, scale ?? 1, modelAbsoluteTolerance);
  const objects = new Objects(rhino, file, geometry, fileName);

  const onProgress = stretch.part(OPENING_SHARE, 1).advance;
  const tree = new Tree(yield* readCatalogue(file, handles), objects, { maxDepth, onProgress });
  const root = { name: stemOf(baseName), children: yield* tree.topNodes() };
  const { problems } = objects;
  if (modelUnitSystem?.value === CUSTOM_UNIT) {
    const message = "Its unit is a custom one, whose size rhino3dm does not tell, so the model has none.";
    problems.push({ kind: "invalid-entity", message, where: fileName });
  }
  return { bodies: tree.bodies, root, ...(scale !== undefined && { unit: "mm" }), problems };
}
