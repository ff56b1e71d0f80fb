import { all } from "./dom.ts";

/** Pointing at a mark or a problem lights the lines of ini that it stands for, and scrolls their pane to them. */
export function linkToSource(card: HTMLElement): void {
	for (const link of all(card, "[data-lines]", Element)) {
		const light = (on: boolean): void => {
			const lines = linesIn(card, link.getAttribute("data-lines") ?? "");
			for (const line of lines) line.classList.toggle("lit", on);
			const [first] = lines;
			const pane = first?.closest(".source");
			if (on && first && pane) pane.scrollTop = first.offsetTop - pane.clientHeight / 3;
		};
		for (const type of ["pointerenter", "focus"]) link.addEventListener(type, () => light(true));
		for (const type of ["pointerleave", "blur"]) link.addEventListener(type, () => light(false));
	}
}

/** A range is its first line, its last line and its file. */
function linesIn(card: HTMLElement, range: string): HTMLLIElement[] {
	const [first, last, ...file] = range.split(" ");
	return all(card, "ol", HTMLOListElement)
		.filter((list) => list.dataset.file === file.join(" "))
		.flatMap((list) =>
			all(list, "li", HTMLLIElement).filter(
				(_, at) => list.start + at >= Number(first) && list.start + at <= Number(last),
			),
		);
}
