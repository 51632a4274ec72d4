// The formats that Burin reads. All that knows of formats goes by this table.

import type { Model } from "@burin/foundation/core";
import type { Reading, Stretch } from "./reading.js";

/** Gets a file's content: decompressed, and if it is text, out of UTF-16 and without byte-order mark or padding. */
export type Reader = (bytes: Uint8Array, reading: Reading, stretch: Stretch) => Promise<Model>;

export interface Format {
  readonly name: string;
  /** In lower case, with their media types. They only bring a file to Burin: its content decides. */
  readonly extensions: Readonly<Record<string, string | undefined>>;
  readonly isBinary?: boolean;
  /** Whether a file that starts with this text is in the format. Each byte is one character. */
  readonly recognises: (head: string) => boolean;
  readonly load: () => Promise<Reader>;
}

export const STEP: Format = {
  name: "STEP",
  extensions: {
    ".step": "model/step",
    ".stp": "application/step",
    ".stpz": "model/step+zip",
    ".p21": "application/p21",
  },
  recognises(head) {
    const start = head.replace(/^(?:\s|\/\*[^]*?\*\/)*/, "").slice(0, 256);
    return /^(?:ISO-10303-21|STEP|HEADER)(?:;|\/\*)/i.test(start.replace(/\s+/g, ""));
  },
  load: async () => (await import("./step/read-step.js")).readStep,
};

/** The first that recognises a file reads it. */
export const FORMATS: readonly Format[] = [
  STEP,
  {
    name: "IGES",
    extensions: { ".iges": "model/iges", ".igs": "application/iges" },
    // The first card of the start section, or of the global one if that is missing.
    recognises: (head) =>
      /^(?:[ \t]*[\r\n])*(?:[^\r\n]{72,216}?[SGCB][ 0]{6}1|[^\r\n]*\tS[ \t0]*1\s)/i.test(head),
    load: async () => (await import("./iges/read-iges.js")).readIges,
  },
  {
    name: "Rhino",
    extensions: { ".3dm": "model/vnd.3dm" },
    isBinary: true,
    recognises: (head) => head.startsWith("3D Geometry File Format"),
    load: async () => (await import("./rhino/read-3dm.js")).read3dm,
  },
  {
    name: "OBJ",
    extensions: { ".obj": "model/obj" },
    recognises: (head) =>
      /^(?:v[pnt]?|[gos]|mg|mtllib|usemtl|cstype|deg|step|bmat|[cs]tech|call|csh)\s/i.test(
        afterComments(head),
      ) && /^[ \t]*vp?[ \t\\]/im.test(head),
    load: async () => (await import("./obj/read-obj.js")).readObj,
  },
  {
    name: "Bézier patches",
    extensions: { ".bpt": undefined, ".newell": undefined },
    // Both layouts start with a count.
    recognises: (head) => /^\+?\d+(?:\.0*)?(?:[\s,#]|$)/.test(afterComments(head)),
    load: async () => (await import("./bezier/read-patches.js")).readPatches,
  },
];

function afterComments(head: string): string {
  return head.replace(/^(?:[\s,]|#.*)*/, "");
}
