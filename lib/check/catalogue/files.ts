import { activity, GRAVITY, gun, LOCATION, scene, sound, sprite, TERRAIN } from "./examples.ts";
import { EITHER, ERROR, type Rule, WARNING } from "./rule.ts";

export const FILES = {
	"missing-file": {
		severities: EITHER,
		summary: "A path starts with its module's folder and names a file in its exact letter case, even on Windows.",
		fixes: "Corrects letter case, quotes, a missing extension and a missing or outdated folder name.",
		given: "The file is named Gun.png.",
		wrong: sprite("gun.png"),
	},
	"other-extension": {
		severities: WARNING,
		summary: "The game finds an image or sound under another extension, and warns at every start.",
		fixes: "Writes the file's real extension.",
		wrong: sound("Base.rte/Sounds/Devices/EmptyClick1.wav"),
	},
	"missing-frames": {
		severities: ERROR,
		summary: "With several frames, Name.png stands for Name000.png, Name001.png and so on. A copy inherits the count.",
		fixes: "Takes a frame's number out of the path.",
		given: "Only Gun.png exists.",
		wrong: sprite("Gun.png", 2),
	},
	"frame-count": {
		severities: ERROR,
		summary: "A sprite has at least one frame, and debris at least one piece.",
		given: "Gun.png exists.",
		wrong: sprite("Gun.png", 0),
	},
	"bad-image": {
		severities: EITHER,
		summary: "An image must be a whole file of a format that the game reads.",
		fixes: "Converts a sprite that is only in the wrong format, and keeps the original.",
		given: "Empty.png is an empty file.",
		wrong: sprite("Empty.png"),
	},
	"image-colours": {
		severities: WARNING,
		summary: "Sprites and terrain must be indexed images with no transparency. Only glows may be true colour.",
		fixes: "Converts a sprite, and keeps the original as Name.original.png.",
		given: "Photo.bmp is saved as RGB.",
		wrong: sprite("Photo.bmp"),
	},
	"image-palette": {
		severities: WARNING,
		summary: "The game draws every sprite with its own palette, whatever the file's is.",
		fixes: "Converts it to the nearest colours, and keeps the original.",
		given: "Pastel.png has a palette of its own.",
		wrong: sprite("Pastel.png"),
	},
	"bad-sound": {
		severities: EITHER,
		summary: "A sound must be a WAV, Ogg or FLAC file with something in it.",
		given: "Empty.wav is an empty file.",
		wrong: sound("My.rte/Empty.wav"),
	},
	"script-twice": {
		severities: ERROR,
		summary: "An object cannot have the same script twice, and a copy keeps its original's.",
		given: "Gun.lua exists.",
		wrong: gun("\tScriptPath = My.rte/Gun.lua", "\tScriptPath = My.rte/Gun.lua"),
	},
	"lua-syntax": {
		severities: WARNING,
		summary: "The game loads a mod whose script has a syntax error, but runs none of that script.",
		given: "A script has the line `if ammo != 0 then`.",
	},
	"long-script-line": {
		severities: ERROR,
		summary: "The game hangs on an activity whose script has a line of 512 characters or more.",
		given: "Long.lua has such a line.",
		wrong: activity("Long.lua"),
	},
	"missing-area": {
		severities: WARNING,
		summary: "An activity is offered only on scenes that have each area that its script gets by name.",
		given: 'Raid.lua calls `scene:GetArea("Vault")`.',
		wrong: scene(...LOCATION, ...GRAVITY, ...TERRAIN) + activity("Raid.lua", "\tSceneName = Flats"),
	},
} as const satisfies Record<string, Rule>;
