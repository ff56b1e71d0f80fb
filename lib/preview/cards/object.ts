import type { Point } from "../../game/point.ts";
import type { Preset } from "../../mod/model.ts";
import { amount, type Card, type Fact, notDrawn } from "../card.ts";
import { drawPieces, outlineOf, piecesOf } from "../figure.ts";
import { drawMarks, type Mark, markChips } from "../marks.ts";
import type { Content } from "../markup.ts";
import { boxAround, cornersOf, ORIGIN } from "../pose.ts";
import { drawStage, frameStrip, miniature, withMargin } from "../stage.ts";
import { standInFor } from "../stand-in.ts";
import type { Studio } from "../studio.ts";

interface Extras {
	readonly marks?: readonly Mark[];
	/** Drawn over the object, and within `reach`. */
	readonly overlay?: Content;
	readonly reach?: readonly Point[];
	readonly legend?: Content;
	readonly facts?: readonly Fact[];
}

/** An object by itself, with all that is attached to it. */
export function objectCard(studio: Studio, block: Preset, extras: Extras = {}): Card {
	const { marks = [], overlay, reach = [], legend, facts = [] } = extras;
	const pieces = piecesOf(studio, block, ORIGIN);
	const standIn = standInFor(studio, block);
	const art = [standIn?.art, drawPieces(studio, pieces)];
	const outline = [...outlineOf(pieces), ...(standIn ? cornersOf(standIn.box) : [])];
	const bounds = boxAround([...outline, ...marks.map(({ at }) => at), ...reach]);
	const frames = studio.images.framesOf(block, "SpriteFile", "FrameCount");
	return {
		picture: drawStage({
			view: withMargin(bounds),
			art,
			marks: [overlay, drawMarks(marks, bounds)],
			origins: [{ label: "Offset", pose: ORIGIN }],
			legend: [markChips(marks), legend, frameStrip(studio, frames)],
		}),
		thumbnail: miniature(boxAround(outline), art),
		facts: [
			...facts,
			["Mass", amount(block, "Mass", "kg")],
			["Price", amount(block, "GoldValue", "oz")],
			["Sprite", frames[0] && `${frames[0].width} × ${frames[0].height}`],
			notDrawn(pieces),
		],
	};
}
