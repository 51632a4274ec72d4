import type { RasterImage } from "@burin/raster";
import { type KeyboardEvent, type MouseEvent, type ReactNode, useLayoutEffect, useRef } from "react";

export type Pixel = readonly [x: number, y: number];

interface Props {
  title: string;
  image: RasterImage;
  picked: Pixel | undefined;
  onPick: (pixel: Pixel) => void;
}

const STEPS: Readonly<Record<string, Pixel | undefined>> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, -1],
  ArrowDown: [0, 1],
};

/** The loupe shows so many pixels on each side of the picked one. */
const REACH = 5;
const LOUPE_SIDE = 2 * REACH + 1;

/** An image in which a click or the arrow keys pick a pixel, with a loupe on that pixel. */
export function Picture({ title, image, picked, onPick }: Props): ReactNode {
  const { width, height, color } = image;
  const [canvas, loupe] = [useRef<HTMLCanvasElement>(null), useRef<HTMLCanvasElement>(null)];
  useLayoutEffect(() => {
    const data = new ImageData(color, width, height);
    canvas.current?.getContext("2d")?.putImageData(data, 0, 0);
    const context = loupe.current?.getContext("2d");
    context?.clearRect(0, 0, LOUPE_SIDE, LOUPE_SIDE);
    if (picked) context?.putImageData(data, REACH - picked[0], REACH - picked[1]);
  }, [image, picked]);

  const pick = (x: number, y: number): void =>
    onPick([
      Math.min(width - 1, Math.max(0, Math.floor(x))),
      Math.min(height - 1, Math.max(0, Math.floor(y))),
    ]);
  const onClick = ({ clientX, clientY, currentTarget }: MouseEvent): void => {
    const box = currentTarget.getBoundingClientRect();
    pick(((clientX - box.left) * width) / box.width, ((clientY - box.top) * height) / box.height);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    const step = STEPS[event.key];
    if (!step) return;
    event.preventDefault();
    const [x, y] = picked ?? [width / 2, height / 2];
    pick(x + step[0], y + step[1]);
  };
  const mark = {
    position: "absolute",
    width: 8,
    height: 8,
    translate: "-50% -50%",
    outline: "1px solid white",
    boxShadow: "0 0 0 2px black",
  } as const;

  return (
    <figure style={{ margin: "4px 0", fontSize: 12 }}>
      <figcaption>{title}</figcaption>
      <div style={{ position: "relative" }}>
        <canvas
          ref={canvas}
          {...{ width, height, onClick, onKeyDown }}
          tabIndex={0}
          aria-label={title}
          style={{ display: "block", width: "100%", cursor: "crosshair" }}
        />
        {picked && (
          <div style={{ pointerEvents: "none" }}>
            <div
              style={{
                ...mark,
                left: `${(100 * (picked[0] + 0.5)) / width}%`,
                top: `${(100 * (picked[1] + 0.5)) / height}%`,
              }}
            />
            <div
              style={{ position: "absolute", top: 0, right: 0, display: "flex", outline: "1px solid black" }}
            >
              <canvas
                ref={loupe}
                width={LOUPE_SIDE}
                height={LOUPE_SIDE}
                style={{ width: 8 * LOUPE_SIDE, imageRendering: "pixelated" }}
              />
              <div style={{ ...mark, left: "50%", top: "50%" }} />
            </div>
          </div>
        )}
      </div>
    </figure>
  );
}
