import { Bitmap, TRANSPARENT } from "../../lib/art/bitmap.ts";
import { nearestIndex } from "../../lib/art/colour.ts";
import { rampAround } from "../../lib/art/part/colours.ts";
import { Random } from "../../lib/art/random.ts";
import { drawTexture, type TEXTURES } from "../../lib/art/scenery/textures.ts";
import { hexOf } from "../../lib/art/terrain/legend.ts";
import type { Palette, Rgb } from "../../lib/game/target.ts";
import type { Preset } from "../../lib/mod/model.ts";
import { shellWord } from "../../lib/scaffold/command-line.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { choice, colour, custom, decimal, parseNumber } from "../../lib/scaffold/questions/basic.ts";
import { groundMaterialNamed } from "../../lib/scaffold/questions/material.ts";
import { seedQuestion } from "../../lib/scaffold/questions/paint.ts";
import { summariesOf } from "../../lib/scaffold/questions/summaries.ts";
import debris from "../debris/kind.ts";
import {
	addToTerrain,
	COAT_THICKNESS,
	frostingsOf,
	makeupOf,
	noteMissingGround,
	sceneQuestion,
} from "../scene/joining.ts";
import { pictureQuestion } from "../scene/picture.ts";
import { freeIndex, INDICES, requireFree } from "./slots.ts";

type Texture = keyof typeof TEXTURES;

interface Answers {
	sprite: Bitmap | undefined;
	texture: Texture;
	colour: Rgb;
	strength: number;
	scene: Preset | undefined;
	as: "ore" | "frosting";
	density: number;
	friction: number;
	bounce: number;
	index: number;
	seed: number;
}

/** What goes with each texture, in line with the stock stone, earth, ice, concrete and metal. */
const USUAL: Record<Texture, { summary: string; colour: string; strength: number; density: number; friction: number }> =
	{
		rock: { summary: "Rough stone", colour: "#746073", strength: 140, density: 2.5, friction: 0.8 },
		soil: { summary: "Fine grains", colour: "#9c3e24", strength: 60, density: 1.8, friction: 0.85 },
		crystal: { summary: "Bright facets", colour: "#45a631", strength: 80, density: 2.6, friction: 0.4 },
		bricks: { summary: "Courses of brick", colour: "#984f31", strength: 170, density: 2, friction: 0.8 },
		plates: { summary: "Riveted metal", colour: "#718586", strength: 400, density: 7.8, friction: 0.6 },
	};

export default defineKind<Answers>({
	name: "material",
	folder: "Materials",
	defaultName: "Slate",
	examples: [
		'ccmod material "Jade" --texture crystal --colour "#3a9a60" --scene "Green Hills" --yes',
		'ccmod material "Ash" --texture soil --colour "#505050" --strength 10 --scene "Green Hills" --as frosting --yes',
	],
	questions: {
		sprite: pictureQuestion("A PNG or BMP, which the game repeats both ways."),
		texture: choice({
			ask: "Texture",
			help: "It also sets the usual colour, strength, density and friction.",
			choices: summariesOf(USUAL),
			default: "rock",
		}),
		colour: colour({
			ask: "Colour",
			help: "Of the drawn texture, and of the material on a painted map.",
			default: ({ sprite, texture }, { target }) =>
				sprite ? meanColour(sprite, target.palettes().sprites) : USUAL[texture].colour,
		}),
		strength: decimal({
			ask: "Strength",
			help: "How hard it is to dig or shoot through. Snow is 15, earth 70, stone 140, concrete 200 and metal 400.",
			least: 1,
			most: 100_000,
			default: ({ texture }) => USUAL[texture].strength,
		}),
		scene: sceneQuestion("The scene gains the material as ore or as frosting. Its terrain image is not changed."),
		as: choice({
			ask: "How the scene gets it",
			choices: { ore: "Lumps buried in the ground", frosting: "A coat on top of the ground" },
			default: "ore",
			irrelevant: ({ scene }) => !scene && "It is for --scene.",
		}),
		density: decimal({
			ask: "Density in kg for each litre",
			help: "Water is 1, and iron about 8.",
			least: 0.01,
			most: 100,
			default: ({ texture }) => USUAL[texture].density,
			advanced: true,
		}),
		friction: decimal({
			ask: "Friction",
			help: "How much it grips. At 0 it is slicker than ice.",
			least: 0,
			most: 1,
			default: ({ texture }) => USUAL[texture].friction,
			advanced: true,
		}),
		bounce: decimal({
			ask: "Bounce",
			help: "The share of its speed that a thing keeps when it hits.",
			least: 0,
			most: 1,
			default: 0.2,
			advanced: true,
		}),
		index: custom({
			ask: "Index",
			help: "Its number in terrain images. By default, one that is free.",
			placeholder: "N",
			range: { ...INDICES, whole: true },
			default: (_, { name, mod }) => freeIndex(name, mod()),
			advanced: true,
			parse: (typed, _, { name, mod }) => requireFree(parseNumber(typed, INDICES, { whole: true }), name, mod()),
		}),
		seed: seedQuestion(),
	},
	async plan(answers, draft) {
		const { scene, index, strength, density, friction, bounce, colour } = answers;
		const texture = textureFor(answers, draft.target.palettes().sprites);
		await draft.ini("material/material.ini", {
			index,
			strength,
			density,
			friction,
			bounce,
			colour,
			texture: draft.image("", texture),
		});
		draft.show(texture);
		draft.note(`In terrain images, "${draft.name}" is index ${index}.`);
		if (!scene) draft.foundIn(`To see it, make a scene with it: ccmod scene --ore ${shellWord(draft.name)}`);
		else if (answers.as === "frosting") await coat(scene, draft);
		else await bury(scene, draft);
	},
});

function meanColour({ pixels }: Bitmap, palette: Palette): string {
	const visible = pixels.filter(Boolean);
	const mean = (channel: number): number =>
		Math.round(visible.reduce((sum, index) => sum + (palette[index]?.[channel] ?? 0), 0) / visible.length);
	return hexOf([mean(0), mean(1), mean(2)]);
}

function textureFor({ sprite, texture, colour, seed }: Answers, palette: Palette): Bitmap {
	if (!sprite) return drawTexture(texture, rampAround(colour, palette), new Random(seed));
	// A clear pixel would be solid ground that cannot be seen.
	const filler = nearestIndex(palette)(colour);
	return new Bitmap(
		sprite.width,
		sprite.height,
		sprite.pixels.map((index) => (index === TRANSPARENT ? filler : index)),
	);
}

function bury(scene: Preset, draft: Draft): Promise<void> {
	return draft.add(debris, `${draft.name} Ore`, { kind: "nuggets", size: 16, material: draft.name, scene: scene.name });
}

async function coat(scene: Preset, draft: Draft): Promise<void> {
	if (frostingsOf(scene).some(({ coat }) => coat === draft.name)) return;
	const found = makeupOf(scene, draft.mod())?.onTop ?? [];
	const frostings = (found.length > 0 ? found : ["Grass"]).map((name) => ({
		on: groundMaterialNamed(name, draft.mod()),
		material: draft.name,
		thickness: COAT_THICKNESS,
	}));
	await addToTerrain(scene, "AddTerrainFrosting", { template: "scene/frostings.ini", data: { frostings } }, draft);
	for (const { on } of frostings) noteMissingGround(scene, on, draft);
	draft.foundIn(`It coats the ${frostings.map(({ on }) => on.name).join(" and ")} of "${scene.name}".`);
}
