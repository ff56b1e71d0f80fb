import { inDialect } from "../game/dialect.ts";
import { brief } from "../game/glossary.ts";
import type { Target } from "../game/target.ts";
import { type Bytes, toBytes } from "../ini/bytes.ts";
import { formatOutline } from "../ini/format.ts";
import { type IniNode, parseOutline } from "../ini/tree.ts";
import { plainNumber, rawNameOf, render, type TemplateData } from "./render.ts";

export interface IniStyle {
	readonly target: Target;
	readonly comments: boolean;
	/** The class that the outermost lines belong to. */
	readonly within?: string;
}

/** In a template, this comment stands for the glossary's words on the line's property. */
const ASK_GLOSSARY = "//?";

/** Templates are written once, in the community dialect. Prettier sets the tabs of what comes out. */
export function renderIni(template: string, data: TemplateData, style: IniStyle): Promise<Bytes> {
	const outline = parseOutline(render(template, data, iniValue));
	const lines = outline.children.flatMap((node) => translated(node, style.within ?? "DataModule", style));
	return formatOutline(lines.join("\n"), { keepValueSpaces: !style.target.reader.trimsValues });
}

function iniValue(value: unknown): Bytes {
	if (typeof value === "number") return plainNumber(value);
	if (typeof value === "boolean") return value ? "1" : "0";
	const bytes = typeof value === "string" ? toBytes(value) : rawNameOf(value);
	if (bytes === undefined || /[\t\r\n]|\/\//.test(bytes)) throw new Error(`${JSON.stringify(value)} is no ini value`);
	return bytes;
}

function translated(node: IniNode, className: string, style: IniStyle): Bytes[] {
	if (node.kind === "blank") return [""];
	if (node.kind === "comment") return style.comments ? [node.text] : [];
	if (node.kind !== "entry") throw new Error(`A template gave a line that is not "Key = Value": ${node.text}`);
	const line = node.value === "" ? node : inDialect(style.target, className, node.key, node.value);
	if (!line) return [];
	const data = line.value === "" ? line.key : `${line.key} = ${line.value}`;
	const comment = node.comment === ASK_GLOSSARY ? glossaryComment(className, node.key) : node.comment;
	const children = node.children.flatMap((child) => translated(child, node.value || node.key, style));
	return [node.indent + data + (style.comments && comment ? `\t${comment}` : ""), ...children];
}

function glossaryComment(className: string, key: string): Bytes {
	const words = brief(className, key);
	if (words === undefined) throw new Error(`The glossary has nothing on ${className}.${key}`);
	return `// ${toBytes(words)}`;
}
