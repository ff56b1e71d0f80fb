/** Breaks text at spaces into lines of at most `room` characters. A longer word gets a line of its own. */
export function wrap(text: string, room: number): string[] {
	return text.match(new RegExp(`\\S.{0,${room - 1}}(?= |$)|\\S+`, "g")) ?? [];
}
