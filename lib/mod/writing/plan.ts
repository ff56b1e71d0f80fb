import { Failure } from "../../errors.ts";
import type { Target } from "../../game/target.ts";
import type { Bytes } from "../../ini/bytes.ts";
import { wideEncodingOf } from "../../text-file.ts";
import { type Changes, INDEX, type ModFiles, withChanges } from "../files.ts";
import { loadMod } from "../load.ts";
import type { Mod } from "../model.ts";

/** Adding single bytes to UTF-16 would ruin the file. */
export function refuseWideText(file: string, source: Buffer): void {
	const encoding = wideEncodingOf(source);
	if (encoding)
		throw new Failure(`${file} is saved as ${encoding}, which the game cannot read. Run ccmod check --fix first.`);
}

/** Changes to one mod, held in memory until all of them are known to be good. */
export class Plan {
	/** The mod as it is on disk. */
	readonly original: ModFiles;
	readonly target: Target;
	readonly #written = new Map<string, Buffer>();
	readonly #replaced = new Map<string, Buffer | null>();
	#mod: Mod | undefined;

	constructor(original: ModFiles, target: Target) {
		this.original = original;
		this.target = target;
	}

	/** The mod's files as they would be. */
	files(): ModFiles {
		return withChanges(this.original, this.#written);
	}

	/** The mod as the game would load it. */
	mod(): Mod {
		this.#mod ??= loadMod(this.files(), { target: this.target });
		return this.#mod;
	}

	has(path: string): boolean {
		return this.#written.has(path) || this.original.paths.has(path);
	}

	write(path: string, contents: Buffer): void {
		this.#before(path);
		this.#written.set(path, contents);
		this.#mod = undefined;
	}

	edit(path: string, change: (source: Bytes) => Bytes): void {
		const source = this.#written.get(path) ?? this.#before(path) ?? Buffer.alloc(0);
		refuseWideText(`${this.original.name}/${path}`, source);
		this.write(path, Buffer.from(change(source.toString("latin1")), "latin1"));
	}

	/** The path from the mod's folder, of a path that starts with the mod's name. */
	pathOf(gamePath: string): string | undefined {
		const prefix = `${this.original.name}/`;
		return gamePath.startsWith(prefix) ? gamePath.slice(prefix.length) : undefined;
	}

	/** In an order that keeps the mod loading after every step: new files, the includes for them, then their uses. */
	changes(): ReadonlyMap<string, Buffer> {
		const rank = (path: string): number => (path === INDEX ? 1 : this.original.paths.has(path) ? 2 : 0);
		const changed = [...this.#written].filter(([path, contents]) => !this.#replaced.get(path)?.equals(contents));
		return new Map(changed.sort(([a], [b]) => rank(a) - rank(b)));
	}

	/** What each touched file held, for `commit` to tell whether it still does. */
	expected(): Changes {
		return this.#replaced;
	}

	#before(path: string): Buffer | null {
		const known = this.#replaced.get(path);
		const contents = known ?? (this.original.paths.has(path) ? this.original.read(path) : null);
		this.#replaced.set(path, contents);
		return contents;
	}
}
