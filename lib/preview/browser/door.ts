import { numbersIn, one } from "./dom.ts";

const REST_MS = 900;

/** Moves a door's leaf to and fro at the speed that it has in the game, or to where the slider says. */
export function enableDoor(stage: HTMLElement, leaf: SVGGElement): void {
	const slider = one(stage, "input.openness", HTMLInputElement);
	const playing = one(stage, "input.playing", HTMLInputElement);
	const [closed, open] = [numbersIn(leaf.dataset.closed), numbersIn(leaf.dataset.open)];
	const moveMs = Math.max(1, Number(leaf.dataset.moveTime));
	const halfCycle = moveMs + REST_MS;

	const place = (): void => {
		const [x, y, degrees = 0] = closed.map((from, at) => from + ((open[at] ?? 0) - from) * slider.valueAsNumber);
		leaf.setAttribute("transform", `translate(${x} ${y}) rotate(${-degrees})`);
	};
	let [inSight, request] = [false, 0];
	const animate = (now: number): void => {
		if (!inSight || !playing.checked) return;
		const moved = Math.max(0, (now % halfCycle) - REST_MS) / moveMs;
		slider.valueAsNumber = now % (2 * halfCycle) < halfCycle ? moved : 1 - moved;
		place();
		restart();
	};
	const restart = (): void => {
		cancelAnimationFrame(request);
		request = requestAnimationFrame(animate);
	};

	playing.checked = !matchMedia("(prefers-reduced-motion)").matches;
	playing.addEventListener("change", restart);
	slider.addEventListener("input", () => {
		playing.checked = false;
		place();
	});
	new IntersectionObserver((entries) => {
		inSight = entries.at(-1)?.isIntersecting ?? false;
		restart();
	}).observe(stage);
}
