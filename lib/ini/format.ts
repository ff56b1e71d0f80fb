import { format } from "prettier/standalone";
import type { Bytes } from "./bytes.ts";
import { lineEndOf, splitLines } from "./lines.ts";
import plugin from "./prettier.ts";

export interface Layout {
	/** For a game that counts spaces after a value as part of it. */
	readonly keepValueSpaces: boolean;
}

/** Tidies a mod's own file. Each line keeps its end, even where a file mixes them. */
export async function formatIni(source: Bytes, layout: Layout): Promise<Bytes> {
	const tidy = await format(source, { ...layout, parser: "cortex-ini", plugins: [plugin] });
	const ends = splitLines(source)
		.filter(({ kind }) => kind !== "blank")
		.map(({ end }) => end)
		.reverse();
	let end = lineEndOf(source);
	const withItsEnd = ({ kind, text }: { kind: string; text: Bytes }): Bytes => {
		if (kind !== "blank") end = ends.pop() || end;
		return text + end;
	};
	return splitLines(tidy).map(withItsEnd).join("");
}

/** Turns a rendered template into ini: each line gets as many tabs as it has parents. */
export function formatOutline(source: Bytes, layout: Layout): Promise<Bytes> {
	return format(source, { ...layout, parser: "cortex-outline", plugins: [plugin] });
}
