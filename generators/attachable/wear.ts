import type { MountName } from "../../lib/art/part/mounts.ts";
import { Refusal } from "../../lib/errors.ts";
import { type Point, plus } from "../../lib/game/point.ts";
import type { Anatomy, Head } from "../../lib/mod/contents/anatomy.ts";
import { anatomyOf } from "../../lib/mod/contents/anatomy-of.ts";
import type { Preset } from "../../lib/mod/model.ts";
import { ownEntryOf } from "../../lib/mod/query.ts";
import type { Draft } from "../../lib/scaffold/draft.ts";
import type { TemplateData } from "../../lib/template/render.ts";
import { isStock, type ParentAnswers } from "./parent.ts";

/** On anything but a soldier, "head" means the top. */
export type Mount = MountName | "head";

interface Part {
	readonly className: keyof typeof ADD_KEYS;
	readonly template: string;
	readonly data: TemplateData;
	readonly mount: Mount;
}

interface Seat {
	readonly offset: Point;
	/** The parent has a Head block of its own, which takes the part. */
	readonly within?: "Head";
	/** The parent only inherits its head, so a Head block is written to take the part. */
	readonly restatedHead?: Head;
	readonly doubt?: string | undefined;
}

const ADD_KEYS = { Attachable: "AddAttachable", AEmitter: "AddEmitter" };

const ESTIMATE = "The parent's picture was not to hand, so the place is an estimate: adjust its ParentOffset.";
const HEADLESS =
	"No known preset makes the parent's head, so the part rides on its body at the height of a head. " +
	"For it to turn with the head, move its AddAttachable block into a Head block.";
/** Where the top of a soldier's head usually is. */
const USUAL_CROWN: Point = { x: 0, y: -19 };

/** Writes the part's ini file, and puts the part on its parent if it has one. */
export async function writeWorn(
	part: Part,
	{ attachTo, parentOffset, copyName }: ParentAnswers,
	draft: Draft,
): Promise<void> {
	if (!attachTo) return draft.ini(part.template, { ...part.data, copy: undefined });
	if (attachTo.place?.file === draft.pathOf(".ini")) {
		throw new Refusal(
			`"${attachTo.name}" is in the part's own file, which is being written afresh, so it cannot wear it.`,
		);
	}
	const seat = parentOffset ? { offset: parentOffset } : seatOn(attachTo, part.mount, draft);
	const copy = isStock(attachTo, draft.mod()) && { key: listKey(attachTo, draft), parent: attachTo, name: copyName };
	const data = { ...part.data, addKey: ADD_KEYS[part.className], partClass: part.className, seat, copy };
	await draft.ini(part.template, data);
	if (!copy) await draft.appendTo(attachTo, "attachable/worn.ini", data, seat.within && { within: seat.within });
	if (seat.doubt) draft.note(seat.doubt);
	const wearer = copy ? `"${copyName}", a new copy of "${attachTo.name}"` : `"${attachTo.name}"`;
	const place = seat.within || seat.restatedHead ? `the head of ${wearer}` : wearer;
	draft.foundIn(`"${draft.name}" rides on ${place}, at ${seat.offset.x},${seat.offset.y}.`);
}

function seatOn(parent: Preset, mount: Mount, draft: Draft): Seat {
	const anatomy = anatomyOf(parent, draft.mod());
	const isSoldier = draft.target.schema().isA(parent.className, "AHuman");
	if (mount === "head" && isSoldier) return seatOnHead(parent, anatomy, draft);
	return { offset: anatomy.mounts[mount === "head" ? "top" : mount], doubt: anatomy.isEstimate ? ESTIMATE : undefined };
}

/** A head turns with the soldier's aim, so a helmet must ride on it and not on the body. */
function seatOnHead(soldier: Preset, { head }: Anatomy, draft: Draft): Seat {
	if (!head) return { offset: USUAL_CROWN, doubt: HEADLESS };
	if (!isStock(soldier, draft.mod()) && ownEntryOf(soldier, "Head")) return { offset: head.crown, within: "Head" };
	if (head.rawName !== undefined) return { offset: head.crown, restatedHead: head };
	return { offset: plus(head.centre, head.crown), doubt: HEADLESS };
}

/** The game takes any key here. These are the ones that modders expect. */
function listKey({ className }: Preset, { target }: Draft): string {
	if (target.schema().isA(className, "Actor")) return "AddActor";
	return target.schema().isA(className, "HeldDevice") ? "AddDevice" : "AddEffect";
}
