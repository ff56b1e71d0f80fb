/** Wrong usage or a refused answer. Nothing was written. */
export class Refusal extends Error {
	override readonly name = "Refusal";
	readonly exitCode = 2;
}

/** The work itself failed, for a cause that the message names. */
export class Failure extends Error {
	override readonly name = "Failure";
	readonly exitCode = 1;
}

/** The code of an error from the operating system, such as ENOENT. */
export function systemCode(error: unknown): string | undefined {
	return error instanceof Error && "syscall" in error && "code" in error ? String(error.code) : undefined;
}

const SYSTEM_CAUSES: Record<string, string> = {
	EACCES: "permission was denied (is it read-only?)",
	EPERM: "permission was denied (is it read-only, or open in another program?)",
	EBUSY: "another program is using it",
	EROFS: "the disk is read-only",
	ENOSPC: "the disk is full",
	EDQUOT: "your share of the disk is full",
	EFBIG: "the file is larger than this disk allows",
	ENOENT: "it does not exist",
	EISDIR: "it is a folder, not a file",
	ENOTDIR: "a part of its path is a file, not a folder",
	EEXIST: "something of that name is in the way",
	ELOOP: "its links go round in a loop",
	ENAMETOOLONG: "its name is too long",
};

/** Why something failed, in plain words that can follow a colon. */
export function causeOf(error: unknown): string {
	return SYSTEM_CAUSES[systemCode(error) ?? ""] ?? (error instanceof Error ? error.message : String(error));
}
