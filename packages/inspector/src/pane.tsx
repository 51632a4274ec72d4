import type { Scene } from "@babylonjs/core/scene.js";
import {
  Accordion,
  AccordionSection,
  type ISceneContext,
  type ISelectionService,
  type IShellService,
  SceneContextIdentity,
  SelectionServiceIdentity,
  ShellServiceIdentity,
  type WeaklyTypedServiceDefinition,
} from "@babylonjs/inspector";
import { type ReactNode, useEffect, useState, useSyncExternalStore } from "react";
import { CompareControls } from "./compare/controls.js";
import { DebugControls } from "./debug/controls.js";
import { DebugViews } from "./debug/debug-views.js";

/** A side pane with the debug views, and the comparison with the CPU rasterizer. */
export const paneService: WeaklyTypedServiceDefinition = {
  friendlyName: "Burin Pane",
  consumes: [ShellServiceIdentity, SceneContextIdentity, SelectionServiceIdentity],
  factory(shell: IShellService, context: ISceneContext, selection: ISelectionService) {
    const watchScene = (onChange: () => void): (() => void) => {
      const observer = context.currentSceneObservable.add(onChange);
      return () => observer.remove();
    };
    function Content(): ReactNode {
      const scene = useSyncExternalStore(watchScene, () => context.currentScene);
      return scene && <Pane key={scene.uid} {...{ scene, selection }} />;
    }
    return shell.addSidePane({
      key: "Burin",
      title: "Burin",
      icon: Graver,
      content: Content,
      horizontalLocation: "right",
      verticalLocation: "top",
      order: 150,
      teachingMoment: false,
      // The views stay while properties are edited in another pane.
      keepMounted: true,
    });
  },
};

function Pane({ scene, selection }: { scene: Scene; selection: ISelectionService }): ReactNode {
  const [views, setViews] = useState<DebugViews>();
  useEffect(() => {
    const created = new DebugViews(scene);
    setViews(created);
    return () => created.dispose();
  }, [scene]);
  if (!views) return null;
  return (
    <Accordion>
      <AccordionSection title="Debug views">
        <DebugControls {...{ views, selection }} />
      </AccordionSection>
      <AccordionSection title="Reference">
        <CompareControls {...{ scene, views }} />
      </AccordionSection>
    </Accordion>
  );
}

function Graver(): ReactNode {
  return (
    <svg
      width="1em"
      height="1em"
      viewBox="0 0 20 20"
      fill="none"
      stroke="currentColor"
      strokeLinejoin="round"
      aria-hidden
    >
      <path d="M3 17l1.5-4 7-7 2.5 2.5-7 7zM11 5l1.5-1.5a2.8 2.8 0 0 1 4 4L15 9zM9 17h8" />
    </svg>
  );
}
