/** What a mod may hold. Each is well above the stock game's, and docs/check.md states them. */
export const LIMITS = {
	fileMegabytes: 256,
	textMegabytes: 32,
	/** All the ini text that one mod reads, counting a file each time that it is included. */
	readMegabytes: 128,
	files: 200_000,
	folderDepth: 64,
	includeDepth: 64,
	includes: 50_000,
	objectDepth: 64,
	frames: 1000,
	mistakes: 10_000,
} as const;
