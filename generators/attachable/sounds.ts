import { Refusal } from "../../lib/errors.ts";
import { soundClass } from "../../lib/game/sounds.ts";
import type { Preset } from "../../lib/mod/model.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { custom, type InputFile, readInputFile } from "../../lib/scaffold/questions/basic.ts";
import { presetNamed } from "../../lib/scaffold/questions/preset.ts";
import type { Question, Wording } from "../../lib/scaffold/questions/question.ts";

interface Recording {
	readonly bytes: Buffer;
	readonly extension: string;
}

export type Sound = Preset | Recording;

/** What the template needs: a sound preset to copy and, for a recording, the file to define that preset from. */
interface WrittenSound {
	readonly preset: Preset | string;
	readonly path?: string;
}

const FILE_NAME = /\.\w{2,4}"?$/;

/** The formats that every game version plays, by how their files start. The game stops at a sound that it cannot read. */
const FORMATS = [
	{ extension: ".wav", start: /^RIFF.{4}WAVE.*fmt .*data.{4}./s },
	{ extension: ".ogg", start: /^OggS.{24,280}vorbis/s },
];
const HEADER_BYTES = 65_536;

export function soundQuestion<Answers>(wording: Wording<Answers>): Question<Sound, Answers> {
	return custom({
		...wording,
		help: `${wording.help} It is a sound preset's name, or a WAV or Ogg file. By default it suits the material.`,
		placeholder: "SOUND",
		parse: (typed, _answers, situation) =>
			FILE_NAME.test(typed.trim())
				? recordingIn(readInputFile(typed, situation))
				: presetNamed(typed, situation.mod(), { isA: soundClass(situation.target) }),
	});
}

function recordingIn({ path, bytes }: InputFile): Recording {
	const format = FORMATS.find(({ start }) => start.test(bytes.toString("latin1", 0, HEADER_BYTES)));
	if (!format) throw new Refusal(`${path} holds no WAV or Ogg Vorbis sound. Export it as one of those.`);
	return { bytes, extension: format.extension };
}

export function writeSound(draft: Draft, suffix: string, sound: Sound): WrittenSound {
	if (!("bytes" in sound)) return { preset: sound };
	return { preset: `${draft.name} ${suffix} Sound`, path: draft.file(suffix + sound.extension, sound.bytes) };
}
