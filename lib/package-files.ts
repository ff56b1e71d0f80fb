import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** The path of a file that ships with the package. This module sits one folder deep both in lib/ and in dist/. */
export function packagePath(path: string): string {
	return fileURLToPath(new URL(`../${path}`, import.meta.url));
}

export function readPackageJson<Shape>(path: string): Shape {
	return JSON.parse(readFileSync(packagePath(path), "utf8"));
}
