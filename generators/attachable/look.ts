import { centreOf, visibleBounds } from "../../lib/art/paint/bounds.ts";
import type { Ramp } from "../../lib/art/paint/ramps.ts";
import { recolouring } from "../../lib/art/part/colours.ts";
import { Random } from "../../lib/art/random.ts";
import type { Point } from "../../lib/game/point.ts";
import type { Target } from "../../lib/game/target.ts";
import { type Frames, ownFrames } from "../../lib/scaffold/questions/own-picture.ts";
import { LARGEST_PART, type PartAnswers } from "./questions.ts";
import { SHAPES } from "./shapes.ts";
import { colourOf, USUAL_MATERIAL } from "./stuff.ts";

/** A part's pictures. Both points count from the top left corner. */
export interface Look {
	readonly frames: Frames;
	readonly centre: Point;
	readonly joint: Point;
}

export function lookOf(answers: PartAnswers, target: Target): Look {
	const own = ownFrames(answers, LARGEST_PART);
	return own ? ownLook(own, answers, target) : drawnLook(answers, target);
}

function drawnLook({ shape, colour, material, seed }: PartAnswers, target: Target): Look {
	const usual = material.name === USUAL_MATERIAL ? SHAPES[shape].colour : colourOf(material, target);
	const { bitmap, joint } = SHAPES[shape].draw(colour ?? usual, new Random(seed));
	return { frames: [bitmap], centre: centreOf(bitmap), joint };
}

/** With no colour given, a picture of the user's own stays as it is. */
function ownLook(frames: Frames, { shape, colour }: PartAnswers, target: Target): Look {
	const { left, top, width, height } = visibleBounds(frames[0]);
	const [across, down] = SHAPES[shape].joint;
	return {
		frames: colour ? repainted(frames, colour, target) : frames,
		centre: centreOf(frames[0]),
		joint: { x: left + Math.round(across * width), y: top + Math.round(down * height) },
	};
}

function repainted(frames: Frames, colour: Ramp, target: Target): Frames {
	const repaint = recolouring(frames, colour, target.palettes().sprites);
	const [first, ...rest] = frames;
	return [repaint(first), ...rest.map(repaint)];
}
