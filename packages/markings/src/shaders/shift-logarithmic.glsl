// Logarithmic depth is written from this varying, not from the position.
vFragmentDepth = 1.0 + eyeScale * gl_Position.w;
