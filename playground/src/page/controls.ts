import type { Setting, Settings, Values } from "../settings.js";
import { element } from "./element.js";

/** A labelled row with a native control, by the key of each setting. */
export function createControls(
  settings: Settings,
  values: Values,
  onChange: (changed: Values) => void,
): Map<string, HTMLElement> {
  return new Map(
    Object.entries(settings).map(([key, setting]) => [
      key,
      createControl(setting, values[key], (value) => onChange({ [key]: value })),
    ]),
  );
}

function createControl(
  setting: Setting,
  value: Values[string],
  set: (value: Values[string]) => void,
): HTMLElement {
  if (setting.kind === "range") return new Slider(setting, Number(value), set).row;
  if (setting.kind === "flag") {
    const box = element("input", { type: "checkbox", checked: value === true });
    box.addEventListener("change", () => set(box.checked));
    return element("label", { className: "control" }, setting.label, box);
  }
  const options = setting.options.map((option) => new Option(option, option, false, option === value));
  const list = element("select", { ariaLabel: setting.label }, ...options);
  list.addEventListener("change", () => set(list.value));
  return element("label", { className: "control" }, setting.label, list);
}

export class Slider {
  readonly row: HTMLElement;
  readonly input: HTMLInputElement;
  readonly #readout = element("span", { ariaHidden: "true" });

  constructor(
    { label, min, max, step }: { label: string; min: number; max: number; step: number },
    value: number,
    set: (value: number) => void,
  ) {
    this.input = element("input", { type: "range", min: `${min}`, max: `${max}`, step: `${step}` });
    this.row = element("label", { className: "control" }, label, this.input, this.#readout);
    this.show(value);
    this.input.addEventListener("input", () => {
      this.show(this.input.valueAsNumber);
      set(this.input.valueAsNumber);
    });
  }

  show(value: number): void {
    this.input.value = this.#readout.textContent = String(Number(value.toPrecision(3)));
  }
}
