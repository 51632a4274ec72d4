#ifdef BURIN_SHIFT_FITTED
attribute vec3 burinAlongU;
attribute vec3 burinAlongV;
attribute vec4 burinBend;
#endif
