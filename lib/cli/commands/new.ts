import { loadKind } from "../../../generators/kinds.ts";
import { newModJob } from "../../scaffold/run-new.ts";
import { commandOf } from "../generate.ts";

export default commandOf(newModJob(loadKind));
