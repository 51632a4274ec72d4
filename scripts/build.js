// Builds the root package's dist/: every package as a subpath, and the script for a <script> tag.

import { join } from "node:path";
import { compile } from "./packaging/compile.js";
import { link } from "./packaging/link.js";
import { bundleScript } from "./packaging/script-tag.js";
import { root } from "./packaging/workspace.js";

const dist = join(root, "dist");
await compile(dist);
link(dist);
await bundleScript(dist);
