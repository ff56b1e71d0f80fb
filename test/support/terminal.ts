import { spawn } from "node:child_process";
import { stripVTControlCharacters } from "node:util";
import { onTestFinished } from "vitest";
import { shellWord } from "../../lib/scaffold/command-line.ts";
import { CLI } from "./run.ts";

export const ENTER = "\r";
export const DOWN = "\x1b[B";
export const CTRL_C = "\x03";

/** The pseudo-terminal comes from util-linux's `script`. */
export const hasPseudoTerminal = process.platform === "linux";

/** Runs the real program in a pseudo-terminal. */
export function inTerminal(cwd: string, args: string[], { env = {}, program = CLI, uid = process.getuid?.() } = {}) {
	const command = [process.execPath, program, ...args].map((word) => shellWord(word)).join(" ");
	const child = spawn("script", ["-qefc", `stty cols 200 rows 50; exec ${command}`, "/dev/null"], {
		cwd,
		uid,
		env: { ...process.env, SHELL: "/bin/sh", TERM: "xterm-256color", CCMOD_GAME: "", CI: undefined, ...env },
	});
	let raw = "";
	let seen = 0;
	let status: number | null | undefined;
	let wake = () => {};
	child.stdout.setEncoding("utf8").on("data", (chunk) => {
		raw += chunk;
		wake();
	});
	child.on("close", (code) => {
		status = code;
		wake();
	});
	onTestFinished(() => void child.kill());
	const text = () => stripVTControlCharacters(raw);
	const answered = () => text().split("✔").length;
	let answeredBefore = 0;
	const change = () =>
		new Promise<void>((resolve) => {
			wake = resolve;
		});

	/** Waits for this text to appear after what was waited for last. */
	async function sees(wanted: string) {
		while (!text().includes(wanted, seen)) {
			if (status !== undefined) throw new Error(`It ended without showing "${wanted}":\n${text()}`);
			await change();
		}
		seen = text().indexOf(wanted, seen) + wanted.length;
	}

	return {
		sees,
		raw: () => raw,
		async answers(question: string, keys = ENTER) {
			await sees(question);
			answeredBefore = answered();
			child.stdin.write(keys);
		},
		/** Takes the default at every prompt until this text appears. */
		async entersUntil(wanted: string) {
			// An Enter sent while the last reply is still on its way would answer a later question.
			while (answered() === answeredBefore && status === undefined) await change();
			while (!text().includes(wanted, seen) && status === undefined) {
				const before = answered();
				const isAsking = /^\? /m.test(text().slice(text().lastIndexOf("✔") + 1));
				if (isAsking) child.stdin.write(ENTER);
				do await change();
				while (isAsking && answered() === before && status === undefined);
			}
			await sees(wanted);
		},
		async ends() {
			while (status === undefined) await change();
			return { status, text: text() };
		},
	};
}
