// Writes what the packages' declarations say: a report of every public name in api/, and the reference in docs/api/.
// Both go under the folder given, by default the repository.

import { mkdirSync, rmSync, writeFileSync } from "node:fs";
import { join, resolve } from "node:path";
import { CompilerState, Extractor, ExtractorConfig } from "@microsoft/api-extractor";
import { Application } from "typedoc";
import { compileDeclarations } from "../packaging/compile.js";
import { link } from "../packaging/link.js";
import { publicEntries, root } from "../packaging/workspace.js";

const destination = resolve(process.argv[2] ?? root);
/** The peers' types can be found from here. TypeDoc would skip what is below a node_modules. */
const project = join(import.meta.dirname, "dist");
const tsconfig = join(project, "tsconfig.json");

/** A worker's entry exports nothing. */
const modules = publicEntries
  .filter(({ key }) => key !== "./worker")
  .map(({ subpath, built }) => {
    const name = subpath.split("/").slice(1).join("-");
    return {
      subpath,
      name,
      declarations: built.replace(/\.js$/, ".d.ts"),
      entry: join(project, `${name}.d.ts`),
    };
  });

async function prepare() {
  rmSync(project, { recursive: true, force: true });
  await compileDeclarations(project);
  link(project);
  for (const { subpath, declarations, entry } of modules)
    writeFileSync(
      entry,
      `/** @module ${subpath} */\n\nexport * from "./${declarations.replace(/\.d\.ts$/, ".js")}";\n`,
    );
  const compilerOptions = {
    strict: true,
    skipLibCheck: true,
    module: "nodenext",
    target: "es2023",
    types: [],
  };
  writeFileSync(tsconfig, JSON.stringify({ compilerOptions, files: modules.map(({ entry }) => entry) }));
  writeFileSync(join(project, "package.json"), JSON.stringify({ name: "burin", type: "module" }));
}

function writeReports(folder) {
  rmSync(folder, { recursive: true, force: true });
  mkdirSync(folder, { recursive: true });
  const configs = modules.map(({ name, entry }) =>
    ExtractorConfig.prepare({
      packageJsonFullPath: join(project, "package.json"),
      configObject: {
        projectFolder: project,
        mainEntryPointFilePath: entry,
        compiler: { tsconfigFilePath: tsconfig },
        newlineKind: "lf",
        apiReport: {
          enabled: true,
          reportFileName: name,
          reportFolder: folder,
          reportTempFolder: project,
          includeForgottenExports: true,
        },
      },
    }),
  );
  const compilerState = CompilerState.create(configs[0], {
    additionalEntryPoints: modules.map(({ entry }) => entry),
  });
  for (const config of configs) {
    const messageCallback = (message) => void (message.handled = message.logLevel !== "error");
    if (!Extractor.invoke(config, { localBuild: true, compilerState, messageCallback }).succeeded)
      throw new Error(`The API of ${config.mainEntryPointFilePath} could not be read.`);
  }
}

async function writeReference(folder) {
  const application = await Application.bootstrapWithPlugins({
    // What foundation holds for users, the others export too. Each `/core` comes first, so that its names are its own.
    entryPoints: modules
      .filter(({ name }) => !name.startsWith("foundation"))
      .toSorted((a, b) => Number(b.name.endsWith("core")) - Number(a.name.endsWith("core")))
      .map(({ entry }) => entry),
    tsconfig,
    name: "API reference",
    plugin: [import.meta.resolve("typedoc-plugin-markdown")],
    out: folder,
    router: "module",
    flattenOutputFiles: true,
    readme: "none",
    logLevel: "Error",
    disableSources: true,
    excludeExternals: true,
    excludeProtected: true,
    hidePageHeader: true,
    hideBreadcrumbs: true,
    useCodeBlocks: true,
    parametersFormat: "table",
    interfacePropertiesFormat: "table",
    classPropertiesFormat: "table",
    typeDeclarationFormat: "table",
    tableColumnSettings: { hideInherited: true, hideOverrides: true, hideModifiers: true },
  });
  const reflection = await application.convert();
  if (reflection) await application.generateOutputs(reflection);
  if (!reflection || application.logger.hasErrors()) throw new Error("The reference could not be written.");
}

await prepare();
writeReports(join(destination, "api"));
await writeReference(join(destination, "docs/api"));
rmSync(project, { recursive: true });
