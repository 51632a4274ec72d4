import { openFile } from "../files/open-model.js";
import { outputPath, writeWhole } from "../files/write-whole.js";
import { counted, print, warn } from "../terminal/output.js";
import { withProgress } from "../terminal/progress.js";
import { type Command, outputName } from "./command.js";
import { STYLE_FLAGS, styleOf } from "./render-flags.js";

export const render: Command = {
  name: "render",
  usage:
    "burin render FILE -o OUT.png [--size WxH] [--view iso|front|top|…] [--edges] [--hidden dashed] [--opacity A] […]",
  about: "Draws a model or a GLB file, framed and antialiased, without a GPU.",
  flags: [{ name: "output", short: "o", value: "OUT.png", about: "The file to write" }, ...STYLE_FLAGS],

  async run(args) {
    const output = outputName(args, ".png");
    const style = styleOf(args);
    // A wrong path should not take a long reading to show.
    outputPath(output, [args.file]);

    const { bytes, toModel, sources } = await openFile(args.file);
    const { drawPng, isGlb, meshedFor, readGlb } = await import("../render/index.js");
    const { parts, warnings } = isGlb(bytes)
      ? await withProgress("Reading", () => readGlb(bytes, args.file))
      : await meshedFor(await toModel(), style);
    const target = outputPath(output, sources);
    await withProgress("Drawing", async () => writeWhole(target, await drawPng(parts, style)));

    warn(warnings.map((warning) => `warning: ${warning}`));
    if (parts.length === 0) warn(["warning: The model has nothing to draw."]);
    await print([`Wrote ${output}: ${style.width} × ${counted(style.height, "pixel")}.`]);
  },
};
