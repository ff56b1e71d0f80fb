export const INDEX = "Index.ini";
/** Where a mod has one, the game reads it in place of the index. */
export const MERGED_INDEX = "MergedIndex.ini";

/** The files of one mod, wherever they are: in a folder, in a zip, or still only planned. */
export interface ModFiles {
	/** The folder's name, such as IronWorks.rte. */
	readonly name: string;
	/** Every file, from the mod's folder, with forward slashes and in its exact letter case. */
	readonly paths: ReadonlySet<string>;
	/** What lies in the folder but is not followed, such as a link that leads out of it, and why. */
	readonly passedOver?: ReadonlyMap<string, string>;
	/** Throws if the file cannot be read or is past the size limit. */
	read(path: string): Buffer;
	/** Like `read`, but the bytes last only until the next call, which spares a check of thousands of files much memory. */
	borrow?(path: string, mostBytes?: number): Buffer;
}

/** New contents by path from the mod's folder; null removes a file. They reach the disk in this order. */
export type Changes = ReadonlyMap<string, Buffer | null>;

export function emptyMod(name: string): ModFiles {
	return {
		name,
		paths: new Set(),
		read(path) {
			throw new Error(`${name} has no file ${path}`);
		},
	};
}

/** The mod as it would be with the changes applied. */
export function withChanges(files: ModFiles, changes: Changes): ModFiles {
	const snapshot = new Map(changes);
	const paths = new Set(files.paths);
	for (const [path, contents] of snapshot) {
		if (contents) paths.add(path);
		else paths.delete(path);
	}
	return {
		name: files.name,
		passedOver: files.passedOver,
		paths,
		read: (path) => snapshot.get(path) ?? files.read(path),
	};
}

/** A file's contents, or at least its first bytes, for a look that keeps none of them. */
export function glanceAt(files: ModFiles, path: string, mostBytes?: number): Buffer {
	return files.borrow?.(path, mostBytes) ?? files.read(path);
}
