import { FILES } from "./files.ts";
import { MODULE } from "./module.ts";
import { PRESETS } from "./presets.ts";
import type { Rule } from "./rule.ts";
import { SYNTAX } from "./syntax.ts";

const CATALOGUE = { ...SYNTAX, ...PRESETS, ...FILES, ...MODULE };

export type RuleId = keyof typeof CATALOGUE;

export const RULES: Readonly<Record<RuleId, Rule>> = CATALOGUE;
