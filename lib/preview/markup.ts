/** HTML or SVG that is safe to write out. Plain strings become it only by being escaped. */
export class Markup {
	readonly source: string;

	constructor(source: string) {
		this.source = source;
	}
}

export type Content = Markup | string | number | false | undefined | readonly Content[];
export type Attributes = Readonly<Record<string, string | number | boolean | undefined>>;

const WITHOUT_END_TAG = new Set(["meta", "input", "link"]);
const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;", "'": "&#39;" };

/** An element. An attribute that is false or undefined is left out, as is such content. */
export function h(tag: string, attributes: Attributes, ...content: Content[]): Markup {
	const written = Object.entries(attributes).map(([name, value]) => {
		if (value === undefined || value === false) return "";
		return value === true ? ` ${name}` : ` ${name}="${sourceOf(value)}"`;
	});
	return new Markup(`<${tag}${written.join("")}>${WITHOUT_END_TAG.has(tag) ? "" : `${sourceOf(content)}</${tag}>`}`);
}

function sourceOf(content: Content): string {
	if (content === undefined || content === false) return "";
	if (content instanceof Markup) return content.source;
	if (typeof content === "number") return String(rounded(content));
	if (typeof content === "string") return content.replace(/[&<>"']/g, (character) => ENTITIES[character] ?? "");
	return content.map(sourceOf).join("");
}

export function rounded(number: number): number {
	return Math.round(number * 100) / 100 || 0;
}

export function shortened(text: string, most: number): string {
	const letters = [...text];
	return letters.length > most ? `${letters.slice(0, most - 1).join("")}…` : text;
}
