// The Inspector's typings take its controls from @babylonjs/shared-ui-components, which is not installed with it.
// These are the ones that Burin uses, with the props that it passes.

import type { ComponentType, ReactNode } from "react";
import type { Color3 } from "@babylonjs/core/Maths/math.color.js";
import type { IDisposable } from "@babylonjs/core/scene.js";

interface LineProps {
  label: string;
  description?: string;
  uniqueId?: string;
}

interface EditorProps<Value> extends LineProps {
  value: Value;
  onChange: (value: Value) => void;
  disabled?: boolean;
  /** Adds a checkbox, which gives null to `onChange` when it is cleared, and `defaultValue` when it is first set. */
  nullable?: boolean;
  defaultValue?: Value;
}

declare module "@babylonjs/inspector" {
  export interface IShellService {
    addSidePane(pane: {
      key: string;
      title: string;
      icon: ComponentType;
      content: ComponentType;
      horizontalLocation: "left" | "right";
      verticalLocation: "top" | "bottom";
      order: number;
      teachingMoment: false;
      keepMounted: boolean;
    }): IDisposable;
  }

  export const Accordion: ComponentType<{ children: ReactNode }>;
  export const AccordionSection: ComponentType<{ title: string; children: ReactNode }>;
  export const ButtonLine: ComponentType<{ label: string; onClick: () => unknown; disabled?: boolean }>;
  export const MessageBar: ComponentType<{ intent: "info" | "warning" | "error"; message: string }>;
  export const PropertyLine: ComponentType<
    LineProps & { children?: ReactNode; expandedContent?: ReactNode; expandByDefault?: boolean }
  >;
  export const TextPropertyLine: ComponentType<LineProps & { value: string }>;
  export const SwitchPropertyLine: ComponentType<EditorProps<boolean>>;
  export const Color3PropertyLine: ComponentType<EditorProps<Color3>>;
  export const NumberInputPropertyLine: ComponentType<
    EditorProps<number> & { min?: number; max?: number; step?: number; unit?: string; forceInt?: boolean }
  >;
  export const StringDropdownPropertyLine: ComponentType<
    EditorProps<string> & { options: readonly { label: string; value: string }[] }
  >;
  export function useToast(): { showToast: (message: string) => void };
}
