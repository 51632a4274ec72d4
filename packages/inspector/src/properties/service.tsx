import {
  type IPropertiesService,
  PropertiesServiceIdentity,
  type WeaklyTypedServiceDefinition,
} from "@babylonjs/inspector";
import { TranslucencyPipeline } from "@burin/translucency";
import { TranslucencyProperties } from "./translucency.js";

export const propertiesService: WeaklyTypedServiceDefinition = {
  friendlyName: "Burin Properties",
  consumes: [PropertiesServiceIdentity],
  factory: (properties: IPropertiesService) =>
    properties.addSectionContent({
      key: "Burin translucency",
      predicate: (entity) => entity instanceof TranslucencyPipeline,
      content: [
        {
          section: "Translucency",
          component: ({ context }: { context: TranslucencyPipeline }) => (
            <TranslucencyProperties of={context} />
          ),
        },
      ],
    }),
};
