import { FrameGraph } from "@babylonjs/core/FrameGraph/frameGraph.js";
import { Material } from "@babylonjs/core/Materials/material.js";
import { NodeMaterial } from "@babylonjs/core/Materials/Node/nodeMaterial.js";
import type { IDisposable } from "@babylonjs/core/scene.js";
import {
  type IPropertiesService,
  PropertiesServiceIdentity,
  type WeaklyTypedServiceDefinition,
} from "@babylonjs/inspector";
import { MarkingPlugin } from "@burin/markings";
import { TextureShiftBlock, TextureShiftPlugin } from "@burin/texture-shift";
import { TranslucencyPipeline } from "@burin/translucency";
import { TranslucencyTask } from "@burin/translucency/frame-graph";
import type { ComponentType } from "react";
import {
  attachmentsOf,
  isEdges,
  isMarkings,
  isSection,
  markingShiftsOf,
  tessellatedOf,
  textureShiftsOf,
} from "../finding.js";
import { EdgesProperties, MarkingsProperties, SlopeRuleProperties } from "./markings.js";
import { TessellationProperties } from "./patches.js";
import { SectionProperties } from "./section.js";
import { ShiftBlockProperties, ShiftProperties } from "./texture-shift.js";
import { TranslucencyProperties } from "./translucency.js";

/** A selected entity, and what it holds of the kinds that Burin adds to. */
function partsOf(entity: unknown): unknown[] {
  if (entity instanceof FrameGraph) return entity.tasks;
  if (entity instanceof NodeMaterial) return entity.attachedBlocks;
  if (!(entity instanceof Material)) return [entity];
  // Babylon.js cannot take a plugin off a material, so one that is disposed is still there.
  return ["Marking", "TextureShift"]
    .map((name) => entity.pluginManager?.getPlugin(name))
    .filter((plugin) => !plugin?.doNotSerialize);
}

export const propertiesService: WeaklyTypedServiceDefinition = {
  friendlyName: "Burin Properties",
  consumes: [PropertiesServiceIdentity],
  factory(properties: IPropertiesService) {
    /** A section for any entity in which `find` finds something, with `View` for each thing found. */
    function add<Thing>(
      title: string,
      find: (entity: unknown) => Thing[],
      View: ComponentType<{ of: Thing }>,
    ): IDisposable[] {
      const component = ({ context }: { context: unknown }) =>
        find(context).map((thing, k) => <View key={k} of={thing} />);
      return [
        // Ahead of Babylon's own, which are many.
        properties.addSection({ identity: title, order: -1 }),
        properties.addSectionContent({
          key: `Burin ${title}`,
          predicate: (entity): entity is unknown => find(entity).length > 0,
          content: [{ section: title, component }],
        }),
      ];
    }

    const sections = [
      add("Tessellation", tessellatedOf, TessellationProperties),
      add("Edges", (entity) => attachmentsOf(entity).filter(isEdges), EdgesProperties),
      add("Markings", (entity) => attachmentsOf(entity).filter(isMarkings), MarkingsProperties),
      add("Section", (entity) => attachmentsOf(entity).filter(isSection), SectionProperties),
      add(
        "Slope rule",
        (entity) => [
          ...markingShiftsOf(entity),
          ...partsOf(entity).filter((part) => part instanceof MarkingPlugin),
        ],
        SlopeRuleProperties,
      ),
      add(
        "Texture shift",
        (entity) => [
          ...textureShiftsOf(entity),
          ...partsOf(entity).filter((part) => part instanceof TextureShiftPlugin),
        ],
        ShiftProperties,
      ),
      add(
        "Texture shift blocks",
        (entity) => partsOf(entity).filter((part) => part instanceof TextureShiftBlock),
        ShiftBlockProperties,
      ),
      add(
        "Translucency",
        (entity) =>
          partsOf(entity).filter(
            (part) => part instanceof TranslucencyPipeline || part instanceof TranslucencyTask,
          ),
        TranslucencyProperties,
      ),
    ];
    return { dispose: () => sections.flat().forEach((registration) => registration.dispose()) };
  },
};
