import { clamp } from "../link.js";
import { page } from "../page.js";

const KEY_STEPS: Readonly<Record<string, number>> = {
  ArrowLeft: -5,
  ArrowDown: -5,
  ArrowRight: 5,
  ArrowUp: 5,
  Home: -100,
  End: 100,
};

/** The line between the two sides of a comparison, which is dragged or moved by keys. */
export class Divider {
  #percent = 50;

  constructor(onMoved: () => void) {
    const { divider, picture } = page;
    const move = (percent: number): void => {
      this.percent = percent;
      onMoved();
    };
    divider.addEventListener("pointerdown", ({ pointerId }) => divider.setPointerCapture(pointerId));
    divider.addEventListener("pointermove", ({ pointerId, clientX }) => {
      const { left, width } = picture.getBoundingClientRect();
      if (divider.hasPointerCapture(pointerId)) move((100 * (clientX - left)) / width);
    });
    divider.addEventListener("keydown", (event) => {
      if (!Object.hasOwn(KEY_STEPS, event.key)) return;
      event.preventDefault();
      move(this.#percent + KEY_STEPS[event.key]);
    });
  }

  /** Of the picture's width, from the left. */
  get percent(): number {
    return this.#percent;
  }
  set percent(value: number) {
    this.#percent = clamp(Math.round(10 * value) / 10, 0, 100);
    page.divider.ariaValueNow = String(this.#percent);
    page.workspace.style.setProperty("--split", `${this.#percent}%`);
  }
}
