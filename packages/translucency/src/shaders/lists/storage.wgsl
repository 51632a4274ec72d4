// Links count from 1, so that 0 ends a list. The colour is four half floats.
struct BurinNode {
  next: u32,
  depth: f32,
  color: vec2u,
}

struct BurinHeads {
  count: atomic<u32>,
  links: array<atomic<u32>>,
}

uniform burinWidth: f32;
var<storage,read_write> burinHeads: BurinHeads;
var<storage,read_write> burinNodes: array<BurinNode>;

fn burinHeadIndex(pixel: vec2i) -> i32 {
  return pixel.y * i32(uniforms.burinWidth) + pixel.x;
}
