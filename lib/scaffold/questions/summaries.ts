/** The choices for a question, from a table whose rows each have a summary. */
export function summariesOf<Key extends string>(table: Record<Key, { readonly summary: string }>): Record<Key, string> {
	const rows = Object.entries<{ readonly summary: string }>(table);
	return Object.fromEntries(rows.map(([key, { summary }]) => [key, summary])) as Record<Key, string>;
}
