import type { Corner } from "../outline/outline.js";
import type { Chart } from "./chart.js";
import type { Fence } from "./fence.js";

/** In cells: a node nearer than this to a loop would only make slivers. */
const CLEARANCE = 0.45;

/** The nodes of the chart's grid that are clear of the loops. Some of a face that is cut open may be outside it. */
export function gridNodes(chart: Chart, { sides, walls }: Fence): Corner[] {
  const [columns, rows] = chart.scales.map(({ extent }) => Math.round(extent));
  if (columns < 2 || rows < 2) return [];

  const blocked = new Set<number>();
  const crossings = Array.from({ length: rows }, (): number[] => []);
  for (const { from, to } of sides) {
    const [dx, dy] = [to.x - from.x, to.y - from.y];
    const [low, high] = dy > 0 ? [from.y, to.y] : [to.y, from.y];
    for (let y = Math.max(1, Math.ceil(low - CLEARANCE)); y <= high + CLEARANCE && y < rows; y++) {
      if (y >= low && y < high) crossings[y].push(from.x + ((y - from.y) * dx) / dy);
      const xAt = (level: number): number =>
        from.x + dx * Math.min(1, Math.max(0, (level - from.y) / (dy || 1e-30)));
      const [first, last] = [xAt(y - CLEARANCE), xAt(y + CLEARANCE)];
      const end = Math.max(first, last) + CLEARANCE;
      for (let x = Math.ceil(Math.min(first, last) - CLEARANCE); x <= end; x++)
        blocked.add(y * (columns + 1) + x);
    }
  }

  const nodes: Corner[] = [];
  for (let y = 1; y < rows; y++) {
    const spans = walls.length > 0 ? [0, columns] : crossings[y].toSorted((a, b) => a - b);
    for (let k = 1; k < spans.length; k += 2) {
      for (let x = Math.floor(spans[k - 1]) + 1; x < Math.min(spans[k], columns); x++) {
        if (!blocked.has(y * (columns + 1) + x)) nodes.push(chart.cornerAt(x, y));
      }
    }
  }
  return nodes;
}
