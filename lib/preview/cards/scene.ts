import { resize } from "../../art/resize.ts";
import { toBytes } from "../../ini/bytes.ts";
import type { Arena } from "../../mod/contents/activities.ts";
import type { Preset } from "../../mod/model.ts";
import { blockOf, numberOf, pointOf } from "../../mod/query.ts";
import type { Card } from "../card.ts";
import { drawPieces, piecesOf } from "../figure.ts";
import { pair } from "../marks.ts";
import { h } from "../markup.ts";
import { boxAround, cornersOf, ORIGIN } from "../pose.ts";
import { areaOverlays, arenaOverlay, objectOverlays } from "../scene/overlays.ts";
import { placedIn, stampOf } from "../scene/placed.ts";
import { paintTerrain, type Scenery } from "../scene/terrain.ts";
import { boxOf, drawStage, miniature, toggle } from "../stage.ts";
import { imageElement } from "../studio.ts";

const THUMBNAIL_WIDTH = 88;
const MOST_CHIPS = 80;
/** With more terrain objects than this, they are a bunker's walls, which speak for themselves. */
const MOST_MARKED_STAMPS = 12;
/** What is shown, at the least, of a scene whose terrain is not at hand. */
const BLANK = { x: 0, y: 0, width: 1600, height: 900 };

export function sceneCard(scenery: Scenery, scene: Preset, allArenas: readonly Arena[]): Card {
	const { studio, materials } = scenery;
	const arenas = allArenas.filter((arena) => arena.scene === scene.name);
	const placed = placedIn(scene);
	const terrain = paintTerrain(scenery, scene, placed);
	const stamped = new Set(placed.filter(({ block }) => stampOf(studio, block)));
	const loose = placed.filter((each) => !stamped.has(each));
	const overlays = [
		...arenas.map(arenaOverlay),
		...areaOverlays(scene),
		...objectOverlays(studio, stamped.size > MOST_MARKED_STAMPS ? loose : placed),
	];
	const chips = overlays.slice(0, MOST_CHIPS).map(({ legend }) => legend);
	const size = terrain && { width: terrain.width, height: terrain.height };
	const byMaterial = terrain && materials.draw(terrain.materials, { ...size });
	const small = terrain && resize(terrain.seen, THUMBNAIL_WIDTH / Math.max(terrain.seen.width, terrain.seen.height));
	const gravity = pointOf(scene, "GlobalAcceleration");
	return {
		isWide: true,
		picture: drawStage({
			view: size ? { ...BLANK, ...size } : boxAround([...cornersOf(BLANK), ...placed.map(({ pose }) => pose)]),
			art: [
				terrain && imageElement(terrain.seen, studio.mod.target.palettes().sprites, { class: "textures", ...size }),
				byMaterial?.image,
				loose.map(({ block, pose }) => drawPieces(studio, piecesOf(studio, block, pose))),
			],
			marks: overlays.map(({ shapes }) => shapes),
			origins: [{ label: "Position", pose: ORIGIN }],
			legend: [h("div", {}, byMaterial?.legend), h("div", {}, toggle("show-marks", "Marks", true), chips)],
		}),
		thumbnail: small && miniature(boxOf(small), studio.draw(small)),
		facts: [
			["Size", size && `${size.width} × ${size.height}`],
			["Wraps sideways", size && (numberOf(blockOf(scene, "Terrain"), "WrapX") === 0 ? "no" : "yes")],
			["Gravity", gravity && pair(gravity)],
			["Placed objects", String(placed.length)],
			["No picture for", terrain ? undefined : "its terrain"],
			["Drawn at", terrain && terrain.step > 1 ? `1/${terrain.step} size, with no frosting or debris` : undefined],
		],
		related: [
			blockOf(scene, "Terrain"),
			...arenas.map(({ activity }) => studio.mod.findPreset("GAScripted", toBytes(activity))),
		],
	};
}
