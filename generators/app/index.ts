import { NEW_MOD_SUMMARY } from "../../lib/scaffold/catalogue.ts";
import { newModJob } from "../../lib/scaffold/run-new.ts";
import { yeomanGenerator } from "../../lib/scaffold/yeoman.ts";
import { loadKind } from "../kinds.ts";

export default yeomanGenerator("app", NEW_MOD_SUMMARY, newModJob(loadKind));
