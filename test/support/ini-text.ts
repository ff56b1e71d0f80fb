import fc from "fast-check";

export const anyBytes = fc.uint8Array({ maxLength: 200 }).map((bytes) => Buffer.from(bytes).toString("latin1"));

const PIECES = [
	"\n",
	"\n",
	"\r\n",
	"\r",
	"\t",
	"\t",
	" ",
	"=",
	" = ",
	"//",
	"/*",
	"*/",
	"/",
	"Mass",
	"5",
	"a b",
	"\xa0",
	"\xe9",
];

/** Jumbles of the few things that the reader cares about, which random bytes seldom hit. */
export const iniLikeBytes = fc
	.array(fc.constantFrom(...PIECES), { maxLength: 60, size: "max" })
	.map((pieces) => pieces.join(""));
