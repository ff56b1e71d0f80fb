import { posix } from "node:path";
import { toBytes } from "../ini/bytes.ts";
import { splitFile } from "../mod/finder.ts";
import type { Reading } from "../mod/load.ts";
import type { Entry } from "../mod/model.ts";
import { nearestNames } from "../suggest.ts";
import { type Finding, reportAs, type Severity } from "./finding.ts";
import { replacing } from "./fix/edits.ts";

export interface Consequence {
	readonly severity: Severity;
	readonly effect: string;
}

interface Diagnosis {
	readonly cure: string;
	/** The path to write, where nothing else can have been meant. */
	readonly path?: string;
	readonly cause?: string;
}

/** A path that leads nowhere. `wanted` is the file that the game looks for, which for a frame has its number. */
export function missingFile(reading: Reading, line: Entry, wanted: string, { severity, effect }: Consequence): Finding {
	const { cure, path, cause = wanted } = diagnose(reading, line, wanted);
	const fix = path === undefined ? undefined : replacing(line.valueSpan, inStyleOf(line, path));
	return reportAs(severity)("missing-file", line.valueSpan, `There is no file ${wanted}`, `${effect} ${cure}`, {
		fix,
		cause,
	});
}

/** Keeps the top folder and the backslashes of a path whose letters alone were wrong. */
function inStyleOf({ value }: Entry, path: string): string {
	const bytes = toBytes(path);
	const plain = value.replaceAll("\\", "/");
	if (!plain.toLowerCase().endsWith(bytes.toLowerCase())) return bytes;
	const top = value.slice(0, value.length - bytes.length);
	if (!/^((Mods|Data)[/\\])?$/.test(top) || plain.endsWith(bytes)) return bytes;
	return top + (value.includes("/") ? bytes : bytes.replaceAll("/", "\\"));
}

function diagnose(reading: Reading, line: Entry, wanted: string): Diagnosis {
	const { finder } = reading;
	const written = finder.fileNamed(line.value);
	const [module, inner] = splitFile(wanted);
	const own = reading.files.name;
	// What the game added to the written path, such as a frame's number, must come off again.
	const number = wanted.length > written.length ? "000" : "";
	const asWritten = (file: string): string => (number ? file.replace(/\d{3}(\.\w+)$/, "$1") : file);
	const existing = (file: string): string | undefined => {
		const found = finder.findInAnyCase(file);
		const frame = found ?? finder.findInAnyCase(file.replace(/(\.\w+)$/, "000$1"));
		return found ? asWritten(found) : frame?.replace(/000(\.\w+)$/, "$1");
	};

	const twin = existing(wanted);
	if (twin && twin !== written)
		return {
			cure: `Capital letters matter: write ${twin}.`,
			path: twin,
			cause: `${line.place.file}:${line.place.line}`,
		};
	const blocked = [...(finder.realFiles(module)?.passedOver ?? [])].find(([path]) =>
		`${inner}/`.startsWith(`${path}/`),
	);
	if (blocked) return { cure: `${blocked[0]} cannot be used: ${blocked[1]}.` };
	if (/^"|"$/.test(wanted))
		return { cure: "Paths take no quotes, even with spaces in them.", path: existing(wanted.replaceAll('"', "")) };
	const fromModule = /[^/]+\.rte\/.*$/i.exec(posix.normalize(wanted))?.[0];
	const local = [fromModule, posix.join(own, wanted), posix.join(posix.dirname(line.place.file), wanted)];
	const rooted = local.map((file) => file && file !== wanted && existing(file)).find(Boolean);
	if (rooted)
		return { cure: `A path starts with its module's folder, and has no "..": write ${rooted}.`, path: rooted };
	if (!finder.moduleNames().includes(module)) return inUnknownModule(own, module, existing(`${own}/${inner}`));
	return { cure: similarFile(reading, wanted, asWritten) };
}

function inUnknownModule(own: string, module: string, inOwn: string | undefined): Diagnosis {
	if (inOwn)
		return {
			cure: `This mod's folder is ${own}, not ${module}: write ${inOwn}.`,
			path: inOwn,
			cause: `${module} renamed`,
		};
	if (!/\.rte$/i.test(module)) return { cure: `A path starts with its module's folder, such as ${own}/.` };
	return {
		cure: `No module ${module} is known here. If it is another mod, check the folder that holds both, or give --game.`,
		cause: module,
	};
}

function similarFile({ library, target }: Reading, wanted: string, asWritten: (file: string) => string): string {
	const [module] = splitFile(wanted);
	const stemOf = (path: string): string =>
		posix
			.basename(path)
			.replace(/(000)?(\.\w+)+$/, "")
			.toLowerCase();
	const kindOf = (path: string): string =>
		posix
			.extname(path)
			.replace(/png|bmp/i, "image")
			.replace(/wav|ogg|flac/i, "sound");
	const isStock = library.isOfficial(module);
	const modules = isStock ? target.officialModules : [module];
	const files = modules.flatMap((name) => [...library.finder.pathsIn(name)].map((path) => `${name}/${path}`));
	const stem = stemOf(wanted);
	const namesakes = files.filter((file) => file.toLowerCase().includes(stem) && stemOf(file) === stem);
	const moved =
		namesakes.find((file) => kindOf(file) === kindOf(wanted)) ?? namesakes.find((file) => file.startsWith(wanted));
	const folder = `${posix.dirname(wanted)}/`;
	const beside = files.filter((file) => file.startsWith(folder)).map((file) => file.slice(folder.length));
	const [near] = moved ? [] : nearestNames(posix.basename(wanted), beside, 1);
	const meant = moved ?? (near && folder + near);
	if (meant) return `Did you mean ${asWritten(meant)}?`;
	return isStock
		? `It is not part of ${target.title}. Use another file, or put your own in the mod.`
		: "Put the file there, or correct the path.";
}
