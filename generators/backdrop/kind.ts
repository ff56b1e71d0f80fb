import { type Bitmap, TRANSPARENT } from "../../lib/art/bitmap.ts";
import { Random } from "../../lib/art/random.ts";
import { grounded, hasSeam, withMirrorImage } from "../../lib/art/scenery/imported.ts";
import { drawLand } from "../../lib/art/scenery/land.ts";
import { LANDSCAPES } from "../../lib/art/scenery/landscapes.ts";
import { type Distance, HORIZONS } from "../../lib/art/scenery/layer.ts";
import { drawClouds, drawSky, WEATHERS } from "../../lib/art/scenery/sky.ts";
import { groundOf } from "../../lib/mod/contents/ground.ts";
import type { Preset } from "../../lib/mod/model.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { choice, decimal, optional, yesOrNo } from "../../lib/scaffold/questions/basic.ts";
import { seedQuestion } from "../../lib/scaffold/questions/paint.ts";
import { HOW_TO_JOIN, sceneQuestion } from "../scene/joining.ts";
import { pictureQuestion, unlessImported } from "../scene/picture.ts";
import { addLayer } from "./order.ts";
import { SPEEDS, scrollRatio } from "./scrolling.ts";

interface Answers {
	sprite: Bitmap | undefined;
	kind: keyof typeof LANDSCAPES | "clouds" | "sky";
	weather: keyof typeof WEATHERS;
	distance: Distance;
	scene: Preset | undefined;
	speed: number;
	mirror: boolean | undefined;
	seed: number;
}

/** Taller than most stock scenes, for a layer that does not know its scene. */
const TALL_SCENE = 3000;

/** A picture with nothing to see through is a sky. */
function depthOf({ sprite, kind, distance }: Answers): keyof typeof SPEEDS {
	if (sprite) return sprite.pixels.includes(TRANSPARENT) ? distance : "sky";
	return kind === "sky" || kind === "clouds" ? kind : distance;
}

export default defineKind<Answers>({
	name: "backdrop",
	folder: "Backdrops",
	defaultName: "Far Mountains",
	examples: [
		'ccmod backdrop "Pine Woods" --kind forest --distance near --scene "Green Hills" --yes',
		'ccmod backdrop "Starry Night" --kind sky --weather night --scene "Green Hills" --yes',
		'ccmod backdrop "City" --sprite skyline.png --yes',
	],
	questions: {
		sprite: pictureQuestion("A PNG or BMP. With clear parts it is a layer of land, and with none it is a sky."),
		kind: choice({
			ask: "What it shows",
			choices: {
				mountains: "Peaks with snow on them",
				hills: "Green hills with groves",
				fields: "Flat farmland",
				forest: "Hills covered in pines",
				crags: "Dark, broken rock",
				dunes: "Waves of sand",
				mesas: "Flat-topped red rocks",
				snowfields: "Snow with a few pines",
				sea: "Water with small islands",
				clouds: "Clouds that drift by",
				sky: "The sky itself, behind all else",
			},
			default: "mountains",
			irrelevant: unlessImported,
		}),
		weather: choice({
			ask: "Weather",
			help: "The colours of a sky or of clouds.",
			choices: {
				day: "Blue, with white clouds",
				clear: "Deep blue",
				haze: "Pale and hot",
				overcast: "Grey",
				dusk: "Purple, with a glow",
				night: "Dark, with stars",
			},
			default: "day",
			irrelevant: (answers) =>
				unlessImported(answers) ?? (answers.kind in LANDSCAPES && "It is for --kind sky and --kind clouds."),
		}),
		distance: choice({
			ask: "How far away it is",
			help: "Further land is paler, stands higher on the screen and moves more slowly.",
			choices: { near: "Just behind the battle", middle: "Beyond that", far: "On the horizon" },
			default: "far",
			irrelevant: (answers) =>
				!(depthOf({ ...answers, distance: "far" }) in HORIZONS) && "It is for land, not sky or clouds.",
		}),
		scene: sceneQuestion("The layer goes in among the scene's others, in order of speed."),
		speed: decimal({
			ask: "Scroll ratio",
			help: "Pixels that it moves for each pixel that the camera moves. By default it follows from the distance.",
			least: 0,
			most: 1,
			default: (answers) => SPEEDS[depthOf(answers)],
			advanced: true,
		}),
		mirror: optional(
			yesOrNo({
				ask: "Add a mirror image, so that it wraps",
				help: "By default this is done when the picture's left and right edges do not match.",
				irrelevant: ({ sprite }) => !sprite && "It is for --sprite. A drawn backdrop always wraps.",
				advanced: true,
			}),
		),
		seed: seedQuestion(),
	},
	async plan(answers, draft) {
		const { sprite, scene, speed } = answers;
		const depth = depthOf(answers);
		const bitmap = sprite ? fitted(sprite, answers, draft) : drawn(answers);
		const sceneHeight = (scene && groundOf(draft.mod(), scene)?.height) ?? TALL_SCENE;
		const ratio = scrollRatio(speed, bitmap.height, sceneHeight);
		const layer = { path: draft.image("", bitmap), ratio, isOpaque: depth === "sky", drifts: depth === "clouds" };
		const group = depth === "near" ? "Near" : depth === "middle" || depth === "clouds" ? "Mid" : "Far";
		await draft.ini("backdrop/backdrop.ini", { layer, group });
		draft.show(bitmap);
		if (scene) await addLayer(scene, { speed, isOpaque: layer.isOpaque }, draft);
		draft.foundIn(scene ? `It is behind "${scene.name}".` : HOW_TO_JOIN);
	},
});

function drawn({ kind, weather, distance, seed }: Answers): Bitmap {
	const random = new Random(seed);
	if (kind === "sky") return drawSky(WEATHERS[weather], random);
	if (kind === "clouds") return drawClouds(WEATHERS[weather], random);
	return drawLand(LANDSCAPES[kind], distance, random);
}

function fitted(sprite: Bitmap, answers: Answers, draft: Draft): Bitmap {
	const mirror = answers.mirror ?? hasSeam(sprite, draft.target.palettes().sprites);
	if (mirror && answers.mirror === undefined) {
		draft.note(
			"The picture's left and right edges differ, so its mirror image was added to hide the join. --no-mirror keeps it as it is.",
		);
	}
	const wide = mirror ? withMirrorImage(sprite) : sprite;
	return depthOf(answers) === "sky" ? wide : grounded(wide, HORIZONS[answers.distance]);
}
