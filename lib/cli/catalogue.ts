/** The commands that are not kinds. Each is lib/cli/commands/<name>.ts, and is loaded only when it runs. */
export const COMMANDS = new Map([
	["check", "Find what the game would refuse or misread, and mend it with --fix"],
	["format", "Tidy tabs, spacing and blank lines"],
	["explain", "Say what a property, class, preset, rule, game message or file means"],
	["learn", "Take the hands-on course"],
	["sprite", "Convert your pictures to the game's format"],
	["palette", "Write the game's palettes for your paint program"],
	["preview", "Write a web page that shows a mod's things"],
	["try", "Start the game in a test range for a mod"],
	["pack", "Write the zip that others can install"],
	["build", "Make or update a whole mod from a blueprint"],
]);
