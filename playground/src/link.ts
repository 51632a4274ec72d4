// Links are a stored format, which docs/playground.md describes. Reading never fails: what is not understood is left
// at its default.

import type { Setting, Settings, Values } from "./settings.js";

/** Undefined leaves a key out. */
export type LinkEntries = Readonly<Record<string, string | undefined>>;

/** Where the camera is, in terms that suit any size of model and of window. */
export interface Pose {
  /** In degrees, from the front toward the right. */
  readonly azimuth: number;
  readonly elevation: number;
  /** At 1, the sphere around the subject spans the picture's shorter side. */
  readonly zoom: number;
  /** From the middle of that sphere to the point looked at, in its radii. */
  readonly offset: readonly number[];
}

export function readValues(settings: Settings, query: URLSearchParams): Values {
  return Object.fromEntries(
    Object.entries(settings).map(([key, setting]) => [
      key,
      readValue(setting, query.get(key)) ?? setting.initial,
    ]),
  );
}

function readValue(setting: Setting, given: string | null): Values[string] | undefined {
  if (given === null) return undefined;
  const text = given.trim().toLowerCase();
  if (setting.kind === "choice") return setting.options.find((option) => option.toLowerCase() === text);
  if (setting.kind === "flag") {
    if (["0", "false", "off"].includes(text)) return false;
    return ["", "1", "true", "on"].includes(text) || undefined;
  }
  const number = readNumber(text);
  if (number === undefined) return undefined;
  return clamp(Number.isInteger(setting.step) ? Math.round(number) : number, setting.min, setting.max);
}

/** Only those that are not at their defaults. */
export function writeValues(settings: Settings, values: Values): LinkEntries {
  return Object.fromEntries(
    Object.entries(values)
      .filter(([key, value]) => value !== settings[key].initial)
      .map(([key, value]) => [key, String(typeof value === "boolean" ? Number(value) : value)]),
  );
}

export function readPose(text: string | null): Pose | undefined {
  const [azimuth, elevation, zoom = 1, x = 0, y = 0, z = 0] = readList(text).map(readNumber);
  if (azimuth === undefined || elevation === undefined) return undefined;
  return {
    azimuth: azimuth % 360,
    elevation: clamp(elevation, -90, 90),
    zoom: zoom > 0 ? zoom : 1,
    offset: [x, y, z].map((value) => clamp(value, -100, 100)),
  };
}

export function writePose({ azimuth, elevation, zoom, offset }: Pose): string {
  // Enough for a pixel at that zoom.
  const digits = 3 + Math.max(0, Math.ceil(Math.log10(zoom)));
  const rounded = [
    azimuth.toFixed(1),
    elevation.toFixed(1),
    zoom.toPrecision(4),
    ...offset.map((value) => value.toFixed(digits)),
  ];
  return rounded.map(Number).join();
}

export function readList(text: string | null): string[] {
  return text ? text.split(",").map((item) => item.trim()) : [];
}

export function readNumber(text: string | undefined): number | undefined {
  return text && Number.isFinite(Number(text)) ? Number(text) : undefined;
}

/** With commas, colons and slashes left as they are, for people to read. */
export function writeLink(entries: LinkEntries): string {
  const given = Object.entries(entries).flatMap(([key, value]) => (value ? [[key, value]] : []));
  return `?${new URLSearchParams(given).toString().replace(/%2C|%3A|%2F/g, decodeURIComponent)}`;
}

export function clamp(value: number, min: number, max: number): number {
  return Math.min(max, Math.max(min, value));
}
