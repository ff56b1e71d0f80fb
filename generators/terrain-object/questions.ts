import type { Bitmap } from "../../lib/art/bitmap.ts";
import { importSprite } from "../../lib/art/image/sprite.ts";
import { GRID, STRUCTURES } from "../../lib/art/scenery/structures.ts";
import { TEAMS } from "../../lib/art/terrain/surface.ts";
import { Refusal } from "../../lib/errors.ts";
import type { GroundMaterial } from "../../lib/mod/contents/materials.ts";
import type { Preset } from "../../lib/mod/model.ts";
import {
	choice,
	custom,
	file,
	type InputFile,
	optional,
	parseNumber,
	several,
	whole,
} from "../../lib/scaffold/questions/basic.ts";
import { groundMaterial } from "../../lib/scaffold/questions/material.ts";
import { seedQuestion } from "../../lib/scaffold/questions/paint.ts";
import type { Question, Questions, Situation } from "../../lib/scaffold/questions/question.ts";
import { sceneQuestion } from "../scene/joining.ts";
import { pictureQuestion, unlessImported } from "../scene/picture.ts";
import { type Placement, parsePlacement, parseSpot, type Spot } from "../scene/placing.ts";

export interface TerrainObjectAnswers {
	sprite: Bitmap | undefined;
	background: Bitmap | undefined;
	kind: keyof typeof STRUCTURES;
	child: readonly Placement[];
	scene: Preset | undefined;
	at: Spot | undefined;
	team: number | undefined;
	width: number;
	height: number;
	material: GroundMaterial;
	price: number | undefined;
	seed: number;
}

const MOST_SQUARES = 20;

const unlessPlaced = ({ scene }: TerrainObjectAnswers): string | false => !scene && "It is for --scene.";

function readBackground({ path, bytes }: InputFile, { sprite }: TerrainObjectAnswers, { target }: Situation): Bitmap {
	const picture = importSprite(bytes, target, path);
	if (sprite && (sprite.width !== picture.width || sprite.height !== picture.height)) {
		throw new Refusal(`It must be the size of the --sprite picture, ${sprite.width} by ${sprite.height} pixels.`);
	}
	return picture;
}

function side(ask: string, axis: 0 | 1): Question<number, TerrainObjectAnswers> {
	const most = MOST_SQUARES * GRID;
	return custom<number, TerrainObjectAnswers>({
		ask,
		help: `A multiple of ${GRID}, so that it fits the bunker grid.`,
		placeholder: "N",
		default: ({ kind }) => STRUCTURES[kind].usual[axis] * GRID,
		irrelevant: unlessImported,
		advanced: true,
		parse: (typed, { kind }) => {
			const length = parseNumber(typed, { least: STRUCTURES[kind].least[axis] * GRID, most }, { whole: true });
			const near = Math.round(length / GRID) * GRID;
			if (length !== near)
				throw new Refusal(`It must be a multiple of ${GRID} to fit the bunker grid, such as ${near}.`);
			return length;
		},
	});
}

export const questions: Questions<TerrainObjectAnswers> = {
	sprite: pictureQuestion("A PNG or BMP. All that shows in it becomes solid."),
	background: optional(
		file({
			ask: "A picture of what is behind it",
			help: "Of the same size. Where only this one shows, the ground is hollowed out into a room.",
			irrelevant: ({ sprite }) => !sprite && "It goes behind a picture of your own, which --sprite names.",
			read: readBackground,
		}),
	),
	kind: choice({
		ask: "Kind of structure",
		choices: {
			bunker: "A room with a doorway at each end",
			tower: "A lookout on steel legs",
			wall: "A block to shelter behind",
			platform: "A deck for craft to land on",
		},
		default: "bunker",
		irrelevant: unlessImported,
	}),
	child: several(
		custom({
			ask: "A thing that comes with it, as NAME@x,y",
			help: 'A stock or own preset, in pixels from the middle. With no y it stands on the floor. Turn it with "NAME@0,0,rotation=90".',
			placeholder: "NAME@X,Y",
			parse: (typed, _, { mod, name }) => {
				const child = parsePlacement(typed, mod());
				if (child.team !== undefined)
					throw new Refusal("A child is on the team of its terrain object, which --team sets.");
				if (child.preset.name === name) throw new Refusal("A terrain object cannot be its own child.");
				return child;
			},
		}),
	),
	scene: sceneQuestion("Without one, it is still offered in the build phase and the scene editor."),
	at: optional(
		custom({
			ask: "Where in the scene, as x or x,y",
			help: "Of its middle. With no y it stands on the ground. By default it gets a level place that is free.",
			placeholder: "X,Y",
			irrelevant: unlessPlaced,
			parse: parseSpot,
		}),
	),
	team: optional(
		whole({
			ask: "Team of its children",
			help: "As the game's menus count them.",
			least: 1,
			most: TEAMS,
			irrelevant: unlessPlaced,
			advanced: true,
		}),
	),
	width: side("Width in pixels", 0),
	height: side("Height in pixels", 1),
	material: groundMaterial({
		ask: "What it is made of",
		help: "It sets how hard it is to break, and the colour of a drawn one.",
		default: "Concrete",
		advanced: true,
	}),
	price: optional(
		whole({
			ask: "Price in gold",
			help: "In the build phase. By default it follows from how much is solid.",
			least: 0,
			most: 100_000,
			advanced: true,
		}),
	),
	seed: seedQuestion(),
};
