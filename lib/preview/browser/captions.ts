import { all } from "./dom.ts";

const LINE_HEIGHT = 16;
/** A caption further from its point than this many lines would mislead, so it is hidden until there is room. */
const MOST_LINES = 3;

/** Moves each caption away from its point until it covers no earlier one. That depends on the zoom. */
export function untangleCaptions(svg: SVGSVGElement): void {
	const captions = all(svg, "text", SVGTextElement);
	for (const caption of captions) caption.style.translate = "";
	const boxes = captions.map((caption) => caption.getBoundingClientRect());
	const taken: DOMRect[] = [];
	captions.forEach((caption, position) => {
		const { x, y, width } = boxes[position] ?? new DOMRect();
		const step = Math.sign(Number(caption.getAttribute("y"))) * LINE_HEIGHT;
		const places = Array.from(
			{ length: MOST_LINES + 1 },
			(_, line) => new DOMRect(x, y + line * step, width, LINE_HEIGHT - 1),
		);
		const free = places.find((place) => !taken.some((other) => overlap(place, other)));
		caption.style.visibility = free ? "" : "hidden";
		if (!free) return;
		caption.style.translate = `0 ${free.y - y}px`;
		taken.push(free);
	});
}

function overlap(one: DOMRect, other: DOMRect): boolean {
	return one.left < other.right && other.left < one.right && one.top < other.bottom && other.top < one.bottom;
}
