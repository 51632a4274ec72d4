// `npm run -s burin -- info FILE` runs the command in a checkout, from the sources as they stand.

import { pathToFileURL } from "node:url";
import { bundleCommand } from "./bundle.js";

const entry = await bundleCommand();
// npm runs scripts in the repository's root, but the paths were typed elsewhere.
process.chdir(process.env.INIT_CWD ?? ".");
await import(pathToFileURL(entry).href);
