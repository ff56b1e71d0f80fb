import type { Kind } from "../lib/scaffold/kind.ts";

/** Loads one of the catalogue's kinds. */
export async function loadKind(name: string): Promise<Kind> {
	return (await import(`./${name}/kind.ts`)).default;
}
