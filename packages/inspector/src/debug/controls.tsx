import { Node } from "@babylonjs/core/node.js";
import { ButtonLine, ComputedProperty, type ISelectionService } from "@babylonjs/inspector";
import { type ReactNode, useEffect, useMemo } from "react";
import { Choice, Flag } from "../controls/editors.js";
import { inFigures } from "../format.js";
import type { DebugViews, HeatMapName } from "./debug-views.js";
import { LINE_VIEWS } from "./drawings.js";
import { HEAT_MAPS, RAMP } from "./heat-maps.js";

const NAMES = {
  none: "None",
  error: HEAT_MAPS.error.label,
  layers: HEAT_MAPS.layers.label,
  lift: HEAT_MAPS.lift.label,
  shift: HEAT_MAPS.shift.label,
};

export function DebugControls({
  views,
  selection,
}: {
  views: DebugViews;
  selection: ISelectionService;
}): ReactNode {
  const settings = useMemo(() => settingsOf(views, selection), [views, selection]);
  useEffect(() => {
    const observer = selection.onSelectedEntityChanged.add(() => settings.followSelection());
    return () => observer.remove();
  }, [selection, settings]);
  return (
    <>
      {LINE_VIEWS.map((view, k) => (
        <Flag
          key={view.label}
          of={settings.lines[k]}
          name="isShown"
          label={view.label}
          description={view.description}
        />
      ))}
      <Flag of={settings} name="isScoped" label="Only the selection" />
      <Choice of={settings} name="heatMap" label="Heat map" among={NAMES} />
      <ComputedProperty component={Legend} target={views} getValue={legendOf} />
      <ButtonLine label="Draw the heat map again" onClick={() => views.showHeatMap(views.heatMap)} />
    </>
  );
}

/** The views' state, as properties for the controls to edit. */
function settingsOf(views: DebugViews, selection: ISelectionService) {
  let isScoped = false;
  const followSelection = (): void => {
    views.scope = isScoped && selection.selectedEntity instanceof Node ? selection.selectedEntity : undefined;
  };
  return {
    followSelection,
    lines: LINE_VIEWS.map((view) => ({
      get isShown(): boolean {
        return views.shows(view);
      },
      set isShown(value) {
        views.show(view, value);
      },
    })),
    get isScoped(): boolean {
      return isScoped;
    },
    set isScoped(value) {
      isScoped = value;
      followSelection();
    },
    get heatMap(): HeatMapName {
      return views.heatMap;
    },
    set heatMap(name) {
      views.showHeatMap(name);
    },
  };
}

function legendOf({ heatMap, shown }: DebugViews): string {
  if (heatMap === "none") return "";
  if (typeof shown === "string") return shown;
  return shown.range
    ? `${shown.range.map(inFigures).join(" to ")} ${HEAT_MAPS[heatMap].unit}`
    : "Nothing in view has any.";
}

function Legend({ value }: { value: string }): ReactNode {
  const background = `linear-gradient(to right, ${RAMP.map((color) => `rgb(${color.join()})`).join()})`;
  return (
    <div role="status" style={{ fontSize: 12, textAlign: "center" }}>
      {value && <div style={{ height: 10, margin: "4px 0", background }} />}
      {value}
    </div>
  );
}
