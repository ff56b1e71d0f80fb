import { Random, seedFromName } from "../../lib/art/random.ts";
import type { Swatch } from "../../lib/art/swatches.ts";
import type { Painting } from "../../lib/art/terrain/painted.ts";
import { Refusal } from "../../lib/errors.ts";
import type { Point } from "../../lib/game/point.ts";
import type { GroundMaterial } from "../../lib/mod/contents/materials.ts";
import {
	choice,
	custom,
	decimal,
	file,
	optional,
	parseNumber,
	parsePoint,
	several,
	whole,
	yesOrNo,
} from "../../lib/scaffold/questions/basic.ts";
import { groundMaterial } from "../../lib/scaffold/questions/material.ts";
import { seedQuestion } from "../../lib/scaffold/questions/paint.ts";
import type { Questions } from "../../lib/scaffold/questions/question.ts";
import { summariesOf } from "../../lib/scaffold/questions/summaries.ts";
import { BIOMES, type SceneKind } from "./biomes.ts";
import { parseMapping, readMap } from "./painted-map.ts";
import { type Placement, parsePlacement, requireInside } from "./placing.ts";
import { HEIGHTS, requireSceneSize, WIDTHS } from "./size.ts";

export interface SceneAnswers {
	kind: SceneKind;
	from: Painting | undefined;
	map: readonly Swatch[];
	width: number;
	height: number;
	seed: number;
	gravity: number;
	wrap: boolean | undefined;
	location: Point;
	ground: GroundMaterial | undefined;
	ore: readonly GroundMaterial[];
	frosting: GroundMaterial | undefined;
	place: readonly Placement[];
}

const PLANET_RADIUS = 240;

const unlessPainted = ({ from }: SceneAnswers): string | undefined =>
	from && "With --from, the painted map decides that.";

function parseLocation(typed: string): Point {
	const location = parsePoint(typed);
	const distance = Math.hypot(location.x, location.y);
	if (distance === 0) throw new Refusal("The game leaves a scene at 0,0 out of the Scenario menu.");
	if (distance > PLANET_RADIUS) throw new Refusal(`That is off the planet, whose radius is ${PLANET_RADIUS}.`);
	return location;
}

function someLocation(name: string): string {
	const random = new Random(seedFromName(name));
	const [angle, distance] = [random.between(0, 2 * Math.PI), PLANET_RADIUS * random.between(0.2, 0.8)];
	return `${Math.round(distance * Math.cos(angle))},${Math.round(distance * Math.sin(angle))}`;
}

export const questions: Questions<SceneAnswers> = {
	kind: choice({
		ask: "Kind of land",
		help: "It sets the ground, the plants and the backdrop.",
		choices: summariesOf(BIOMES),
		default: "hills",
	}),
	from: optional(
		file({
			ask: "A painted map to use as the ground",
			help: "A PNG or BMP, one pixel for each pixel of the scene. Each colour becomes a material.",
			read: (map, _, { mod }) => readMap(map, mod()),
		}),
	),
	map: several(
		custom({
			ask: "The material for a colour of the map",
			help: "It overrides the guess. Air and Cave count as materials.",
			placeholder: "#RRGGBB=MATERIAL",
			irrelevant: ({ from }) => !from && "It is for a painted map, which --from names.",
			parse: (typed, { from }, { mod }) => parseMapping(typed, from, mod()),
		}),
	),
	width: whole({
		ask: "Width in pixels",
		help: "The screen is about 960 pixels wide.",
		...WIDTHS,
		default: 3584,
		irrelevant: unlessPainted,
	}),
	height: custom({
		ask: "Height in pixels",
		help: "Sky and ground together. A soldier is about 50 pixels tall.",
		placeholder: "N",
		range: { ...HEIGHTS, whole: true },
		default: 1320,
		irrelevant: unlessPainted,
		parse: (typed, { width }) => {
			const height = parseNumber(typed, HEIGHTS, { whole: true });
			requireSceneSize({ width, height });
			return height;
		},
	}),
	seed: {
		...seedQuestion(),
		ask: "Seed for the land",
		help: "Another number gives another map. By default it follows from the name.",
	},
	gravity: decimal({
		ask: "Gravity in m/s²",
		help: "The stock scenes have 20. At 6, jumps feel like the Moon.",
		least: 0,
		most: 100,
		default: 20,
		advanced: true,
	}),
	wrap: optional(
		yesOrNo({
			ask: "Join the left and right edges",
			help: "Walking off one edge brings you in at the other. By default it wraps, unless it is painted with edges that differ.",
			default: ({ from }) => (from ? undefined : true),
			advanced: true,
		}),
	),
	location: custom({
		ask: "Place on the planet",
		about: "Scene.LocationOnPlanet",
		placeholder: "X,Y",
		default: (_, { name }) => someLocation(name),
		advanced: true,
		parse: parseLocation,
	}),
	ground: optional(
		groundMaterial({
			ask: "Material for the top stratum",
			help: "It takes the place of the kind's own.",
			advanced: true,
			irrelevant: unlessPainted,
		}),
	),
	ore: several(
		groundMaterial({
			ask: "Another ore besides gold",
			help: "It runs through the rock in veins, as the gold does.",
			advanced: true,
			irrelevant: unlessPainted,
		}),
	),
	frosting: optional(
		groundMaterial({
			ask: "Material to coat the ground with",
			help: "It takes the place of the kind's grass, sand or snow.",
			advanced: true,
		}),
	),
	place: several(
		custom({
			ask: "A thing to place, as NAME@x,y",
			help: 'A stock or own preset. With no y it stands on the ground. Without a team (1 to 4) a unit fights everyone: "Brain Case@400,team=2".',
			placeholder: "NAME@X,Y",
			advanced: true,
			parse: (typed, answers, { mod }) => {
				const placement = parsePlacement(typed, mod(), "SceneObject");
				requireInside(placement, answers.from ?? answers);
				return placement;
			},
		}),
	),
};
