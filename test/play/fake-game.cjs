// Stands in for the game: it reads the range's plan, writes what the game writes, and behaves as FAKE_GAME says.
const fs = require("node:fs");
const { spawn } = require("node:child_process");

const behaviour = process.env.FAKE_GAME;
const plan = fs.readFileSync("ccmod/Plan.lua", "latin1");
const idsIn = (text) => [...text.matchAll(/(?:things\[|id = )(\d+)/g)].map((match) => Number(match[1]));
const section = (name) => new RegExp(`\\n\\t${name} = \\{\\n([^]*?)\\t\\},\\n(?!\\t\\t)`).exec(plan)?.[1] ?? "";
const batches = section("batches").split("\n").map(idsIn);
const others = idsIn(section("scenes") + section("activity"));
const nameOf = (id) => new RegExp(`id = ${id},[^]*?reference = "(.*?)"`).exec(plan)?.[1] ?? "";

const log = [];
function say(line) {
	log.push(line);
	if (process.argv.includes("-cout")) fs.writeSync(1, `\r${line}\n`);
	else fs.writeFileSync("LogConsole.txt", `${log.join("\r\n")}\r\nSYSTEM: Entire console contents saved`);
}
const waitForEver = () => setInterval(() => {}, 1000);
const crash = () => process.kill(process.pid, "SIGSEGV");

function play() {
	say("SYSTEM: Activity was reset!");
	if (!plan.includes("screenshotOf = nil")) say("CCMOD picture");
	for (const batch of [...batches, ...others.map((id) => [id])]) {
		for (const id of batch) say(`CCMOD ${id} begun `);
		if (behaviour === "hang" && batch.length > 0) return waitForEver();
		if (batch.some((id) => nameOf(id).endsWith("Crasher"))) return crash();
		for (const id of batch) {
			if (nameOf(id).endsWith("Scripted")) say("ERROR: Mods/M.rte/Gun.lua:7: attempt to call a nil value");
			say(nameOf(id).endsWith("Dud") ? `CCMOD ${id} fail did not fire` : `CCMOD ${id} ok worked`);
		}
	}
	if (!plan.includes("screenshotOf = nil")) say("SYSTEM: Screen was dumped to: ScreenShots//ccmod.png");
	return waitForEver();
}

const BEHAVIOURS = {
	refuse() {
		const reason = "Could not match property 'Mas'!\nError happened in Mods/M.rte/Guns.ini at line 3!";
		say(`Runtime Error in file 'Reader.cpp', line 310,\nin function 'ReportError'\nbecause:\n\n${reason}\n`);
		waitForEver();
	},
	crashWhileLoading() {
		fs.writeSync(1, "\n\r\t\tM.rte/Guns.ini on line 1      ");
		crash();
	},
	closedByPlayer() {
		say("SYSTEM: Activity was reset!");
		say("PRINT: hello");
		for (let frame = 0; frame < 3; frame++) say("ERROR: Mods/M.rte/Gun.lua:7: attempt to call a nil value");
	},
};

fs.mkdirSync("ScreenShots", { recursive: true });
for (const file of ["ScreenShots/ccmod.png", "LogLoading.txt", "Mods/M.rte/Save.txt"])
	fs.writeFileSync(file, "by the game");
const seen = {
	pid: process.pid,
	// As under a launcher script, the process that ccmod starts is not the only one.
	child: behaviour === "hang" ? spawn("sleep", ["100"], { stdio: "inherit" }).pid : undefined,
	folder: process.cwd(),
	mods: fs.readdirSync("Mods"),
	data: fs.readdirSync("Data"),
	index: fs.readFileSync("Mods/M.rte/Index.ini", "latin1"),
	settings: fs.readFileSync(process.env.CCCP_SETTINGSPATH, "latin1"),
};
fs.writeFileSync(process.env.CCCP_SETTINGSPATH, "rewritten by the game");
fs.appendFileSync(process.env.FAKE_GAME_DIARY, `${JSON.stringify(seen)}\n`);
(BEHAVIOURS[behaviour] ?? play)();
