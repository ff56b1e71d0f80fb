type ElementClass<Found> = abstract new () => Found;

export function all<Found extends Element>(root: ParentNode, selector: string, type: ElementClass<Found>): Found[] {
	return [...root.querySelectorAll(selector)].filter((element): element is Found => element instanceof type);
}

/** For an element that the page always has. */
export function one<Found extends Element>(root: ParentNode, selector: string, type: ElementClass<Found>): Found {
	const [found] = all(root, selector, type);
	if (!found) throw new Error(`The page has no ${selector}`);
	return found;
}

export function element(tag: string, text: string): HTMLElement {
	return Object.assign(document.createElement(tag), { textContent: text });
}

/** A point of the window, in the coordinates of a drawn element. */
export function pointIn(drawn: SVGGraphicsElement, { clientX, clientY }: MouseEvent): DOMPoint {
	return new DOMPoint(clientX, clientY).matrixTransform(drawn.getScreenCTM()?.inverse());
}

export function numbersIn(text: string | null | undefined): number[] {
	return (text ?? "").split(" ").map(Number);
}
