import { type Exhibit, exhibit } from "../exhibit.js";
import { choice, range, type Settings, type Values } from "../settings.js";

const VIEW = {
  projection: choice("Camera", ["perspective", "parallel"]),
  pixelSize: range("Pixel size", 1, [1, 6, 1]),
};

/** An exhibit with two sides, by default stock Babylon.js and Burin, and the settings that all such have. */
export function comparison<Of extends Settings>(own: Exhibit<Of>): Exhibit {
  const { settings, ...rest } = exhibit(own);
  return {
    captions: ["Stock Babylon.js", "Burin"],
    ...rest,
    settings: { ...settings, ...VIEW },
    async build(stage, first, visit) {
      const showing = await rest.build(stage, first, visit);
      return {
        ...showing,
        update(values: Values<typeof VIEW>) {
          stage.orbit.isParallel = values.projection === "parallel";
          stage.pixelSize = values.pixelSize;
          showing.update(values);
        },
      };
    },
  };
}

/** A call with its options one to a line, to suit a narrow panel. */
export function call(start: string, options: Readonly<Record<string, string | number | boolean>>): string {
  const lines = Object.entries(options).map(([name, value]) => `  ${name}: ${JSON.stringify(value)},`);
  return [`${start}, {`, ...lines, "});"].join("\n");
}
