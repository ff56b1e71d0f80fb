// The page's script. All that it shows is drawn already; this makes it answer the pointer.
import { all, one } from "./dom.ts";
import { enableDoor } from "./door.ts";
import { enableReadout } from "./readout.ts";
import { linkToSource } from "./source.ts";
import { enableZoom } from "./zoom.ts";

const POLL_MS = 400;

function enableCard(card: HTMLElement): void {
	linkToSource(card);
	for (const stage of all(card, ".stage", HTMLElement)) {
		enableZoom(stage, card.id);
		enableReadout(stage);
		for (const leaf of all(stage, ".leaf", SVGGElement)) enableDoor(stage, leaf);
	}
}

function enableFilter(field: HTMLInputElement): void {
	field.addEventListener("input", () => {
		const wanted = field.value.trim().toLowerCase();
		for (const named of all(document, "[data-name]", HTMLElement)) {
			named.hidden = !named.dataset.name?.toLowerCase().includes(wanted);
		}
	});
}

/** A page opened from a file may not fetch another, but it may load a script. --watch keeps one beside the page. */
function reloadOnChange(stampFile: string, stamp: string | undefined): void {
	const poll = (): void => {
		const script = Object.assign(document.createElement("script"), { src: `${stampFile}?${Date.now()}` });
		script.onload = script.onerror = () => {
			script.remove();
			if (document.body.dataset.stamp === stamp) setTimeout(poll, POLL_MS);
			else location.reload();
		};
		document.head.append(script);
	};
	poll();
}

for (const card of all(document, ".card", HTMLElement)) enableCard(card);
enableFilter(one(document, "input[type=search]", HTMLInputElement));
const { stampFile, stamp } = document.body.dataset;
if (stampFile) reloadOnChange(stampFile, stamp);
