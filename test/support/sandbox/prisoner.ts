// Reads and meshes each file that it is sent, and says how that ended.

import { BurinError, readModel } from "@burin/loaders/core";
import { tessellate } from "@burin/patches/core";
import start from "rhino3dm";

let rhino;

const isFinite = ({ positions, normals, uvs, transforms }) =>
  [positions, normals, uvs, ...transforms].every((values) => values.every(Number.isFinite));

const isIndexed = ({ positions, indices }) => indices.every((index) => 3 * index < positions.length);

async function outcomeOf({ bytes, others = {}, reading, meshing }) {
  const asked = [];
  const resolve = async (path) => (asked.push(path), others[path]);
  const rhino3dm = () => (rhino ??= start({ printErr() {} }));
  try {
    const model = await readModel(bytes, { fileName: "a", resolve, rhino3dm, ...reading });
    const { meshes, problems } = tessellate(model, meshing);
    const sum = (count) => meshes.reduce((total, mesh) => total + count(mesh), 0);
    return {
      asked,
      problems: problems.slice(0, 100),
      faces: sum(({ faces }) => faces.length),
      triangles: sum(({ indices }) => indices.length / 3),
      isSound: meshes.every((mesh) => isFinite(mesh) && isIndexed(mesh)),
    };
  } catch (error) {
    if (!(error instanceof BurinError)) return { stray: String(error?.stack ?? error) };
    // A module that has trapped is in no state to go on.
    if (error.message.includes("rhino3dm failed")) rhino = undefined;
    return { asked, code: error.code, message: error.message };
  }
}

process.on("message", async (job) => {
  const before = process.cpuUsage();
  const outcome = await outcomeOf(job);
  const { user, system } = process.cpuUsage(before);
  process.send({
    ...outcome,
    seconds: (user + system) / 1e6,
    megabytes: process.resourceUsage().maxRSS / 1024,
  });
});
