import type { Point } from "../../game/point.ts";
import type { Block } from "../../mod/model.ts";
import { amount, type Card, nameOf } from "../card.ts";
import { drawPieces, outlineOf, piecesOf } from "../figure.ts";
import { drawMarks, type Mark, markChips, pair } from "../marks.ts";
import type { Content } from "../markup.ts";
import { boxAround, cornersOf, ORIGIN } from "../pose.ts";
import type { Materials } from "../scene/materials.ts";
import { childrenOf, type Placed, stampOf } from "../scene/placed.ts";
import { drawStage, miniature, withMargin } from "../stage.ts";
import type { Studio } from "../studio.ts";

export function terrainObjectCard(studio: Studio, materials: Materials, object: Block): Card {
	const stamp = stampOf(studio, object);
	const box = stamp && { ...stamp.offset, width: stamp.width, height: stamp.height };
	const children = childrenOf(object);
	const pieces = children.flatMap(({ block, pose }) => piecesOf(studio, block, pose));
	const marks = children.map(childMark);
	const art = [drawStamp(studio, object, ORIGIN), children.map(({ block, pose }) => drawStamp(studio, block, pose))];
	const byMaterial = stamp?.materials && materials.draw(stamp.materials, { ...stamp.offset });
	const bounds = boxAround([...(box ? cornersOf(box) : []), ...outlineOf(pieces)]);
	return {
		picture: drawStage({
			view: withMargin(bounds),
			art: [art, byMaterial?.image, drawPieces(studio, pieces)],
			marks: drawMarks(marks, bounds),
			origins: [{ label: "A child's Offset", pose: ORIGIN }],
			legend: [byMaterial?.legend, markChips(marks)],
		}),
		thumbnail: miniature(bounds, art),
		facts: [
			["Size", box && `${box.width} × ${box.height}`],
			["Price", amount(object, "GoldValue", "oz")],
			["No picture for", stamp ? undefined : nameOf(object)],
		],
	};
}

function childMark({ block, pose, entry }: Placed): Mark {
	return { label: nameOf(block), ink: "yellow", at: pose, written: `Offset ${pair(pose)}`, entry };
}

function drawStamp(studio: Studio, object: Block, at: Point): Content {
	const stamp = stampOf(studio, object);
	if (!stamp) return undefined;
	const placing = { class: "textures", x: at.x + stamp.offset.x, y: at.y + stamp.offset.y };
	return [stamp.back, stamp.front].map((image) => image && studio.draw(image, placing));
}
