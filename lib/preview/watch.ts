import { randomUUID } from "node:crypto";
import { once } from "node:events";
import { rmSync, writeFileSync } from "node:fs";
import { basename } from "node:path";
import { causeOf, Refusal } from "../errors.ts";
import { enclosingModFolder } from "../mod/folder.ts";
import { watchMod } from "../mod/watch.ts";
import { type Preview, type PreviewOptions, previewFile, writePreview } from "./preview.ts";

export interface Watcher {
	readonly signal: AbortSignal;
	written(preview: Preview): void;
	/** A later drawing failed. The page stays as it was, and the watch goes on. */
	failed(cause: string): void;
}

/** Writes the page, and again whenever a file of the mod changes, until the signal says to stop. */
export async function watchPreview(folder: string, options: PreviewOptions, watcher: Watcher): Promise<void> {
	const page = previewFile(folder, options.out);
	if (enclosingModFolder(page) === folder) {
		throw new Refusal("With --watch the page must be outside the mod, or writing it would count as a change.");
	}
	const stampFile = `${page}.watch.js`;
	const redraw = (): void => {
		const watch = { file: encodeURIComponent(basename(stampFile)), stamp: randomUUID() };
		const preview = writePreview(folder, { ...options, watch });
		writeFileSync(stampFile, `document.body.dataset.stamp = "${watch.stamp}";\n`);
		watcher.written(preview);
	};
	const stop = watchMod(folder, () => {
		try {
			redraw();
		} catch (error) {
			watcher.failed(causeOf(error));
		}
	});
	try {
		redraw();
		await once(watcher.signal, "abort");
	} finally {
		stop();
		rmSync(stampFile, { force: true });
	}
}
