import { quote, type Rgba } from "@burin/foundation/core";
import { UsageError } from "../failure.js";
import type { Style } from "../render/style.js";
import { type Arguments, choice, type Flag, positiveNumber } from "./command.js";

const MAX_SIDE = 16_384;
const MAX_LINE_WIDTH = 64;

/** Degrees to the right of the front, and above the horizon. */
const VIEWS = new Map([
  ["iso", [45, (Math.atan(Math.SQRT1_2) * 180) / Math.PI]],
  ["front", [0, 0]],
  ["back", [180, 0]],
  ["left", [-90, 0]],
  ["right", [90, 0]],
  ["top", [0, 90]],
  ["bottom", [0, -90]],
]);
const VIEW_NAMES = [...VIEWS.keys()].join(", ");

const BACKGROUNDS = new Map([
  ["transparent", "#ffffff00"],
  ["white", "#ffffff"],
  ["black", "#000000"],
]);

export const STYLE_FLAGS: readonly Flag[] = [
  { name: "size", value: "WxH", about: "In pixels. Default: 1024x768" },
  { name: "view", value: "VIEW", about: `${VIEW_NAMES}, or AZIMUTH,ELEVATION in degrees. Default: iso` },
  { name: "up", value: "z|y", about: "The model's up axis. Default: z. A GLB file's is always y" },
  { name: "camera", value: "parallel|perspective", about: "Default: parallel" },
  { name: "edges", about: "Draw edges and silhouettes" },
  { name: "hidden", value: "hide|dashed", about: "Edges behind a surface. Implies --edges. Default: hide" },
  {
    name: "tangent",
    value: "light|full|hide",
    about: "Edges between faces that meet smoothly. Implies --edges. Default: light",
  },
  { name: "line-width", value: "W", about: "In pixels. Default: 1/600 of the shorter side, and at least 1" },
  { name: "opacity", value: "A", about: "Of every surface, from 0 to 1. Default: 1" },
  { name: "shading", value: "pixel|vertex", about: "Where the light is computed. Default: pixel" },
  {
    name: "background",
    value: "COLOR",
    about: "transparent, white, black, #rgb, #rrggbb or #rrggbbaa. Default: transparent",
  },
];

export function styleOf(args: Arguments): Style {
  const { flags } = args;
  const [width, height] = sizeOf(flags.get("size") ?? "1024x768");
  const [azimuth, elevation] = anglesOf(flags.get("view") ?? "iso").map(
    (degrees) => (degrees * Math.PI) / 180,
  );
  const camera = choice(args, "camera", ["parallel", "perspective", "orthographic"]);
  // Samples are a quarter of a pixel apart, so a line of whole quarters weighs the same wherever it falls.
  const lineWidth =
    positiveNumber(args, "line-width") ?? Math.max(1, Math.round(Math.min(width, height) / 150) / 4);
  if (lineWidth > MAX_LINE_WIDTH) throw mustBe("line-width", `at most ${MAX_LINE_WIDTH}`, String(lineWidth));
  return {
    width,
    height,
    azimuth,
    elevation,
    up: choice(args, "up", ["z", "y"]),
    isPerspective: camera === "perspective",
    hasEdges: ["edges", "hidden", "tangent"].some((name) => flags.has(name)),
    hidden: choice(args, "hidden", ["hide", "dashed"]),
    tangent: choice(args, "tangent", ["light", "full", "hide"]),
    lineWidth,
    opacity: opacityOf(flags.get("opacity") ?? "1"),
    shading: choice(args, "shading", ["pixel", "vertex"]),
    background: backgroundOf(flags.get("background") ?? "transparent"),
  };
}

function sizeOf(text: string): number[] {
  const sides = /^(\d+)[x×](\d+)$/i.exec(text)?.slice(1).map(Number);
  if (sides?.every((side) => side >= 1 && side <= MAX_SIDE)) return sides;
  throw mustBe("size", `WxH, with each side from 1 to ${MAX_SIDE} pixels`, text);
}

function anglesOf(text: string): number[] {
  const angles = VIEWS.get(text) ?? text.split(",").map(numberOf);
  if (angles.length === 2 && Math.abs(angles[0]) <= 360 && Math.abs(angles[1]) <= 90) return angles;
  throw mustBe("view", `one of ${VIEW_NAMES}, or AZIMUTH,ELEVATION within ±360 and ±90 degrees`, text);
}

function opacityOf(text: string): number {
  const opacity = numberOf(text);
  if (opacity >= 0 && opacity <= 1) return opacity;
  throw mustBe("opacity", "a number from 0 to 1", text);
}

function backgroundOf(text: string): Rgba {
  // The sign may be left out, since a shell takes it for the start of a comment.
  const digits = /^#?([\da-f]{3}|[\da-f]{6}|[\da-f]{8})$/i.exec(BACKGROUNDS.get(text) ?? text)?.[1];
  if (!digits)
    throw mustBe("background", `${[...BACKGROUNDS.keys()].join(", ")}, #rgb, #rrggbb or #rrggbbaa`, text);
  const [red, green, blue, alpha = 255] = Buffer.from(
    digits.length === 3 ? digits.replace(/./g, "$&$&") : digits,
    "hex",
  );
  return [red / 255, green / 255, blue / 255, alpha / 255];
}

function numberOf(text: string): number {
  return text.trim() ? Number(text) : NaN;
}

function mustBe(name: string, allowed: string, text: string): UsageError {
  return new UsageError(`--${name} must be ${allowed}, but is ${quote(text)}.`);
}
