import {
	chmodSync,
	cpSync,
	existsSync,
	mkdirSync,
	mkdtempSync,
	readdirSync,
	readFileSync,
	realpathSync,
	rmSync,
	statSync,
	writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { basename, dirname, join, resolve } from "node:path";
import { onTestFinished, type TestContext } from "vitest";

/** A new folder holding these files, removed when the test ends. */
export function scratch(files: Record<string, string | Buffer> = {}) {
	const folder = realpathSync(mkdtempSync(join(tmpdir(), "ccmod-test-")));
	onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
	for (const [path, contents] of Object.entries(files)) {
		mkdirSync(dirname(join(folder, path)), { recursive: true });
		writeFileSync(join(folder, path), contents);
	}
	return folder;
}

/** Every file below a folder, as one character per byte. */
export function snapshot(folder: string) {
	const paths = readdirSync(folder, { recursive: true, encoding: "utf8" }).sort();
	return Object.fromEntries(
		paths
			.filter((path) => statSync(join(folder, path)).isFile())
			.map((path) => [path.replaceAll("\\", "/"), readFileSync(join(folder, path), "latin1")]),
	);
}

/** A path in the reference folder beside the checkout. Without that folder the test is skipped, except in CI. */
export function shared(context: Pick<TestContext, "skip">, path: string) {
	const root = resolve("../shared");
	if (!existsSync(root) && process.env.CI !== "true") context.skip("needs the reference folder ../shared");
	return join(root, path);
}

/** A copy of a read-only folder in a scratch folder. */
export function writableCopy(source: string) {
	const copy = join(scratch(), basename(source));
	cpSync(source, copy, { recursive: true });
	for (const path of ["", ...readdirSync(copy, { recursive: true, encoding: "utf8" })]) {
		chmodSync(join(copy, path), 0o755);
	}
	return copy;
}
