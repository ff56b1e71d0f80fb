import { Bitmap } from "../../lib/art/bitmap.ts";
import { RAMPS } from "../../lib/art/paint/ramps.ts";
import { rampAround } from "../../lib/art/part/colours.ts";
import { Random } from "../../lib/art/random.ts";
import {
	DOORWAY,
	drawStructure,
	GRID,
	STRUCTURES,
	type Structure,
	withScars,
} from "../../lib/art/scenery/structures.ts";
import { isSolid, MATERIAL } from "../../lib/art/terrain/materials.ts";
import type { Point } from "../../lib/game/point.ts";
import type { Target } from "../../lib/game/target.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { standingHeight } from "../scene/standing.ts";
import { questions, type TerrainObjectAnswers } from "./questions.ts";
import { place } from "./site.ts";

/** For each square of the grid that is solid, as for the stock tunnels. */
const GOLD_PER_SQUARE = 6;

export default defineKind<TerrainObjectAnswers>({
	name: "terrain-object",
	folder: "TerrainObjects",
	defaultName: "Outpost",
	examples: [
		'ccmod terrain-object "Outpost" --child "Brain Case@0" --scene "Green Hills" --team 2 --yes',
		'ccmod terrain-object "Ruin" --sprite ruin.png --background inside.png --material Stone --yes',
	],
	questions,
	async plan(answers, draft) {
		const { sprite, kind, material, scene, at, team } = answers;
		const structure = structureFor(answers, draft.target);
		const materials = materialsOf(structure, material.index);
		const { width, height, pixels } = materials;
		const corner = { x: -Math.floor(width / 2), y: -Math.floor(height / 2) };
		const children = answers.child.map((child) => ({
			...child,
			y: child.y ?? corner.y + floorAt(materials, child.x - corner.x) - standingHeight(child.preset, draft.mod()),
		}));
		await draft.ini("terrain-object/terrain-object.ini", {
			foreground: draft.image("FG", structure.foreground),
			background: draft.image("BG", structure.background),
			materials: draft.image("Mat", materials, "materials"),
			price: answers.price ?? Math.ceil((GOLD_PER_SQUARE * pixels.filter(isSolid).length) / GRID ** 2),
			corner,
			children,
		});
		draft.show(assembled(structure));
		if (!sprite && kind === "bunker" && children.length === 0) draft.note(doorAdvice(corner));
		draft.foundIn(`"${draft.name}" is under Bunker Modules in the build phase and the scene editor.`);
		const hasRoom = pixels.includes(MATERIAL.cavity) && kind === "bunker";
		if (scene) await place(scene, { at, team: team === undefined ? undefined : team - 1, width, hasRoom }, draft);
	},
});

function structureFor(answers: TerrainObjectAnswers, target: Target): Structure {
	const { sprite, background, kind, width, height, material, seed } = answers;
	if (sprite) return withScars(padded(sprite), padded(background ?? new Bitmap(sprite.width, sprite.height)));
	const ramp =
		material.index === MATERIAL.concrete ? RAMPS.concrete : rampAround(material.colour, target.palettes().sprites);
	return drawStructure(STRUCTURES[kind], width, height, ramp, new Random(seed));
}

/**
 * To pick an icon, the build menu reads pixels a tenth of the width in from the corners, with no check. It crashes on a
 * picture in which they do not lie, so such a one gets clear pixels added.
 */
function padded(picture: Bitmap): Bitmap {
	const width = Math.max(picture.width, 10);
	return picture.crop(0, 0, width, Math.max(picture.height, Math.floor(width / 10) + 1));
}

/** Solid where the foreground shows, and hollow where only the background does. Elsewhere the ground stays as it is. */
function materialsOf({ foreground, background }: Structure, solid: number): Bitmap {
	const pixels = foreground.pixels.map((index, at) =>
		index ? solid : background.pixels[at] ? MATERIAL.cavity : MATERIAL.air,
	);
	return new Bitmap(foreground.width, foreground.height, pixels);
}

/** The row of the floor in a column: the first that has a room above it, or else the top of whatever is there. */
function floorAt(materials: Bitmap, x: number): number {
	const column = Array.from({ length: materials.height }, (_, y) => materials.get(x, y));
	const floors = column.flatMap((index, y) => (isSolid(index) && !isSolid(column[y - 1] ?? MATERIAL.air) ? [y] : []));
	return floors.find((y) => column[y - 1] === MATERIAL.cavity) ?? floors[0] ?? materials.height;
}

function assembled({ foreground, background }: Structure): Bitmap {
	const picture = new Bitmap(background.width, background.height, background.pixels.slice());
	picture.stamp(foreground, 0, 0);
	return picture;
}

function doorAdvice(corner: Point): string {
	const [x, y] = [-corner.x - GRID / 2, -corner.y - GRID - DOORWAY - GRID / 2];
	return `A sliding door from ccmod door fits its doorways with --child "NAME@${-x},${y}" and --child "NAME@${x},${y}".`;
}
