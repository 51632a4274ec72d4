// Measures tessellated bodies by the definitions of the reference models, with none of the product's code.

/** Area, volume and bounds count every placement. Volume and open edges count solids only. */
export function survey(model, meshes) {
  const total = {
    area: 0,
    volume: 0,
    min: [Infinity, Infinity, Infinity],
    max: [-Infinity, -Infinity, -Infinity],
  };
  const counts = { solids: 0, lostFaces: 0, openEdges: 0, badTriangles: 0 };
  meshes.forEach((mesh, index) => {
    const { kind, faces } = model.bodies[index];
    counts.lostFaces += faces.length - mesh.faces.length;
    if (mesh.normals) counts.badTriangles += badTriangles(mesh);
    if (kind === "solid") counts.solids++;
    if (kind === "solid") counts.openEdges += openEdges(mesh);
    for (const transform of mesh.transforms) addPlacement(total, mesh, transform, kind === "solid");
  });
  return { ...total, ...counts };
}

function forEachTriangle(points, indices, visit) {
  for (let k = 0; k < indices.length; k += 3) {
    const [a, b, c] = [3 * indices[k], 3 * indices[k + 1], 3 * indices[k + 2]];
    const side = (to, axis) => points[to + (axis % 3)] - points[a + (axis % 3)];
    const normal = (axis) => side(b, axis + 1) * side(c, axis + 2) - side(b, axis + 2) * side(c, axis + 1);
    visit(a, b, c, normal(0), normal(1), normal(2));
  }
}

function addPlacement(total, { positions, indices }, m, isSolid) {
  const points = new Float64Array(positions.length);
  for (let k = 0; k < points.length; k++) {
    const [axis, first] = [k % 3, k - (k % 3)];
    points[k] =
      m[axis] * positions[first] +
      m[4 + axis] * positions[first + 1] +
      m[8 + axis] * positions[first + 2] +
      m[12 + axis];
    total.min[axis] = Math.min(total.min[axis], points[k]);
    total.max[axis] = Math.max(total.max[axis], points[k]);
  }
  let volume = 0;
  forEachTriangle(points, indices, (a, _b, _c, x, y, z) => {
    total.area += Math.sqrt(x * x + y * y + z * z) / 2;
    volume += (x * points[a] + y * points[a + 1] + z * points[a + 2]) / 6;
  });
  if (isSolid) total.volume += volume;
}

/** Without area, or facing against their vertices' normals. */
function badTriangles({ positions, normals, indices }) {
  let count = 0;
  forEachTriangle(positions, indices, (a, b, c, x, y, z) => {
    const sum = (axis) => normals[a + axis] + normals[b + axis] + normals[c + axis];
    if (!(x * sum(0) + y * sum(1) + z * sum(2) > 0)) count++;
  });
  return count;
}

/** Directed edges without an opposite, after welding vertices with identical coordinates. */
function openEdges({ positions, indices }) {
  const known = new Map();
  const welded = Array.from({ length: positions.length / 3 }, (_, k) => {
    const key = positions.subarray(3 * k, 3 * k + 3).join();
    return known.get(key) ?? known.set(key, k).get(key);
  });
  const balance = new Map();
  indices.forEach((index, k) => {
    const [from, to] = [welded[index], welded[indices[k % 3 === 2 ? k - 2 : k + 1]]];
    const key = Math.min(from, to) * welded.length + Math.max(from, to);
    balance.set(key, (balance.get(key) ?? 0) + Math.sign(to - from));
  });
  return [...balance.values()].reduce((sum, excess) => sum + Math.abs(excess), 0);
}
