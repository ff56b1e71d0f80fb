import { checkMod, type Diagnostic } from "../../check/check.ts";
import type { Target } from "../../game/target.ts";
import { type ModFiles, withChanges } from "../../mod/files.ts";
import type { Block, Mod } from "../../mod/model.ts";
import type { Goal } from "./goal.ts";
import type { Lesson } from "./lessons.ts";

export interface Judgement {
	readonly lesson: Lesson;
	readonly files: ModFiles;
	/** The checker's messages that stand in the way, in the order to show them. */
	readonly diagnostics: readonly Diagnostic[];
	/** Absent if the lesson's file defines nothing that the goals could be about. */
	readonly unmet: readonly Goal[] | undefined;
	readonly isSolved: boolean;
}

/** `setAside` are the files of lessons that were left unfinished. Their mistakes are not this lesson's. */
export function judge(lesson: Lesson, mod: ModFiles, setAside: readonly string[], target: Target): Judgement {
	const files = withChanges(mod, new Map(setAside.map((path) => [path, Buffer.alloc(0)])));
	const checked = checkMod(files, { target });
	const lessonFile = `${files.name}/${lesson.file}`;
	const isInTheWay = ({ severity, file }: Diagnostic): boolean =>
		severity === "error" || (severity === "warning" && (file === lessonFile || !file.endsWith(".ini")));
	const diagnostics = checked.diagnostics.filter(isInTheWay).sort((a, b) => turnOf(a) - turnOf(b));
	// A learner may experiment with several things in one file: the best of them counts.
	const [unmet] = subjectsIn(checked.mod, lesson.subject, lessonFile)
		.map((subject) => lesson.goals.filter(({ isMet }) => !isMet(subject, checked.mod)))
		.sort((a, b) => a.length - b.length);
	return { lesson, files, diagnostics, unmet, isSolved: diagnostics.length === 0 && unmet?.length === 0 };
}

function subjectsIn(mod: Mod, className: string, file: string): Block[] {
	if (className === mod.root.className) return [mod.root];
	return mod.presets.filter((preset) => preset.className === className && preset.place?.file === file);
}

/** Errors come first. A part is often missing only because its line is mistyped, so that waits for the other errors. */
function turnOf({ severity, rule }: Diagnostic): number {
	if (severity !== "error") return 2;
	return rule === "missing-part" ? 1 : 0;
}
