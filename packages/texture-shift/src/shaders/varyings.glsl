// All is in the mesh's own space, where no scale or shear can distort it.
// The w of these three hold position · normal, u and v.
varying vec4 vBurinPoint;
varying vec4 vBurinNormal;
varying vec4 vBurinSight;
#ifdef BURIN_SHIFT_FITTED
// The w of these two hold the share of fitted vertices, and their curvature along the line of sight.
varying vec4 vBurinAlongU;
varying vec4 vBurinAlongV;
varying vec3 vBurinMoment;
#endif
#ifdef BURIN_SHIFT_MAP
varying vec2 vBurinLiftUv;
#endif
