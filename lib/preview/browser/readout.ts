import { all, element, one, pointIn } from "./dom.ts";

const COPIED_MS = 1200;

/** Says which pixel the pointer is on, counted from each of the picture's origins. A click copies the first. */
export function enableReadout(stage: HTMLElement): void {
	const svg = one(stage, "svg.view", SVGSVGElement);
	const readout = one(stage, "output", HTMLOutputElement);
	const origins = all(svg, "[data-origin]", SVGGElement);
	const [first] = origins;
	if (!first) return;
	const cursor = one(first, ".cursor", SVGRectElement);
	const materialAt = materialFinder(stage);

	const pixelAt = (origin: SVGGElement, event: MouseEvent): { x: number; y: number } => {
		const { x, y } = pointIn(origin, event);
		return { x: Math.floor(x), y: Math.floor(y) };
	};
	const readOut = (event: MouseEvent): void => {
		const { x, y } = pixelAt(first, event);
		cursor.setAttribute("transform", `translate(${x} ${y})`);
		const parts = origins.flatMap((origin) => {
			const pixel = pixelAt(origin, event);
			return [element("span", origin.dataset.origin ?? ""), element("b", `X = ${pixel.x}, Y = ${pixel.y}`)];
		});
		readout.replaceChildren(...parts, element("span", materialAt(x, y)));
	};
	svg.addEventListener("pointermove", readOut);
	svg.addEventListener("click", async (event) => {
		if (svg.classList.contains("dragged")) return;
		readOut(event);
		const { x, y } = pixelAt(first, event);
		// The tabs are those of a Vector that stands directly in a preset.
		const note = element(
			"i",
			(await copy(`\t\tX = ${x}\n\t\tY = ${y}\n`)) ? "Copied" : "The browser would not copy it",
		);
		readout.append(note);
		setTimeout(() => note.remove(), COPIED_MS);
	});
}

async function copy(text: string): Promise<boolean> {
	try {
		await navigator.clipboard.writeText(text);
		return true;
	} catch {
		return false;
	}
}

/** Each material has its own colour in a scene's material layer, and the legend says whose it is. */
function materialFinder(stage: HTMLElement): (x: number, y: number) => string {
	const [layer] = all(stage, "image.materials", SVGImageElement);
	const pixel = layer && new OffscreenCanvas(1, 1).getContext("2d", { willReadFrequently: true });
	if (!layer || !pixel) return () => "";
	const legend = all(stage, "[data-colour]", HTMLElement);
	const names = new Map(legend.map(({ dataset }) => [dataset.colour, dataset.material ?? ""]));
	const image = Object.assign(new Image(), { src: layer.href.baseVal });
	return (x, y) => {
		const scale = image.naturalWidth / layer.width.baseVal.value;
		pixel.clearRect(0, 0, 1, 1);
		pixel.drawImage(image, Math.floor(x * scale), Math.floor(y * scale), 1, 1, 0, 0, 1, 1);
		const [red, green, blue, alpha] = pixel.getImageData(0, 0, 1, 1).data;
		return alpha ? (names.get(`${red} ${green} ${blue}`) ?? "") : "";
	};
}
