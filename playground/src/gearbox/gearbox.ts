import type { AssemblyNode, Model } from "@burin/patches/core";
import { angles, type Point, polar } from "./outlines.js";
import {
  BALL_ORBIT,
  BASE_SCREWS,
  COVER_SCREWS,
  createParts,
  PLANET_ANGLES,
  PLANET_ORBIT,
  SHAFT_HEIGHT,
} from "./parts.js";

/** Turns about z, and then moves. */
function placed([x, y]: Point, z: number, angle = 0): number[] {
  const [cos, sin] = polar(1, angle);
  return [cos, sin, 0, 0, -sin, cos, 0, 0, 0, 0, 1, 0, x, y, z, 1];
}

/**
 * A planetary gearbox under a clear cover, with z up. Links name its nodes by their places in the tree, so a new
 * node goes after its siblings.
 */
export function gearbox(): Model {
  const bodies = createParts();
  const part = (name: string): AssemblyNode => ({
    name,
    body: bodies.findIndex((body) => body.name === name),
  });
  const group = (name: string, ...children: AssemblyNode[]): AssemblyNode => ({ name, children });
  const copies = (node: AssemblyNode, transforms: number[][]): AssemblyNode[] =>
    transforms.map((transform, k) => ({ ...node, name: `${node.name} ${k + 1}`, transform }));

  const balls = angles(9).map((angle) => placed(polar(BALL_ORBIT, angle), 0));
  const bearing = group("Bearing", part("Inner ring"), part("Outer ring"), ...copies(part("Ball"), balls));
  const bearingAt = (z: number): AssemblyNode => ({ ...bearing, transform: placed([0, 0], z) });
  // Each gear's count of teeth is odd and a multiple of three, so the planets mesh when they are turned alike.
  const planet = group("Planet", part("Planet gear"), part("Bush"), part("Pin"));
  const planets = PLANET_ANGLES.map((angle) => placed(polar(PLANET_ORBIT, angle), 0, angle));
  const screws = (centres: readonly Point[], z: number): AssemblyNode =>
    group(
      "Screws",
      ...copies(
        part("Screw"),
        centres.map((centre) => placed(centre, z)),
      ),
    );

  // The shafts are laid level, pointing to the front.
  const transform = [1, 0, 0, 0, 0, 0, 1, 0, 0, -1, 0, 0, 0, 14, SHAFT_HEIGHT, 1];
  const upright = [
    group("Housing", part("Cover"), part("Ring gear"), part("Stand"), screws(COVER_SCREWS, 23)),
    group("Input", part("Sun gear"), part("Input shaft"), bearingAt(-7), part("Handwheel")),
    group("Planets", ...copies(planet, planets)),
    group("Output", part("Carrier"), part("Output shaft"), bearingAt(43), part("Dial"), part("Scale")),
  ].map((node) => ({ ...node, transform }));
  const root = group("Planetary gearbox", ...upright, group("Foot", part("Base"), screws(BASE_SCREWS, 0)));
  return { bodies, root, unit: "mm", problems: [] };
}
