import { Refusal } from "../../errors.ts";
import { didYouMean } from "../../suggest.ts";
import type { Goal } from "./goal.ts";
import * as guns from "./gun-goals.ts";
import { DOOR_GOALS, SCENE_GOALS } from "./world-goals.ts";

export interface Lesson {
	/** Names its text in data/course/lessons/, and stands for it in stored progress. */
	readonly id: string;
	/** The file that the learner edits, from data/course/practice/. */
	readonly file: string;
	/** The class of the thing in that file which the goals are about. */
	readonly subject: string;
	readonly goals: readonly Goal[];
}

export const FIRST_LESSON: Lesson = { id: "index", file: "Index.ini", subject: "DataModule", goals: guns.INDEX_GOALS };

export const LESSONS: readonly Lesson[] = [
	FIRST_LESSON,
	{ id: "tabs", file: "Tabs.ini", subject: "HDFirearm", goals: guns.TABS_GOALS },
	{ id: "values", file: "Values.ini", subject: "HDFirearm", goals: guns.VALUES_GOALS },
	{ id: "sprites", file: "Sprites.ini", subject: "HDFirearm", goals: guns.SPRITES_GOALS },
	{ id: "hello-world", file: "HelloWorld.ini", subject: "HDFirearm", goals: guns.HELLO_WORLD_GOALS },
	{ id: "copies", file: "Copies.ini", subject: "HDFirearm", goals: guns.COPIES_GOALS },
	{ id: "parts", file: "Parts.ini", subject: "HDFirearm", goals: guns.PARTS_GOALS },
	{ id: "door", file: "Door.ini", subject: "ADoor", goals: DOOR_GOALS },
	{ id: "scene", file: "Scene.ini", subject: "Scene", goals: SCENE_GOALS },
	{ id: "repair", file: "Broken.ini", subject: "HDFirearm", goals: guns.REPAIR_GOALS },
];

export function numberOfLesson(lesson: Lesson): number {
	return LESSONS.indexOf(lesson) + 1;
}

/** By its number or its id. */
export function lessonNamed(name: string): Lesson {
	const lesson = LESSONS.find(({ id }, position) => name === id || Number(name) === position + 1);
	if (lesson) return lesson;
	const ids = LESSONS.map(({ id }) => id);
	throw new Refusal(`There is no lesson "${name}".${didYouMean(name, ids)} Give a number from 1 to ${LESSONS.length}.`);
}
