// Values that are only shown. React sets all of them as text, so a name from a file can never be markup.

import { ComputedProperty, TextPropertyLine } from "@babylonjs/inspector";
import type { ReactNode } from "react";

interface Labelled {
  label: string;
  description?: string;
}

/** So that a model with thousands of problems does not stall the pane. */
const MOST_NOTES = 100;

const NOBODY = {};

export function Reading({ read, ...line }: Labelled & { read: () => string | number }): ReactNode {
  const getValue = (): string => read().toLocaleString("en");
  return <ComputedProperty {...line} component={TextPropertyLine} target={NOBODY} getValue={getValue} />;
}

/** A count, and below it each line of text. */
export function Notes({ read, ...line }: Labelled & { read: () => readonly string[] }): ReactNode {
  const getValue = (): string => {
    const notes = read();
    const rest = notes.length > MOST_NOTES ? [`and ${notes.length - MOST_NOTES} more`] : [];
    return [...notes.slice(0, MOST_NOTES), ...rest].map((note) => note.replaceAll("\n", " ")).join("\n");
  };
  return (
    <>
      <Reading {...line} read={() => read().length || "None"} />
      <ComputedProperty component={NoteList} target={NOBODY} getValue={getValue} />
    </>
  );
}

function NoteList({ value }: { value: string }): ReactNode {
  if (!value) return null;
  return (
    <ul style={{ margin: "0 0 8px", paddingLeft: 16, fontSize: 12, overflowWrap: "anywhere" }}>
      {value.split("\n").map((note, k) => (
        <li key={k}>{note}</li>
      ))}
    </ul>
  );
}
