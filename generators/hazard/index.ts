import { kindGenerator } from "../../lib/scaffold/yeoman.ts";
import kind from "./kind.ts";

export default kindGenerator(kind);
