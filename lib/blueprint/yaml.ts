import { isAlias, isMap, isScalar, isSeq, LineCounter, type Node, parseDocument, type Scalar } from "yaml";
import { LIMITS } from "./limits.ts";
import type { Mistakes } from "./mistakes.ts";
import type { Field, Position, Value } from "./value.ts";

const TOO_DEEP = `This is nested deeper than the limit of ${LIMITS.nesting} levels.`;
const PLAINER_WORDS: Readonly<Record<string, string>> = {
	RESOURCE_EXHAUSTION: TOO_DEEP,
	TAB_AS_INDENT: "YAML is indented with spaces, unlike the game's ini files.",
	MULTIPLE_DOCS: "The file must be one YAML document. Take out this --- line.",
	BLOCK_AS_IMPLICIT_KEY: 'Is this line indented like its neighbours? Text that holds ": " needs quotes round it.',
	TAG_RESOLVE_FAILED: "The file is plain data, and takes no ! tags. Text that starts with ! needs quotes round it.",
};

/** A paragraph written after > or | ends in a line break that its author never meant. */
function textOf({ value, type }: Scalar): string {
	const text = String(value ?? "");
	return type?.startsWith("BLOCK") ? text.trimEnd() : text;
}

export function readYaml(text: string, mistakes: Mistakes): Value {
	const lineCounter = new LineCounter();
	const positionOf = (offset = 0): Position => {
		const { line, col } = lineCounter.linePos(offset);
		return { line: Math.max(line, 1), column: col };
	};
	// The library's own search for repeated keys takes quadratic time, so they are caught below.
	const document = parseDocument(text, { schema: "failsafe", lineCounter, prettyErrors: false, uniqueKeys: false });
	const linesAtFault = new Set<number>();
	for (const { code, message, pos } of [...document.errors, ...document.warnings]) {
		const at = positionOf(pos[0]);
		if (!linesAtFault.has(at.line)) mistakes.add(at, PLAINER_WORDS[code] ?? `This is not valid YAML: ${message}.`);
		linesAtFault.add(at.line);
	}
	mistakes.refuseIfAny();

	const anchors = new Map<string, { value: Value; size: number }>();
	let size = 0;

	function convert(node: unknown, near: Position, depth: number): Value {
		if (!isAlias(node) && !isMap(node) && !isSeq(node) && !isScalar(node)) return { type: "text", at: near, text: "" };
		const at = positionOf(node.range?.[0]);
		if (depth > LIMITS.nesting) mistakes.stop(at, TOO_DEEP);
		const sizeBefore = size++;
		const value = isAlias(node) ? follow(node.source, at) : contentsOf(node, at, depth);
		if (node.anchor) anchors.set(node.anchor, { value, size: size - sizeBefore });
		return value;
	}

	function follow(anchor: string, at: Position): Value {
		const known = anchors.get(anchor) ?? mistakes.stop(at, `*${anchor} must come after the end of &${anchor}.`);
		size += known.size;
		if (size > LIMITS.values) mistakes.stop(at, `Aliases expand this past the limit of ${LIMITS.values} values.`);
		return known.value;
	}

	function contentsOf(node: Node, at: Position, depth: number): Value {
		if (isSeq(node)) return { type: "list", at, items: node.items.map((item) => convert(item, at, depth + 1)) };
		if (!isMap(node)) return { type: "text", at, text: isScalar(node) ? textOf(node) : "" };
		const fields = new Map<string, Field>();
		for (const pair of node.items) {
			const key = convert(pair.key, at, depth + 1);
			const value = convert(pair.value, key.at, depth + 1);
			if (key.type !== "text") mistakes.add(key.at, "A field's name must be plain text.");
			else if (fields.has(key.text)) mistakes.add(key.at, `${key.text} is given twice here.`);
			else fields.set(key.text, { at: key.at, value });
		}
		return { type: "map", at, fields };
	}

	return convert(document.contents, positionOf(), 0);
}
