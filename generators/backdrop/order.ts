import type { Block, Preset } from "../../lib/mod/model.ts";
import { entriesOf, numberOf, pointOf, stockOriginOf } from "../../lib/mod/query.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import { noteSharing, writerOf } from "../scene/joining.ts";
import { SPEEDS } from "./scrolling.ts";

interface Depth {
	readonly speed: number;
	readonly isOpaque: boolean;
}

/** Of a stock layer only the name is known. The first of these that fits it tells its depth, and any other is a sky. */
const STOCK_SPEEDS: readonly (readonly [RegExp, number])[] = [
	[/^(Clouds|Stars) /, SPEEDS.clouds],
	[/Front|Near/, SPEEDS.near],
	[/Middle/, SPEEDS.middle],
	[/^(Mountains|Desert) Back$/, SPEEDS.far],
];

const GAME_DEFAULT_SPEED = 1;

function depthOf(layer: Block | undefined): Depth {
	const stock = layer && stockOriginOf(layer);
	const guess = stock ? STOCK_SPEEDS.find(([name]) => name.test(stock.name))?.[1] : GAME_DEFAULT_SPEED;
	const transparency = numberOf(layer, "DrawTransparent");
	return {
		speed: pointOf(layer, "ScrollRatio")?.x ?? guess ?? SPEEDS.sky,
		isOpaque: transparency === undefined ? guess === undefined : transparency === 0,
	};
}

/** The game draws the first layer nearest, so a new one goes above the first that is slower than it or is a sky. */
export async function addLayer(scene: Preset, added: Depth, draft: Draft): Promise<void> {
	const behind = entriesOf(scene, "AddBackgroundLayer").find(({ block }) => {
		const { speed, isOpaque } = depthOf(block);
		return isOpaque || (!added.isOpaque && speed <= added.speed);
	});
	let holder: Preset | undefined = scene;
	while (behind && holder && !holder.entries.includes(behind)) {
		holder = writerOf("AddBackgroundLayer", holder.copyOf, draft.mod());
	}
	if (stockOriginOf(scene)) {
		draft.note(`"${scene.name}" copies a stock scene, whose sky is likely to hide the new layer.`);
	} else if (added.isOpaque && behind) {
		draft.note(`It hides the sky that "${scene.name}" had, whose lines you can delete.`);
	}
	noteSharing(scene, holder ?? scene, draft);
	await draft.appendTo(holder ?? scene, "backdrop/use.ini", {}, holder && behind ? { before: behind } : {});
}
