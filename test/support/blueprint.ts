import { join } from "node:path";
import { loadKind } from "../../generators/kinds.ts";
import { build } from "../../lib/blueprint/build.ts";
import { scratch } from "./folders.ts";

export const HEAD = "mod: { name: M }\n";

export const blueprintIn = (text: string | Buffer) => scratch({ "mod.yaml": text });

export const buildIn = (folder: string, options = {}) =>
	build(join(folder, "mod.yaml"), { force: false, dryRun: false, comments: true, loadKind, ...options });
