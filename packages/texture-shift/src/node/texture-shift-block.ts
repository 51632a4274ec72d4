import type { Effect } from "@babylonjs/core/Materials/effect.js";
import { ImageSourceBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/imageSourceBlock.js";
import { TextureBlock } from "@babylonjs/core/Materials/Node/Blocks/Dual/textureBlock.js";
import { NodeMaterialBlockConnectionPointTypes as Types } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockConnectionPointTypes.js";
import { NodeMaterialBlockTargets as Targets } from "@babylonjs/core/Materials/Node/Enums/nodeMaterialBlockTargets.js";
import type { NodeMaterial, NodeMaterialDefines } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import { NodeMaterialBlock } from "@babylonjs/core/Materials/Node/nodeMaterialBlock.js";
import {
  type NodeMaterialConnectionPoint as Point,
  NodeMaterialConnectionPointDirection,
} from "@babylonjs/core/Materials/Node/nodeMaterialBlockConnectionPoint.js";
import type { NodeMaterialBuildState } from "@babylonjs/core/Materials/Node/nodeMaterialBuildState.js";
import { NodeMaterialConnectionPointCustomObject } from "@babylonjs/core/Materials/Node/nodeMaterialConnectionPointCustomObject.js";
import { ShaderLanguage } from "@babylonjs/core/Materials/shaderLanguage.js";
import { Matrix } from "@babylonjs/core/Maths/math.vector.pure.js";
import type { AbstractMesh } from "@babylonjs/core/Meshes/abstractMesh.js";
import type { Mesh } from "@babylonjs/core/Meshes/mesh.js";
import type { Scene } from "@babylonjs/core/scene.js";
import { checkChoice, type LiftMap, type TextureShiftSolver } from "@burin/foundation";
import { canShift } from "../drawable.js";
import { FIT_KINDS, isDrawnBy, keepFitted } from "../fit/fit-buffers.js";
import { bindLiftMap, LIFT_SAMPLER, LIFT_UNIFORMS } from "../lift-map.js";
import { CHECKS, DEFAULTS } from "../settings.js";
import { LIBRARIES, shiftDefines, vertexCalls } from "../shader-library.js";
import { sourceOf } from "../triangles.js";
import { substituteInput } from "./babylon-internals.js";
import { attributeOf, placementOf } from "./graph-inputs.js";

/**
 * Shifts texture coordinates to where the line of sight meets the surface that the mesh stands for. Give its output
 * to the `uv` of texture blocks. No input needs connecting: the lift then comes from the normals.
 */
export class TextureShiftBlock extends NodeMaterialBlock {
  #solver = DEFAULTS.solver;
  #liftChannel: LiftMap["channel"] = "red";
  #material: NodeMaterial | undefined;
  /** The texture blocks that read an output, by the name of the uniform for their texture's transform. */
  readonly #readers = new Map<string, TextureBlock>();
  readonly #usesFit = (mesh: Mesh): boolean =>
    this.#material !== undefined && isDrawnBy(mesh, this.#material) && this.#isExact;

  constructor(name: string) {
    super(name, Targets.VertexAndFragment);
    this._isUnique = true;
    const { Input } = NodeMaterialConnectionPointDirection;
    const image = new NodeMaterialConnectionPointCustomObject(
      "liftMap",
      this,
      Input,
      ImageSourceBlock,
      "ImageSourceBlock",
    );
    this.registerInput("uv", Types.Vector2, false, Targets.Fragment);
    this.registerInput("uv2", Types.Vector2, true, Targets.Fragment);
    this.registerInput("liftMap", Types.Object, true, Targets.VertexAndFragment, image);
    this.registerInput("liftUv", Types.Vector2, true, Targets.Vertex);
    for (const input of ["lift", "scale", "zeroLevel", "maxAngle"]) {
      this.registerInput(input, Types.Float, true, Targets.Fragment);
    }
    this.registerInput("position", Types.Vector3, false, Targets.Vertex);
    this.registerInput("normal", Types.Vector3, false, Targets.Vertex);
    this.registerInput("meshUv", Types.Vector2, false, Targets.Vertex);
    this.registerInput("world", Types.Matrix, false, Targets.Vertex);
    this.registerInput("viewProjection", Types.Matrix, false, Targets.Vertex);
    this.registerOutput("shiftedUv", Types.Vector2, Targets.Fragment);
    this.registerOutput("shiftedUv2", Types.Vector2, Targets.Fragment);
  }

  /** The coordinates to shift. By default the mesh's first set. */
  get uv(): Point {
    return this._inputs[0];
  }
  /** Other coordinates, to shift along with those. */
  get uv2(): Point {
    return this._inputs[1];
  }
  /** An image source whose texture holds the lift, in `liftChannel`. */
  get liftMap(): Point {
    return this._inputs[2];
  }
  /** Where `liftMap` is read, before its own transform. By default the set that its texture names. */
  get liftUv(): Point {
    return this._inputs[3];
  }
  /** A lift that the graph computes. It is known at the unshifted point alone, so the base rule applies. */
  get lift(): Point {
    return this._inputs[4];
  }
  /** Default 1. Connect a vertex attribute to give each face a scale of its own. */
  get scale(): Point {
    return this._inputs[5];
  }
  /** The value of `lift` or `liftMap` that means no height. Default 0. */
  get zeroLevel(): Point {
    return this._inputs[6];
  }
  /** The base rule's shift stops growing past this angle from the facet's normal, in radians. Default 1.1. */
  get maxAngle(): Point {
    return this._inputs[7];
  }
  /** In the mesh's own space. */
  get position(): Point {
    return this._inputs[8];
  }
  /** In the mesh's own space. */
  get normal(): Point {
    return this._inputs[9];
  }
  /** The mesh's first set of coordinates, as they are. */
  get meshUv(): Point {
    return this._inputs[10];
  }
  /** By default the output of the graph's bones or instances block, or else the world matrix. */
  get world(): Point {
    return this._inputs[11];
  }
  get viewProjection(): Point {
    return this._inputs[12];
  }
  /** A texture block that reads it directly keeps its texture's transform. */
  get shiftedUv(): Point {
    return this._outputs[0];
  }
  get shiftedUv2(): Point {
    return this._outputs[1];
  }

  /** `"exact"` (the default) follows the line of sight to the lifted surface. `"single"` is the base rule. */
  get solver(): TextureShiftSolver {
    return this.#solver;
  }
  set solver(value: TextureShiftSolver) {
    if (value === this.#solver) return;
    this.#solver = CHECKS.solver(value);
    this.#material?.resetDrawCache();
  }

  /** The channel of `liftMap` that is read. Default `"red"`. */
  get liftChannel(): LiftMap["channel"] {
    return this.#liftChannel;
  }
  set liftChannel(value: LiftMap["channel"]) {
    this.#liftChannel = checkChoice("liftChannel", value, ["red", "alpha"]);
  }

  override getClassName(): string {
    return "TextureShiftBlock";
  }

  override autoConfigure(
    material: NodeMaterial,
    mayShare: (block: NodeMaterialBlock) => boolean = () => true,
  ): void {
    const { world, viewProjection } = placementOf(material, mayShare);
    const uv = attributeOf(material, "uv", mayShare);
    const sources = new Map([
      [this.uv, uv],
      [this.meshUv, uv],
      [this.position, attributeOf(material, "position", mayShare)],
      [this.normal, attributeOf(material, "normal", mayShare)],
      [this.world, world],
      [this.viewProjection, viewProjection],
    ]);
    const liftSet = liftMapOf(this)?.texture.coordinatesIndex;
    if (liftSet) sources.set(this.liftUv, attributeOf(material, `uv${liftSet + 1}`, mayShare));
    for (const [input, source] of sources) if (!input.isConnected) source.connectTo(input);
  }

  override prepareDefines(defines: NodeMaterialDefines, _: NodeMaterial, drawn?: AbstractMesh): void {
    const mesh = drawn && sourceOf(drawn);
    const isShifted = mesh !== undefined && canShift(mesh);
    const isFitted = isShifted && this.#isExact && keepFitted(mesh, this.#usesFit);
    const values = {
      ...shiftDefines(isShifted ? this.#solver : undefined, liftMapOf(this) !== undefined, isFitted),
      BURIN_SHIFT_GIVEN: this.lift.isConnected,
    };
    for (const [name, value] of Object.entries(values)) defines.setValue(name, value, true);
  }

  override bind(effect: Effect): void {
    const map = liftMapOf(this);
    if (map) bindLiftMap(effect, map);
    for (const [uniform, { texture }] of this.#readers) {
      effect.setMatrix(uniform, texture?.getTextureMatrix() ?? Matrix.IdentityReadOnly);
    }
  }

  override serialize(): object {
    return { ...super.serialize(), solver: this.#solver, liftChannel: this.#liftChannel };
  }

  override _deserialize(source: Pick<this, "solver" | "liftChannel">, scene: Scene, rootUrl: string): void {
    super._deserialize(source, scene, rootUrl);
    this.solver = source.solver;
    this.liftChannel = source.liftChannel;
  }

  protected override _dumpPropertiesCode(): string {
    const name = this._codeVariableName;
    return `${super._dumpPropertiesCode()}${name}.solver = "${this.#solver}";\n${name}.liftChannel = "${this.#liftChannel}";\n`;
  }

  protected override _buildBlock(state: NodeMaterialBuildState): this {
    if (state.target === Targets.Vertex) this.#buildVertex(state);
    else this.#buildFragment(state);
    return this;
  }

  get #isExact(): boolean {
    return this.#solver === "exact" && !this.lift.isConnected;
  }

  #buildVertex(state: NodeMaterialBuildState): void {
    this.#material = state.sharedData.nodeMaterial;
    state.sharedData.blocksWithDefines.push(this);
    state.sharedData.bindableBlocks.push(this);
    state.attributes.push(...FIT_KINDS);
    state.uniforms.push(...LIFT_UNIFORMS);
    state.samplers.push(LIFT_SAMPLER);
    state._emitFunction("burinShift", LIBRARIES[state.shaderLanguage].vertex, "");

    const calls = vertexCalls(state.shaderLanguage, {
      position: this.position.associatedVariableName,
      normal: this.normal.associatedVariableName,
      uv: this.meshUv.associatedVariableName,
      clipFromMesh: `${this.viewProjection.associatedVariableName} * ${this.world.associatedVariableName}`,
    });
    const liftUv = this.liftUv.isConnected ? this.liftUv : this.meshUv;
    state.compilationString += `#ifdef BURIN_SHIFT${calls}#ifdef BURIN_SHIFT_MAP
burinPassLiftUv(${liftUv.associatedVariableName});
#endif
#endif
`;
  }

  #buildFragment(state: NodeMaterialBuildState): void {
    state._emitFunction("burinShift", LIBRARIES[state.shaderLanguage].fragment, "");
    const read = (input: Point, otherwise = 0): string =>
      input.isConnected ? input.associatedVariableName : state._emitFloat(otherwise);
    const settings = [
      read(this.scale, 1),
      read(this.zeroLevel),
      read(this.maxAngle, DEFAULTS.maxAngle),
      read(this.lift),
    ];
    state.compilationString += `#ifdef BURIN_SHIFT\nburinFindShift(${settings.join(", ")});\n#endif\n`;

    this.#readers.clear();
    this.#buildOutput(state, this.shiftedUv, this.uv);
    this.#buildOutput(state, this.shiftedUv2, this.uv2.isConnected ? this.uv2 : this.uv);
  }

  /** A texture block would ignore its texture's transform on coordinates from the fragment stage. */
  #buildOutput(state: NodeMaterialBuildState, output: Point, input: Point): void {
    if (!output.hasEndpoints) return;
    state.compilationString += `${state._declareOutput(output)} = burinShifted(${input.associatedVariableName});\n`;
    const block = state.shaderLanguage === ShaderLanguage.WGSL ? "uniforms." : "";
    for (const endpoint of output.endpoints) {
      if (!(endpoint.ownerBlock instanceof TextureBlock)) continue;
      const uniform = state._getFreeVariableName("shiftedTextureMatrix");
      state._emitUniformFromString(uniform, Types.Matrix);
      this.#readers.set(uniform, endpoint.ownerBlock);
      const point = `${state._getShaderType(Types.Vector4)}(${output.associatedVariableName}, 1.0, 0.0)`;
      substituteInput(endpoint, `(${block}${uniform} * ${point}).xy`);
    }
  }
}

export function liftMapOf({ liftMap, liftChannel }: TextureShiftBlock): LiftMap | undefined {
  const texture = liftMap.sourceBlock instanceof ImageSourceBlock ? liftMap.sourceBlock.texture : null;
  return texture ? { texture, channel: liftChannel } : undefined;
}
