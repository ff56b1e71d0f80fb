import { Bitmap, TRANSPARENT } from "../../lib/art/bitmap.ts";
import type { GunArt } from "../../lib/art/gun/draw.ts";
import { findLandmarks, hidingPlace, type Landmarks } from "../../lib/art/gun/landmarks.ts";
import { centreOf, visibleBounds } from "../../lib/art/paint/bounds.ts";
import { minus, type Point, plus } from "../../lib/game/point.ts";
import type { Frames } from "../../lib/scaffold/questions/own-picture.ts";

/** A gun's pictures, and the offsets that follow from them. */
export interface Look {
	readonly frames: Frames;
	/** The pixel that offsets count from. */
	readonly centre: Point;
	readonly offsets: Landmarks & { readonly magazine: Point };
	readonly magazine: Bitmap;
}

/** Offsets that the modder gave, in place of those in the picture. */
interface Overrides {
	readonly muzzle: Point | undefined;
	readonly grip: Point | undefined;
}

export const LARGEST_FRAME = 256;
const LONGEST_STOCK_GUN = 43;
/** The rear half of a stock gun hardly ever has fewer pixels than this share of its front half. */
const LIGHTEST_REAR = 0.8;

export function drawnLook({ gun, landmarks, magazine, magazineCorner }: GunArt, given: Overrides): Look {
	const look = lookOf([gun], landmarks, magazine, magazineCorner);
	const { muzzle = look.offsets.muzzle, grip = look.offsets.grip } = given;
	return { ...look, offsets: { ...look.offsets, muzzle, grip } };
}

/** A modder's picture shows its own magazine if it has one, so ours is tucked out of sight. */
export function importedLook(frames: Frames, { clip }: GunArt, given: Overrides): Look {
	const [gun] = frames;
	const inPicture = (offset: Point | undefined): Point | undefined => offset && plus(offset, centreOf(gun));
	const landmarks = findLandmarks(gun, { muzzle: inPicture(given.muzzle), grip: inPicture(given.grip) });
	return lookOf(frames, landmarks, clip, hidingPlace(gun, clip, landmarks.grip));
}

function lookOf(frames: Frames, landmarks: Landmarks, magazine: Bitmap, magazineCorner: Point): Look {
	const centre = centreOf(frames[0]);
	const offsets = {
		muzzle: minus(landmarks.muzzle, centre),
		grip: minus(landmarks.grip, centre),
		support: minus(landmarks.support, centre),
		ejection: minus(landmarks.ejection, centre),
		magazine: minus(plus(magazineCorner, centreOf(magazine)), centre),
	};
	return { frames, centre, offsets, magazine };
}

/** The gun with its magazine in, as the game draws it. */
export function loadedGun({ frames: [gun], centre, offsets, magazine }: Look): Bitmap {
	const corner = minus(plus(centre, offsets.magazine), centreOf(magazine));
	const picture = new Bitmap(gun.width, Math.max(gun.height, corner.y + magazine.height));
	picture.stamp(magazine, corner.x, corner.y);
	picture.stamp(gun, 0, 0);
	return picture;
}

/** What looks wrong with a modder's picture, though the game would load it. */
export function doubtsAbout(gun: Bitmap): string[] {
	const { left, width } = visibleBounds(gun);
	const half = Math.floor(width / 2);
	const bulkFrom = (x: number): number =>
		gun.crop(x, 0, half, gun.height).pixels.filter((index) => index !== TRANSPARENT).length;
	return [
		!gun.pixels.includes(TRANSPARENT) &&
			"The picture has no transparent or magenta pixel, so its background will show in the game.",
		width > 2 * LONGEST_STOCK_GUN && `It will look huge: the stock guns are at most ${LONGEST_STOCK_GUN} pixels long.`,
		bulkFrom(left) < LIGHTEST_REAR * bulkFrom(left + width - half) &&
			"It seems to point left. If so, mirror the picture: the game takes a gun to point right.",
	].filter((doubt) => doubt !== false);
}
