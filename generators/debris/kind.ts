import type { Bitmap } from "../../lib/art/bitmap.ts";
import { cutFrames } from "../../lib/art/image/sprite.ts";
import { cropTo, visibleBounds } from "../../lib/art/paint/bounds.ts";
import { rampAround } from "../../lib/art/part/colours.ts";
import { Random } from "../../lib/art/random.ts";
import { drawPieces, PIECES, type PieceSort } from "../../lib/art/scenery/pieces.ts";
import { Refusal } from "../../lib/errors.ts";
import type { GroundMaterial } from "../../lib/mod/contents/materials.ts";
import type { Mod, Preset } from "../../lib/mod/model.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { choice, decimal, whole } from "../../lib/scaffold/questions/basic.ts";
import { groundMaterial } from "../../lib/scaffold/questions/material.ts";
import { seedQuestion } from "../../lib/scaffold/questions/paint.ts";
import { summariesOf } from "../../lib/scaffold/questions/summaries.ts";
import { addToTerrain, HOW_TO_JOIN, makeupOf, noteMissingGround, sceneQuestion } from "../scene/joining.ts";
import { pictureQuestion, unlessImported } from "../scene/picture.ts";
import { DEPTHS, HABITS, type Placement, usualMaterial } from "./habits.ts";

interface Answers {
	sprite: Bitmap | undefined;
	kind: PieceSort;
	pieces: number;
	scene: Preset | undefined;
	placement: Placement;
	material: GroundMaterial;
	ground: GroundMaterial;
	minDepth: number;
	maxDepth: number;
	density: number;
	size: number;
	seed: number;
}

const DEPTH_RANGE = { least: 0, most: 8000 };
const LARGEST_PIECE = 1024;

function usualGround({ scene, placement }: Answers, mod: Mod): string {
	const made = scene && makeupOf(scene, mod);
	return { surface: made?.onTop[0] ?? "Grass", buried: made?.within[0] ?? "Earth", caves: made?.inCaves[0] ?? "Stone" }[
		placement
	];
}

export default defineKind<Answers>({
	name: "debris",
	folder: "Debris",
	defaultName: "Field Stones",
	examples: [
		'ccmod debris "Firs" --kind pines --density 0.3 --scene "Green Hills" --yes',
		'ccmod debris "Skulls" --sprite skulls.png --pieces 4 --material Bone --placement buried --yes',
	],
	questions: {
		sprite: pictureQuestion("A PNG or BMP with the pieces side by side, each as wide as the next."),
		kind: choice({
			ask: "What the pieces are",
			help: "It also sets their usual material, place and density.",
			choices: summariesOf(HABITS),
			default: "boulders",
		}),
		pieces: whole({
			ask: "Number of different pieces",
			help: "With --sprite, how many the picture holds.",
			least: 1,
			most: 64,
			default: ({ sprite }) => (sprite ? 1 : 6),
		}),
		scene: sceneQuestion("The pieces then lie on what that scene is made of."),
		placement: choice({
			ask: "Where they lie",
			choices: {
				surface: "On the ground, under the sky",
				buried: "Hidden in the ground",
				caves: "On the floors of caves",
			},
			default: ({ kind }) => HABITS[kind].placement,
		}),
		material: groundMaterial({
			ask: "What they are made of",
			help: "Plants are soft by default, so that soldiers can push through them.",
			default: ({ kind }, { target }) => usualMaterial(kind, target),
			advanced: true,
		}),
		ground: groundMaterial({
			ask: "What they lie on or in",
			help: "They appear only where this material is. By default it is read from the scene.",
			default: (answers, { mod }) => usualGround(answers, mod()),
			advanced: true,
		}),
		minDepth: whole({
			ask: "Least depth in pixels",
			help: "Counted down from the top of that material.",
			...DEPTH_RANGE,
			default: ({ placement }) => DEPTHS[placement].minDepth,
			advanced: true,
		}),
		maxDepth: whole({
			ask: "Greatest depth in pixels",
			help: "By default 300 for buried pieces, and a few pixels for others.",
			...DEPTH_RANGE,
			default: ({ placement, minDepth }) => Math.max(minDepth, DEPTHS[placement].maxDepth),
			advanced: true,
		}),
		density: decimal({
			ask: "Pieces for each metre",
			help: "A metre is 20 pixels of the scene's width, so 0.2 puts about 10 on a screen.",
			least: 0.01,
			most: 20,
			default: ({ kind }) => HABITS[kind].density,
			advanced: true,
		}),
		size: whole<Answers>({
			ask: "Height of the largest piece in pixels",
			help: "A soldier is about 50 pixels tall.",
			least: 6,
			most: 160,
			default: ({ kind }) => PIECES[kind].size,
			irrelevant: unlessImported,
			advanced: true,
		}),
		seed: seedQuestion(),
	},
	async plan(answers, draft) {
		const { sprite, scene, material, ground, placement, minDepth, maxDepth, density, pieces } = answers;
		if (minDepth > maxDepth) throw new Refusal(`--min-depth ${minDepth} is more than --max-depth ${maxDepth}.`);
		const bitmaps = sprite
			? cutFrames(sprite, pieces).map((piece) => imported(piece, placement))
			: drawn(answers, draft);
		const debris = {
			path: draft.frames("", bitmaps),
			pieces,
			material,
			ground,
			placement,
			minDepth,
			maxDepth,
			density,
		};
		await draft.ini("debris/debris.ini", { debris });
		if (bitmaps[0]) draft.show(cropTo(bitmaps[0], visibleBounds(bitmaps[0])));
		if (!scene) return draft.foundIn(HOW_TO_JOIN);
		await addToTerrain(scene, "AddTerrainDebris", { template: "debris/use.ini" }, draft);
		noteMissingGround(scene, ground, draft);
		draft.foundIn(`It lies ${placement === "buried" ? "in" : "on"} the ${ground.name} of "${scene.name}".`);
	},
});

/** Pieces of another material than the usual take its colour. */
function drawn({ kind, pieces, material, size, seed }: Answers, { target }: Draft): Bitmap[] {
	const isUsual = HABITS[kind].materials.includes(material.name);
	const ramp = isUsual ? PIECES[kind].ramp : rampAround(material.colour, target.palettes().sprites);
	return drawPieces(kind, pieces, new Random(seed), { ramp, size });
}

/** The game puts a piece's middle on the ground, so one that is to stand there gets as much again of nothing below it. */
function imported(frame: Bitmap, placement: Placement): Bitmap {
	const piece = cropTo(frame, visibleBounds(frame));
	if (piece.width === 0)
		throw new Refusal("One of the picture's pieces is empty. Is --pieces the number that it holds?");
	if (Math.max(piece.width, piece.height) > LARGEST_PIECE) {
		throw new Refusal(
			`A piece is ${piece.width} by ${piece.height} pixels, and the limit is ${LARGEST_PIECE} on a side.`,
		);
	}
	return placement === "buried" ? piece : piece.crop(0, 0, piece.width, 2 * piece.height);
}
