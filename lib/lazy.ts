import { createRequire } from "node:module";

/** Wraps work so that it runs at most once, and only if its result is wanted. */
export function lazy<Value>(make: () => Value): () => Value {
	let made: { value: Value } | undefined;
	return () => {
		made ??= { value: make() };
		return made.value;
	};
}

/** A dependency that most runs never use, loaded on first use to keep start-up short. */
export function lazyPackage<Exports>(name: string): () => Exports {
	return lazy(() => createRequire(import.meta.url)(name));
}
