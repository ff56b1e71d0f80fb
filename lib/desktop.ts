import { spawn } from "node:child_process";

type Opener = readonly [program: string, ...flags: string[]];

const VIEWERS: Partial<Record<string, Opener>> = { win32: ["explorer.exe"], darwin: ["open"] };
const EDITORS: Partial<Record<string, Opener>> = { win32: ["notepad.exe"], darwin: ["open", "-t"] };
const ELSEWHERE: Opener = ["xdg-open"];

/** Hands a file, by its absolute path, to the user's usual program. Tells whether that program could be started. */
export function openOnDesktop(path: string, purpose: "view" | "edit"): Promise<boolean> {
	const [program, ...flags] = (purpose === "edit" ? EDITORS : VIEWERS)[process.platform] ?? ELSEWHERE;
	return new Promise((resolve) => {
		const child = spawn(program, [...flags, path], { detached: true, stdio: "ignore" });
		child.on("spawn", () => resolve(true)).on("error", () => resolve(false));
		child.unref();
	});
}
