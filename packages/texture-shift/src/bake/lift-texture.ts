import { Constants } from "@babylonjs/core/Engines/constants.js";
import { RawTexture } from "@babylonjs/core/Materials/Textures/rawTexture.js";
import { SerializationHelper } from "@babylonjs/core/Misc/decorators.serialization.js";
import { DecodeBase64ToBinary, EncodeArrayBufferToBase64 } from "@babylonjs/core/Misc/stringTools.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkNumber, invalidArgument } from "@burin/foundation";

export interface LiftImage {
  readonly width: number;
  readonly height: number;
  /** RGBA bytes, from v = 0 up. */
  readonly pixels: Uint8Array;
  /** A sample from 0 to 1 stands for the height (sample − `zeroLevel`) × `liftScale`, in the mesh's own units. */
  readonly liftScale: number;
  readonly zeroLevel: number;
}

type SerializedLiftTexture = Omit<LiftImage, "pixels"> & { pixels: string };

/** What {@link bakeLift} makes. It knows the heights that its samples stand for, and is saved with its material. */
export class LiftTexture extends RawTexture implements LiftImage {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8Array;
  readonly liftScale: number;
  readonly zeroLevel: number;

  constructor({ width, height, pixels, liftScale, zeroLevel }: LiftImage, scene: Scene | null) {
    super(pixels, width, height, Constants.TEXTUREFORMAT_RGBA, scene);
    this.name = "lift";
    this.width = width;
    this.height = height;
    this.pixels = pixels;
    this.liftScale = liftScale;
    this.zeroLevel = zeroLevel;
  }

  static override Parse(source: SerializedLiftTexture, scene: Scene, rootUrl: string): LiftTexture {
    const { width, height } = source;
    const pixels = new Uint8Array(DecodeBase64ToBinary(source.pixels));
    if (pixels.length !== 4 * width * height) {
      throw invalidArgument("The bytes of a stored lift", `4 × ${width} × ${height}`, pixels.length);
    }
    const liftScale = checkNumber("liftScale", source.liftScale, { above: 0 });
    const image = { width, height, pixels, liftScale, zeroLevel: checkNumber("zeroLevel", source.zeroLevel) };
    return SerializationHelper.Parse(() => new LiftTexture(image, scene), source, scene, rootUrl);
  }

  override clone(): LiftTexture {
    return SerializationHelper.Clone(() => new LiftTexture(this, this.getScene()), this);
  }

  override serialize(): SerializedLiftTexture {
    const { width, height, liftScale, zeroLevel } = this;
    const image = { width, height, liftScale, zeroLevel, pixels: EncodeArrayBufferToBase64(this.pixels) };
    // A node material parses only a texture that has a URL.
    return { ...super.serialize(), ...image, customType: "BABYLON.LiftTexture", url: "" };
  }
}
