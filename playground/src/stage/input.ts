import { Vector2 } from "@babylonjs/core/Maths/math.vector.js";
import type { Orbit } from "./orbit.js";

/** For a drag from the middle of the picture to its nearer side. */
const DEGREES_PER_DRAG = 100;
const DEGREES_PER_KEY = 15;
/** In CSS pixels. A press that moves less is a click. */
const CLICK_SLACK = 5;

const ARROWS: Readonly<Record<string, [x: number, y: number]>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};
const ZOOM_KEYS: Readonly<Record<string, number>> = { "+": 1.25, "=": 1.25, "-": 0.8 };

export interface InputListener {
  /** At so many CSS pixels from the picture's top left corner. Enter counts as a click in the middle. */
  onClick?: (x: number, y: number, isDouble: boolean) => void;
  /** Any key that does not move the camera. */
  onKey?: (key: string) => void;
}

/** Moves the camera by mouse, touch and keys on `surface`, until `signal` fires. */
export function steer(
  surface: HTMLElement,
  orbit: Orbit,
  listener: InputListener,
  signal: AbortSignal,
): void {
  const pointers = new Map<number, Vector2>();
  let travel = 0;
  const on = <Type extends keyof HTMLElementEventMap>(
    type: Type,
    hear: (event: HTMLElementEventMap[Type]) => void,
  ): void => surface.addEventListener(type, hear, { signal, passive: false });
  const halfSide = (): number => Math.min(surface.clientWidth, surface.clientHeight) / 2;
  const placeOf = ({ clientX, clientY }: MouseEvent): Vector2 => {
    const { left, top, width, height } = surface.getBoundingClientRect();
    return new Vector2(clientX - left - width / 2, top + height / 2 - clientY).scale(1 / halfSide());
  };

  on("pointerdown", (event) => {
    travel = pointers.size === 0 ? 0 : Infinity;
    pointers.set(event.pointerId, placeOf(event));
    if (event.target instanceof Element) event.target.setPointerCapture(event.pointerId);
  });
  on("lostpointercapture", ({ pointerId }) => pointers.delete(pointerId));
  on("pointermove", (event) => {
    const [from, to] = [pointers.get(event.pointerId), placeOf(event)];
    if (!from) return;
    const step = to.subtract(from);
    travel += step.length() * halfSide();
    if (travel < CLICK_SLACK) return;
    pointers.set(event.pointerId, to);
    const other = [...pointers.values()].find((place) => place !== to);
    if (other) {
      orbit.pan(step.x / 2, step.y / 2);
      const factor = Vector2.Distance(to, other) / Vector2.Distance(from, other);
      if (factor > 0 && factor < Infinity) orbit.zoom(factor, ...Vector2.Center(to, other).asArray());
    } else if (event.buttons > 1 || event.shiftKey || event.ctrlKey) {
      orbit.pan(step.x, step.y);
    } else {
      orbit.turn(-DEGREES_PER_DRAG * step.x, -DEGREES_PER_DRAG * step.y);
    }
  });
  on(
    "click",
    ({ offsetX, offsetY, detail }) =>
      travel < CLICK_SLACK && listener.onClick?.(offsetX, offsetY, detail > 1),
  );
  on("contextmenu", (event) => event.preventDefault());
  on("wheel", (event) => {
    event.preventDefault();
    const pixels = event.deltaY * (event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 30);
    // A pinch on a touchpad comes as small steps of the wheel, with Ctrl.
    orbit.zoom(Math.exp(-pixels / (event.ctrlKey ? 100 : 500)), ...placeOf(event).asArray());
  });

  on("keydown", (event) => {
    const { key } = event;
    if (event.ctrlKey || event.metaKey || event.altKey) return;
    if (Object.hasOwn(ARROWS, key)) {
      event.preventDefault();
      const [x, y] = ARROWS[key];
      if (event.shiftKey) orbit.pan(x / 10, y / 10);
      else orbit.turn(-DEGREES_PER_KEY * x, -DEGREES_PER_KEY * y);
    } else if (Object.hasOwn(ZOOM_KEYS, key)) {
      orbit.zoom(ZOOM_KEYS[key]);
    } else if (key === "Enter") {
      listener.onClick?.(surface.clientWidth / 2, surface.clientHeight / 2, false);
    } else {
      listener.onKey?.(key.toLowerCase());
    }
  });
}
