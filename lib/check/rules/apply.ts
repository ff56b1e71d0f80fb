import type { Reading } from "../../mod/load.ts";
import type { Finding } from "../finding.ts";

export function applyRules(_reading: Reading): Finding[] {
	return [];
}
