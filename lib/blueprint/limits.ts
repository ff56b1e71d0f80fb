/** Each is far beyond a real mod, and small enough that a blueprint which grows without bound is refused at once. */
export const LIMITS = {
	megabytes: 1,
	things: 5000,
	/** Of lists and maps in the YAML, and of parts and macros within each other. */
	nesting: 50,
	/** Values read, counting each use of an alias or a macro afresh. */
	values: 500_000,
	/** Of one value, once its parameters are filled in. */
	characters: 10_000,
} as const;
