import { expect, test } from "vitest";
import { doorPose, piecesOf } from "../../lib/preview/figure.ts";
import { ORIGIN, type Pose } from "../../lib/preview/pose.ts";
import { angle, block, copy, handWritten, image, png, studioOf, thing, vector } from "./support.ts";

const FILES = {
	"Body.png": png(21, 8, 13),
	"Part.png": png(4, 6, 14),
	"Spin000.png": png(2, 2, 15),
	"Spin001.png": png(2, 2, 16),
};

function assembled(presets: string[], pose: Pose = ORIGIN) {
	const { studio, last } = studioOf(handWritten(presets, FILES));
	return piecesOf(studio, last, pose).map(({ pose: { x, y, degrees }, sprite }) => ({
		at: [x, y, degrees].map((value) => Math.round(value) || 0),
		corner: sprite && [sprite.offset.x, sprite.offset.y],
		colour: sprite?.bitmap.get(0, 0),
	}));
}

const part = (...inner: string[]) => thing("Attachable", "Part", "Part.png", vector("JointOffset", 1, 2), ...inner);
const body = thing(
	"MOSRotating",
	"Body",
	"Body.png",
	copy("AddAttachable", "Attachable", "Part", vector("ParentOffset", 10, -5)),
);

test("a sprite with no offset is centred, rounding up and to the left as the game does", () => {
	expect(assembled([thing("MOSRotating", "Body", "Body.png")])[0]?.corner).toEqual([-11, -4]);
});

test("a copy with a new sprite keeps the offset of its original", () => {
	const variant = copy("AddEffect", "MOSRotating", "Body", "PresetName = Small", image("SpriteFile", "Part.png"));
	expect(assembled([thing("MOSRotating", "Body", "Body.png"), variant])).toMatchObject([
		{ corner: [-11, -4], colour: 14 },
	]);
});

test("an animated sprite is shown by its frame 000", () => {
	expect(assembled([thing("MOSRotating", "Fan", "Spin.png", "FrameCount = 2")])[0]?.colour).toBe(15);
});

test("a part's joint lies on its ParentOffset", () => {
	expect(assembled([part(), body])[1]?.at).toEqual([10 - 1, -5 - 2, 0]);
});

test("a part with DrawAfterParent = 0 is behind", () => {
	expect(assembled([part("DrawAfterParent = 0"), body]).map(({ colour }) => colour)).toEqual([14, 13]);
});

test("a turned part swings about its joint, anticlockwise", () => {
	// A quarter turn takes the way from the joint to the centre, -1, -2, to -2, 1.
	expect(assembled([part("InheritedRotAngleDegOffset = 90"), body])[1]?.at).toEqual([10 - 2, -5 + 1, 90]);
});

test("a flipped parent mirrors its parts", () => {
	expect(assembled([part(), body], { ...ORIGIN, flipped: true })[1]?.at).toEqual([-9, -7, 0]);
});

test("parts of parts that double at every step are cut short", () => {
	const twice = (step: number) => Array(2).fill(copy("AddAttachable", "Attachable", `P${step}`));
	const chain = Array.from({ length: 40 }, (_, step) =>
		thing("Attachable", `P${step}`, "Part.png", ...(step ? twice(step - 1) : [])),
	);
	expect(assembled(chain)).toHaveLength(300);
});

test("of a door's OpenClosedAngle and OpenAngle, the later line counts", () => {
	const door = block(
		"AddActor = ADoor",
		"PresetName = D",
		angle("ClosedAngle", 5),
		angle("OpenClosedAngle", 30),
		angle("OpenAngle", 90),
	);
	const { last } = studioOf(handWritten([door]));
	expect([doorPose(last, "Closed").degrees, doorPose(last, "Open").degrees]).toEqual([30, 90]);
});
