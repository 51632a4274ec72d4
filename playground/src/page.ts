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
  openFile: find("#open-file", HTMLButtonElement),
  openFolder: find("#open-folder", HTMLButtonElement),
  file: find("#file", HTMLInputElement),
  folder: find("#folder", HTMLInputElement),
  engine: find("#engine", HTMLSelectElement),
  inspector: find("#inspector", HTMLButtonElement),
  workspace: find("#workspace", HTMLElement),
  picture: find("#picture", HTMLElement),
  captions: find("#captions", HTMLElement),
  divider: find("#divider", HTMLElement),
  toolbar: find("#toolbar", HTMLElement),
  parts: find("#parts", HTMLElement),
  summary: find("#summary", HTMLElement),
  controls: find("#controls", HTMLElement),
  report: find("#report", HTMLElement),
  code: find("#code", HTMLElement),
  copyCode: find("#copy-code", HTMLButtonElement),
  copyLink: find("#copy-link", HTMLButtonElement),
  loading: find("#loading", HTMLElement),
  progress: find("#progress", HTMLProgressElement),
  cancel: find("#cancel", HTMLButtonElement),
  message: find("#message", HTMLElement),
  messageText: find("#message p", HTMLElement),
  dismiss: find("#dismiss", HTMLButtonElement),
};
