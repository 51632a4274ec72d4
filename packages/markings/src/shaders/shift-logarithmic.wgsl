// Logarithmic depth is written from this varying, not from the position.
vertexOutputs.vFragmentDepth = 1.0 + eyeScale * vertexOutputs.position.w;
