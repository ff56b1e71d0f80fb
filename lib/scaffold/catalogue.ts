import type { Kind } from "./kind.ts";

/** Each is generators/<name>/kind.ts, and is loaded only when it is used. */
export const KINDS = new Map([
	["gun", "A firearm with its magazine, rounds and art"],
	["door", "A door that opens for its own team"],
	["attachable", "A part that rides on another object, such as armour or a scope"],
	["scene", "A map to play on"],
	["emitter", "A source of smoke, sparks, flame or thrust"],
	["terrain-object", "A building or ruin that becomes part of the ground"],
	["material", "A new stuff for ground to be made of"],
	["debris", "Stones or plants that are scattered over a scene"],
	["backdrop", "A picture behind a scene"],
	["hazard", "A trap or an obstacle, with its script"],
	["arena", "A deathmatch in rounds, for people and bots"],
	["mission", "A story of stages that ends in victory or defeat"],
]);

export type KindLoader = (name: string) => Promise<Kind>;

export const NEW_MOD_SUMMARY = "A new mod, to which you can then add things";
