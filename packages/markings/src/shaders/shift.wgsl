// The slope rule, applied to a finished clip position. `shift` is derived in slope-rule/shift-uniform.ts.
// Only z changes, so the marking covers the very same pixels.
let eyeScale = (1.0 - shift.z) * (1.0 - min(shift.w / max(abs(vertexOutputs.position.w), 1e-30), 0.5));
vertexOutputs.position.z += shift.x + shift.y * (1.0 / eyeScale - 1.0);
