// A stand-in. The build, the tests and the playground replace this module by what scripts/compile-assembly.js makes
// of packages/raster/assembly.

export type RecordName = "Heap" | "Job" | "Band" | "Draw" | "Material" | "Light" | "Texture";

export type FieldType = "bool" | "i32" | "usize" | "f32" | "f64" | "v128";

export interface Layout {
  readonly size: number;
  readonly fields: Readonly<Record<string, { readonly offset: number; readonly type: FieldType }>>;
}

export interface Compiled {
  /** The WebAssembly module. It imports a shared memory. */
  readonly base64: string;
  readonly layouts: Readonly<Record<RecordName, Layout>>;
}

export const compiled = undefined as Compiled | undefined;
