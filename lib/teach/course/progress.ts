import { Failure } from "../../errors.ts";
import { jsonFields } from "../../json-fields.ts";
import { FIRST_LESSON, LESSONS, type Lesson } from "./lessons.ts";

export const PROGRESS_FILE = ".ccmod-learn.json";
const FORMAT_VERSION = 1;

export interface Progress {
	readonly current: Lesson;
	readonly solved: readonly Lesson[];
}

export const NO_PROGRESS: Progress = { current: FIRST_LESSON, solved: [] };

export function encodeProgress({ current, solved }: Progress): Buffer {
	const record = { formatVersion: FORMAT_VERSION, current: current.id, solved: solved.map(({ id }) => id) };
	return Buffer.from(`${JSON.stringify(record, null, "\t")}\n`);
}

export function decodeProgress(bytes: Buffer, shownAs: string): Progress {
	const record = jsonFields(bytes);
	const { formatVersion, solved } = record;
	if (typeof formatVersion === "number" && formatVersion > FORMAT_VERSION) {
		throw new Failure(`${shownAs} has format version ${formatVersion}, from a newer ccmod. Update ccmod to go on.`);
	}
	const current = LESSONS.find(({ id }) => id === record.current);
	if (formatVersion !== FORMAT_VERSION || !current || !Array.isArray(solved)) {
		throw new Failure(`${shownAs} is damaged. Delete it and run ccmod learn again: your own files are kept.`);
	}
	return { current, solved: LESSONS.filter(({ id }) => solved.includes(id)) };
}
