import { posix } from "node:path";
import { causeOf } from "../../errors.ts";
import { glanceAt } from "../../mod/files.ts";
import { splitFile } from "../../mod/finder.ts";
import type { Entry } from "../../mod/model.ts";
import type { Context } from "../context.ts";
import { noExtension, otherExtension } from "../extensions.ts";
import { error, type Finding, warning } from "../finding.ts";
import { AT_LOAD, missingFile } from "../missing-file.ts";
import { STOPS } from "../wording.ts";
import type { Findings, ObjectRules, Written } from "./rule.ts";

/** In the order in which the game tries them. */
const EXTENSIONS = [".wav", ".ogg", ".flac"];
/** How WAV, Ogg, FLAC, MP3 and AIFF files begin. The game goes by that, and not by the name. */
const SOUND_START = /^(RIFF|OggS|fLaC|ID3|FORM|\xff[\xe0-\xff])/;
const TELLING_BYTES = 4;

function soundFiles(block: Written, context: Context): Findings {
	const isSample = block.opener.key === "AddSample";
	if (block.className === "ContentFile" && !isSample) return;
	const lines = block.entries.filter((entry) => (isSample || entry.property?.kind === "sound") && !entry.block);
	return lines.map((line) => soundFile(line, context));
}

function soundFile(line: Entry, context: Context): Finding | undefined {
	const { finder, target } = context;
	const wanted = finder.fileNamed(line.value);
	const extension = posix.extname(wanted);
	if (!extension && !finder.find(wanted)) return noExtension(line, EXTENSIONS, context);
	const others = target.reader.triesOtherExtensions
		? EXTENSIONS.map((other) => wanted.slice(0, -extension.length) + other)
		: [];
	const file = finder.find(wanted) ?? others.find((other) => finder.find(other));
	if (!file) return missingFile(context, line, wanted, AT_LOAD);
	return badSound(file, line, context) ?? otherExtension(line, [file], context);
}

function badSound(file: string, line: Entry, { name, files, isNew }: Context): Finding | undefined {
	const [module, path] = splitFile(file);
	if (module !== name || !isNew(file)) return undefined;
	const cure = "Save it again as WAV, Ogg or FLAC.";
	try {
		const start = glanceAt(files, path, TELLING_BYTES).toString("latin1", 0, TELLING_BYTES);
		if (start === "") return error("bad-sound", line.valueSpan, `${posix.basename(file)} is empty`, `${STOPS} ${cure}`);
		if (SOUND_START.test(start)) return undefined;
		return warning(
			"bad-sound",
			line.valueSpan,
			`${posix.basename(file)} is not a sound file`,
			`The game cannot play it. ${cure}`,
		);
	} catch (problem) {
		return error(
			"bad-sound",
			line.valueSpan,
			`${posix.basename(file)} cannot be read: ${causeOf(problem)}`,
			`${STOPS} ${cure}`,
		);
	}
}

export const SOUND_RULES: ObjectRules = {
	SoundContainer: [soundFiles],
	SoundSet: [soundFiles],
	SoundData: [soundFiles],
	ContentFile: [soundFiles],
};
