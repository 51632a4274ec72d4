import { tessellateAsync } from "@burin/patches/core";
import { openModel } from "../files/open-model.js";
import { outputPath, writeWhole } from "../files/write-whole.js";
import { counted, describeProblem, print, warn } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { type Command, outputName, positiveNumber } from "./command.js";

export const convert: Command = {
  name: "convert",
  usage: "burin convert FILE -o OUT.glb [--tolerance T]",
  about: "Writes a model as binary glTF, in metres and Y-up, with its names, colours and instances.",
  flags: [
    { name: "output", short: "o", value: "OUT.glb", about: "The file to write" },
    {
      name: "tolerance",
      value: "T",
      about: "The largest distance to the true surface, in mm. Default: 0.001 of the diagonal",
    },
  ],

  async run(args) {
    const output = outputName(args, ".glb");
    const tolerance = positiveNumber(args, "tolerance");
    // A wrong path should not take a long reading to show.
    outputPath(output, [args.file]);

    const { model, sources } = await openModel(args.file);
    const target = outputPath(output, sources);
    const { meshes, problems } = await withProgress("Meshing", (onProgress) =>
      tessellateAsync(model, { tolerance, onProgress }),
    );
    await withProgress("Writing", async () => {
      const { toGlb } = await import("../glb/to-glb.js");
      await writeWhole(target, await toGlb(model, meshes));
    });

    const triangles = meshes.reduce(
      (sum, mesh) => sum + (mesh.transforms.length * mesh.indices.length) / 3,
      0,
    );
    warn(problems.map((problem) => `warning: ${describeProblem(problem)}`));
    if (triangles === 0) warn(["warning: The model has no surfaces to draw."]);
    await print([`Wrote ${output}: ${counted(triangles, "triangle")}.`]);
  },
};
