import { createReadStream, existsSync, readdirSync } from "node:fs";
import type { IncomingMessage, ServerResponse } from "node:http";
import { join, relative, resolve, sep } from "node:path";
import type { Plugin } from "vite";

/** Notes about the models, not models. */
const NOT_A_MODEL = /\.(md|txt|json|tsv|csv)$/i;

/** The folder that BURIN_MODELS names, taken from the repository's root. Undefined if it is not set. */
export function modelsFolder(): string | undefined {
  if (!process.env.BURIN_MODELS) return undefined;
  const folder = resolve(import.meta.dirname, "..", process.env.BURIN_MODELS);
  if (!existsSync(folder)) throw new Error(`BURIN_MODELS names ${folder}, which does not exist.`);
  return folder;
}

/** Serves the list of the models as /models/index.json, and each file on that list, and no other, below /models. */
export function serveModels(): Plugin {
  const folder = modelsFolder();
  const respond = (request: IncomingMessage, response: ServerResponse): void => {
    const names = folder ? modelNames(folder) : [];
    const path = (request.url ?? "").split("?")[0];
    const name = names.find(
      (candidate) => path === `/${candidate.split("/").map(encodeURIComponent).join("/")}`,
    );
    if (path === "/index.json") {
      response.setHeader("Content-Type", "application/json").end(JSON.stringify(folder ? names : null));
    } else if (folder && name) {
      response.setHeader("Content-Type", "application/octet-stream");
      createReadStream(join(folder, name))
        .on("error", (error) => response.destroy(error))
        .pipe(response);
    } else {
      response.writeHead(404).end();
    }
  };
  return {
    name: "burin-models",
    configureServer: (server) => void server.middlewares.use("/models", respond),
  };
}

function modelNames(folder: string): string[] {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile() && !NOT_A_MODEL.test(entry.name))
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)).replaceAll(sep, "/"))
    .filter((name) => !/(^|\/)\./.test(name))
    .toSorted();
}
