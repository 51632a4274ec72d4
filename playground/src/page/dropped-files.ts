import { page } from "../page.js";
import { showError } from "./messages.js";

/** Calls `open` with what the user drops or chooses, each file under its path. */
export function acceptFiles(open: (files: Map<string, File>) => void): void {
  const offer = (entries: (readonly [string, File])[]): void => {
    const files = new Map(entries);
    if (files.size > 0) open(files);
    else showError("There are no files in that folder.");
  };

  for (const [opener, input] of [
    [page.openFile, page.file] as const,
    [page.openFolder, page.folder] as const,
  ]) {
    opener.addEventListener("click", () => input.click());
    input.addEventListener("change", () => {
      offer(Array.from(input.files ?? [], (file) => [file.webkitRelativePath || file.name, file]));
      input.value = "";
    });
  }

  const { classList } = document.body;
  document.addEventListener("dragover", (event) => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    classList.add("dropping");
  });
  document.addEventListener("dragleave", () => classList.remove("dropping"));
  document.addEventListener("drop", (event) => {
    classList.remove("dropping");
    const items = [...(event.dataTransfer?.items ?? [])].filter(({ kind }) => kind === "file");
    if (items.length === 0) return;
    event.preventDefault();
    // Items can be opened only during the event.
    const found = items.map(async (item) => {
      const [entry, file] = [item.webkitGetAsEntry(), item.getAsFile()];
      if (entry?.isDirectory) return filesIn(entry);
      return file ? [[file.name, file] as const] : [];
    });
    Promise.all(found).then((lists) => offer(lists.flat()), showError);
  });
}

async function filesIn(entry: FileSystemEntry): Promise<(readonly [string, File])[]> {
  if (isFile(entry))
    return [[entry.fullPath.slice(1), await new Promise<File>((got, fail) => entry.file(got, fail))]];
  if (!isFolder(entry)) return [];
  const visible = (await readAll(entry.createReader())).filter(({ name }) => !name.startsWith("."));
  return (await Promise.all(visible.map(filesIn))).flat();
}

/** A reader gives a hundred or so entries at a time. */
async function readAll(reader: FileSystemDirectoryReader): Promise<FileSystemEntry[]> {
  const batch = await new Promise<FileSystemEntry[]>((got, fail) => reader.readEntries(got, fail));
  return batch.length === 0 ? [] : [...batch, ...(await readAll(reader))];
}

const isFile = (entry: FileSystemEntry): entry is FileSystemFileEntry => entry.isFile;
const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;
