import { yeomanGenerator } from "../../lib/scaffold/yeoman.ts";
import { learnJob } from "./job.ts";

export default yeomanGenerator("learn", "Take the hands-on course", learnJob);
