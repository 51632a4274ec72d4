// The slope rule, applied to a finished clip position. `shift` is derived in slope-rule/shift-uniform.ts.
// Only z changes, so the marking covers the very same pixels.
float eyeScale = (1.0 - shift.z) * (1.0 - min(shift.w / max(abs(gl_Position.w), 1e-30), 0.5));
gl_Position.z += shift.x + shift.y * (1.0 / eyeScale - 1.0);
