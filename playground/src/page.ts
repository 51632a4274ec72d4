function find<T extends HTMLElement>(selector: string, type: new () => T): T {
  const element = document.querySelector(selector);
  if (element instanceof type) return element;
  throw new Error(`The page has no ${selector}.`);
}

/** The elements of index.html. Text from files goes into them only as text. */
export const page = {
  main: find("main", HTMLElement),
  exhibits: find("#exhibits", HTMLElement),
  models: find("#models", HTMLSelectElement),
  open: find("#open", HTMLButtonElement),
  file: find("#file", HTMLInputElement),
  engine: find("#engine", HTMLSelectElement),
  inspector: find("#inspector", HTMLButtonElement),
  error: find("#error", HTMLElement),
  workspace: find("#workspace", HTMLElement),
  panes: find("#panes", HTMLElement),
  loading: find("#loading", HTMLElement),
  progress: find("#progress", HTMLProgressElement),
  cancel: find("#cancel", HTMLButtonElement),
  picked: find("#picked", HTMLElement),
  summary: find("#summary", HTMLElement),
  controls: find("#controls", HTMLElement),
  notes: find("#notes", HTMLElement),
};

export function showError(error: unknown): void {
  // Babylon's scene loader wraps a reader's error in one that only repeats the file's name.
  const cause =
    error instanceof Error && "innerError" in error && error.innerError instanceof Error
      ? error.innerError
      : error;
  page.error.textContent = cause instanceof Error ? cause.message : String(cause);
  page.error.hidden = false;
}

export function showNotes(notes: readonly string[]): void {
  page.notes.replaceChildren(
    ...notes.map((textContent) => Object.assign(document.createElement("li"), { textContent })),
  );
}

export function showBusy(isBusy: boolean): void {
  page.main.ariaBusy = String(isBusy);
}

/** Shows a bar and a button that cancels, for as long as `task` takes. */
export async function withProgress<Result>(
  task: (watch: { signal: AbortSignal; onProgress: (fraction: number) => void }) => Promise<Result>,
): Promise<Result> {
  const controller = new AbortController();
  const cancel = (): void => controller.abort();
  page.cancel.addEventListener("click", cancel);
  page.progress.value = 0;
  page.loading.hidden = false;
  try {
    return await task({
      signal: controller.signal,
      onProgress: (fraction) => (page.progress.value = fraction),
    });
  } finally {
    page.loading.hidden = true;
    page.cancel.removeEventListener("click", cancel);
  }
}
