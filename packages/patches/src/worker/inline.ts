// From source, Vite inlines the worker. The build replaces this module by one that needs no bundler's help.

// oxlint-disable-next-line import/default
import InlineWorker from "./entry.js?worker&inline";

export function createInlineWorker(): Worker {
  return new InlineWorker({ name: "burin" });
}
