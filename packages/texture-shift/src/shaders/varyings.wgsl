// The WGSL files mirror the GLSL ones, which hold the derivations.
varying vBurinPoint: vec4f;
varying vBurinNormal: vec4f;
varying vBurinSight: vec4f;
#ifdef BURIN_SHIFT_FITTED
varying vBurinAlongU: vec4f;
varying vBurinAlongV: vec4f;
varying vBurinMoment: vec3f;
#endif
#ifdef BURIN_SHIFT_MAP
varying vBurinLiftUv: vec2f;
#endif
