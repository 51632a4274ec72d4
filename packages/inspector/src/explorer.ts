import { Observable } from "@babylonjs/core/Misc/observable.js";
import {
  type ISceneContext,
  type ISceneExplorerService,
  SceneContextIdentity,
  SceneExplorerServiceIdentity,
  type WeaklyTypedServiceDefinition,
} from "@babylonjs/inspector";
import { printable } from "@burin/foundation";
import type { Edges, Markings } from "@burin/markings";
import type { Section } from "@burin/section";
import { attachmentsIn, isEdges, isSection } from "./finding.js";

type Attachment = Edges | Markings | Section;

/** They give no notice when they come and go. */
const POLL_MILLISECONDS = 500;

function titleOf(attachment: Attachment): string {
  if (isSection(attachment)) return `Section of ${printable(attachment.root.name)}`;
  return `${isEdges(attachment) ? "Edges of" : "Markings on"} ${printable(attachment.host.name)}`;
}

/** Lists edges, markings and sections in the Scene Explorer. */
export const explorerService: WeaklyTypedServiceDefinition = {
  friendlyName: "Burin Explorer",
  consumes: [SceneExplorerServiceIdentity, SceneContextIdentity],
  factory(explorer: ISceneExplorerService, context: ISceneContext) {
    const [added, removed] = [new Observable<Attachment>(), new Observable<Attachment>()];
    const find = (): Set<Attachment> =>
      new Set(context.currentScene ? attachmentsIn(context.currentScene) : []);
    // What the explorer last asked for, so that a change is told again if it was not yet listening.
    let listed = find();
    const timer = setInterval(() => {
      const [former, found] = [listed, find()];
      for (const each of found) if (!former.has(each)) added.notifyObservers(each);
      for (const each of former) if (!found.has(each)) removed.notifyObservers(each);
    }, POLL_MILLISECONDS);
    const section = explorer.addSection<Attachment>({
      displayName: "Burin",
      order: 150,
      getRootEntities: () => [...(listed = find())],
      getEntityDisplayInfo: (attachment) => ({ name: titleOf(attachment) }),
      getEntityAddedObservables: () => [added],
      getEntityRemovedObservables: () => [removed],
    });
    return {
      dispose() {
        clearInterval(timer);
        section.dispose();
      },
    };
  },
};
