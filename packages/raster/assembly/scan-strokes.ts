import { Window } from "./projection";
import { Draw } from "./records";
import { clamped, Stroke } from "./stroke";
import { Tile } from "./tile";

/** Draws the part of a line or a point that is in the window. */
export function scanStroke(stroke: Stroke, draw: Draw, primitive: i32, window: Window, tile: Tile): void {
  stroke.project(draw, primitive);
  const bottom = stroke.lastRow(window.bottom);
  for (let row = stroke.firstRow(window.top); row <= bottom; row++) {
    const right = stroke.lastColumn(row, row, window.right);
    for (let column = stroke.firstColumn(row, row, window.left); column <= right; column++) {
      const place = placeOf(stroke, draw, <f64>column + 0.5 - stroke.startX, <f64>row + 0.5 - stroke.startY);
      if (place < 0) continue;
      const depth = clamped(stroke.startDepth + place * (stroke.endDepth - stroke.startDepth));
      const share = (place * stroke.startW) / (place * stroke.startW + (1 - place) * stroke.endW);
      const weight = stroke.startWeight + share * (stroke.endWeight - stroke.startWeight);
      tile.add(draw, Tile.sampleAt(column, row), primitive, <f32>weight, 0, <f32>depth);
    }
  }
}

/** The place on the stroke, from 0 to 1, that covers a sample so far from its start. It is −1 if none does. */
function placeOf(stroke: Stroke, draw: Draw, x: f64, y: f64): f64 {
  const radius = draw.radius;
  const spanX = stroke.spanX;
  const spanY = stroke.spanY;
  if (draw.vertexCount === 1) return x >= -radius && x < radius && y >= -radius && y < radius ? 0 : -1;
  if (draw.isThinLine)
    return abs(spanY) > abs(spanX)
      ? placeOnThinLine(spanY, spanX, y, x)
      : placeOnThinLine(spanX, spanY, x, y);

  const place = clamped((x * spanX + y * spanY) / (spanX * spanX + spanY * spanY));
  const toX = place * spanX - x;
  const toY = place * spanY - y;
  return toX * toX + toY * toY <= radius * radius ? place : -1;
}

/** It has one sample at each step along the axis that it follows. */
function placeOnThinLine(span: f64, rise: f64, along: f64, across: f64): f64 {
  const offset = along * (rise / span) - across;
  return along >= min(0, span) && along < max(0, span) && offset >= -0.5 && offset < 0.5 ? along / span : -1;
}
