import { untangleCaptions } from "./captions.ts";
import { all, numbersIn, one, pointIn } from "./dom.ts";

const BUTTON_STEP = 2;
const WHEEL_PIXELS_PER_DOUBLING = 240;
const NARROWEST_VIEW = 8;
/** Screen pixels to a game pixel, from which the grid is drawn. */
const GRID_ZOOM = 7;
/** A press that moves less than this many screen pixels is a click. */
const DRAG_SLACK = 4;

/** Lets a picture be zoomed and dragged. It gets the class `dragged` when the last press was not a click. */
export function enableZoom(stage: HTMLElement, id: string): void {
	const svg = one(stage, "svg.view", SVGSVGElement);
	const whole = numbersIn(svg.getAttribute("viewBox"));
	const view = svg.viewBox.baseVal;
	const zoom = (): number => Math.min(svg.clientWidth / view.width, svg.clientHeight / view.height) || 1;

	const rescale = (): void => {
		svg.style.setProperty("--px", String(1 / zoom()));
		svg.classList.toggle("near", zoom() >= 1);
		svg.classList.toggle("close", zoom() >= GRID_ZOOM);
		untangleCaptions(svg);
	};
	const show = (box: readonly number[]): void => {
		svg.setAttribute("viewBox", box.join(" "));
		// --watch reloads the page, and the view should stay where it was.
		history.replaceState({ ...history.state, [id]: box === whole ? undefined : box }, "");
		rescale();
	};
	const zoomBy = (wanted: number, { x, y } = new DOMPoint(view.x + view.width / 2, view.y + view.height / 2)): void => {
		const factor = Math.min(wanted, view.width / NARROWEST_VIEW);
		if (view.width / factor >= (whole[2] ?? 0)) show(whole);
		else show([x - (x - view.x) / factor, y - (y - view.y) / factor, view.width / factor, view.height / factor]);
	};

	const actions: Record<string, () => void> = {
		in: () => zoomBy(BUTTON_STEP),
		out: () => zoomBy(1 / BUTTON_STEP),
		fit: () => show(whole),
	};
	for (const button of all(stage, "[data-zoom]", HTMLButtonElement)) {
		button.addEventListener("click", () => actions[button.dataset.zoom ?? ""]?.());
	}
	for (const button of all(stage, "[data-visit]", HTMLButtonElement)) {
		button.addEventListener("click", () => show(numbersIn(button.dataset.visit)));
	}
	svg.addEventListener("wheel", (event) => {
		// The wheel alone must go on scrolling the page. A pinch arrives with Ctrl held.
		if (!event.ctrlKey && !event.metaKey) return;
		event.preventDefault();
		zoomBy(2 ** (-event.deltaY / WHEEL_PIXELS_PER_DOUBLING), pointIn(svg, event));
	});
	onDrag(svg, (across, down) => {
		svg.setAttribute("viewBox", [view.x - across / zoom(), view.y - down / zoom(), view.width, view.height].join(" "));
	});
	svg.addEventListener("pointerup", () => {
		if (svg.classList.contains("dragged")) show(numbersIn(svg.getAttribute("viewBox")));
	});

	if (history.state?.[id]) svg.setAttribute("viewBox", history.state[id].join(" "));
	new ResizeObserver(rescale).observe(svg);
}

function onDrag(svg: SVGSVGElement, move: (across: number, down: number) => void): void {
	let last = { clientX: 0, clientY: 0 };
	svg.addEventListener("pointerdown", (event) => {
		last = event;
		svg.classList.remove("dragged");
		if (event.button === 0) svg.setPointerCapture(event.pointerId);
	});
	svg.addEventListener("pointermove", (event) => {
		if (!svg.hasPointerCapture(event.pointerId)) return;
		const [across, down] = [event.clientX - last.clientX, event.clientY - last.clientY];
		if (!svg.classList.contains("dragged") && Math.hypot(across, down) < DRAG_SLACK) return;
		svg.classList.add("dragged");
		move(across, down);
		last = event;
	});
}
