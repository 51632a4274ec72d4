// Free-form OBJ files whose shapes have closed forms.

import { readModel } from "../index.js";

export const read = (content, options) => readModel(Buffer.from(content), { fileName: "a.obj", ...options });

export const lines = (keyword, rows) => rows.map((row) => `${keyword} ${row.join(" ")}\n`).join("");

/** References to the last so many vertices. */
export const last = (count) => Array.from({ length: count }, (_, k) => k - count).join(" ");

const AROUND = [
  [1, 0],
  [1, 1],
  [0, 1],
  [-1, 1],
  [-1, 0],
  [-1, -1],
  [0, -1],
  [1, -1],
  [1, 0],
];
const ROUND_KNOTS = "0 0 0 1 1 2 2 3 3 4 4 4";
const weightAt = (k) => (k % 2 ? Math.SQRT1_2 : 1);

/** A `curv2` that runs counter-clockwise from 0 to 4. */
export function circle(u, v, radius) {
  const points = AROUND.map(([x, y], k) => [u + radius * x, v + radius * y, weightAt(k)]);
  return `${lines("vp", points)}cstype rat bspline\ndeg 2\ncurv2 ${last(9)}\nparm u ${ROUND_KNOTS}\nend\n`;
}

/** A `curv2` that is at its k-th point at k. */
export function polygon(...points) {
  const parameters = points.map((_, k) => k).join(" ");
  return `${lines("vp", points)}cstype bezier\ndeg 1\ncurv2 ${last(points.length)}\nparm u ${parameters}\nend\n`;
}

/** Where u and v are x and y, from −5 to 5. */
export function plate(body = "", { z = 0, range = "-5 5 -5 5" } = {}) {
  const points = [
    [-5, -5, z],
    [5, -5, z],
    [-5, 5, z],
    [5, 5, z],
  ];
  return `${lines("v", points)}cstype bezier\ndeg 1 1\nsurf ${range} ${last(4)}\nparm u -5 5\nparm v -5 5\n${body}end\n`;
}

/** The profile, of x, z and a weight at each point, turned about z as u runs from 0 to 4. */
function turned(profile, degree, knots, body = "") {
  const points = profile.flatMap(([r, z, w]) =>
    AROUND.map(([x, y], k) => [r * x, r * y, z, w * weightAt(k)]),
  );
  const surf = `surf 0 4 0 ${knots.at(-1)} \\\n  ${last(points.length)}\n`;
  return `${lines("v", points)}cstype rat bspline\ndeg 2 ${degree}\n${surf}parm u ${ROUND_KNOTS}\nparm v ${knots.join(" ")}\n${body}end\n`;
}

export const ball = (body) =>
  turned(
    [
      [0, -1],
      [1, -1],
      [1, 0],
      [1, 1],
      [0, 1],
    ].map((point, k) => [...point, weightAt(k)]),
    2,
    [0, 0, 0, 1, 1, 2, 2, 2],
    body,
  );

/** Of radius 2 and height 3: a tube, and two trimmed plates. */
export const CAN = `# A can
o can
g side
${turned(
  [
    [2, 0, 1],
    [2, 3, 1],
  ],
  1,
  [0, 0, 1, 1],
)}g ends
${circle(0, 0, 2)}${plate("trim 0 4 1\n")}${plate("trim 4 0 -1\n", { z: 3 })}`;

/** A small file with one of everything. */
export const SAMPLER = `${CAN}o rest
${polygon([-4, -4], [4, -4], [0, 4], [-4, -4])}${plate("hole 0 4 1\n", { z: 5 })}${plate("trim 0 3 2\n", { z: 6 })}cstype cardinal
curv 0 2 1 2 3 4 5
parm u 0 1 2
end
cstype bmatrix
deg 1 1
step 1 1
bmat u 1 -1 0 1
bmat v 1 -1 0 1
surf 0 0.5 0 1 1 2 10 11
parm u 0 1
parm v 0 1
end
vn 0 0 1
f 1//1 3//1 5//1
l 1 10 12
`;
