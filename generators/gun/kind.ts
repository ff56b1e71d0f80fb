import { drawGun } from "../../lib/art/gun/draw.ts";
import { centreOf } from "../../lib/art/paint/bounds.ts";
import { defineKind } from "../../lib/scaffold/kind.ts";
import { ownFrames } from "../../lib/scaffold/questions/own-picture.ts";
import { writeSprite } from "../../lib/scaffold/sprite.ts";
import { BALANCE, jointStiffness, lifeTime, STIFFNESS_FOR_ANY_ROUND } from "./balance.ts";
import { FITTINGS, soundsOf } from "./fittings.ts";
import { doubtsAbout, drawnLook, importedLook, LARGEST_FRAME, type Look, loadedGun } from "./look.ts";
import { type GunAnswers, questions } from "./questions.ts";

export default defineKind<GunAnswers>({
	name: "gun",
	folder: "Devices",
	defaultName: "Pea Shooter",
	examples: [
		'ccmod gun "Pea Shooter" --yes',
		'ccmod gun "Door Knocker" --kind shotgun --rounds 2 --spread 8 --yes',
		'ccmod gun "Old Faithful" --sprite faithful.png --frames 2 --magazine "Magazine SMG" --yes',
	],
	questions,
	async plan(answers, draft) {
		const { kind, magazine, bulletSpeed } = answers;
		const { projectile, shake, sharpLength, woundLimit } = BALANCE[kind];
		const fittings = FITTINGS[kind];
		const art = drawGun(kind, answers.seed);
		const own = ownFrames(answers, LARGEST_FRAME);
		const look = own ? importedLook(own, art, answers) : drawnLook(art, answers);
		await draft.ini("gun/gun.ini", {
			...answers,
			fittings,
			shake,
			sharpLength,
			woundLimit,
			description: draft.description ?? fittings.description,
			sounds: soundsOf(kind, draft.target),
			offsets: look.offsets,
			projectile: { ...projectile, lifeTime: lifeTime(projectile, bulletSpeed) },
			stiffness: magazine ? STIFFNESS_FOR_ANY_ROUND : jointStiffness(projectile, bulletSpeed, answers.rateOfFire),
			gunSprite: writeSprite(draft, "", look.frames, look.centre),
			magazineSprite: writeSprite(draft, "Magazine", [look.magazine], centreOf(look.magazine)),
			rocketSprite:
				fittings.firesRockets && !magazine && writeSprite(draft, "Rocket", [art.rocket], centreOf(art.rocket)),
		});
		draft.show(loadedGun(look));
		if (own) draft.note([landmarkNote(look), ...doubtsAbout(own[0])].join("\n"));
		draft.foundIn(`"${draft.name}" is in the buy menu, on the tab of guns.`);
	},
});

function landmarkNote({ offsets: { muzzle, grip } }: Look): string {
	const flags = `--muzzle=${muzzle.x},${muzzle.y} --grip=${grip.x},${grip.y}`;
	return `The muzzle and the grip are as if given by ${flags}. ccmod preview marks both.`;
}
