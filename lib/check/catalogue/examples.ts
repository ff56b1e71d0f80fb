// The ini text that the examples of the rules are made of.

export const ini = (...lines: string[]): string => `${lines.join("\n")}\n`;
export const gun = (...lines: string[]): string =>
	ini("AddDevice = HDFirearm", "\tCopyOf = Pistol", "\tPresetName = Pea Shooter", ...lines);
export const sprite = (file: string, frames = 1): string =>
	gun("\tSpriteFile = ContentFile", `\t\tFilePath = My.rte/${file}`, `\tFrameCount = ${frames}`);
export const sound = (path: string): string =>
	gun("\tFireSound = SoundContainer", "\t\tAddSound = ContentFile", `\t\t\tFilePath = ${path}`);
export const index = (...lines: string[]): string => ini("DataModule", "\tSupportedGameVersion = 6.2.2", ...lines);
export const scene = (...lines: string[]): string => ini("AddScene = Scene", "\tPresetName = Flats", ...lines);
export const activity = (script: string, ...lines: string[]): string =>
	ini(
		"AddActivity = GAScripted",
		"\tPresetName = Raid",
		`\tScriptPath = My.rte/${script}`,
		"\tLuaClassName = Raid",
		...lines,
	);
export const TERRAIN = ["\tTerrain = SLTerrain", "\t\tCopyOf = Ketanot Hills Terrain"];
export const GRAVITY = ["\tGlobalAcceleration = Vector", "\t\tY = 20"];
export const LOCATION = ["\tLocationOnPlanet = Vector", "\t\tX = 40"];
