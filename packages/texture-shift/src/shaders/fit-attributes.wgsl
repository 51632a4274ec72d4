#ifdef BURIN_SHIFT_FITTED
attribute burinAlongU: vec3f;
attribute burinAlongV: vec3f;
attribute burinBend: vec4f;
#endif
