import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { type Browser, chromium, type Locator } from "playwright-core";
import { afterAll, expect, onTestFinished, type TestContext, test } from "vitest";
import { writePreview } from "../../lib/preview/preview.ts";
import { scratch, shared } from "../support/folders.ts";
import { generate } from "../support/generate.ts";
import { CLI } from "../support/run.ts";
import { angle, block, copy, handWritten, image, png, thing, vector } from "./support.ts";

const executablePath = (process.env.PATH ?? "")
	.split(delimiter)
	.flatMap((folder) => ["chromium", "chromium-browser", "google-chrome"].map((name) => join(folder, name)))
	.find(existsSync);

let browser: Browser | undefined;
afterAll(() => browser?.close());

/** Opens a page, and fails the test if it logs an error or asks the network for anything. */
async function open(context: TestContext, file: string) {
	if (!executablePath && process.env.CI !== "true") context.skip("needs Chromium");
	browser ??= await chromium.launch({ executablePath });
	const page = await browser.newPage({
		viewport: { width: 1400, height: 1000 },
		permissions: ["clipboard-read", "clipboard-write"],
	});
	const trouble: string[] = [];
	page.on("pageerror", (error) => trouble.push(error.message));
	page.on("console", (message) => message.type() === "error" && trouble.push(message.text()));
	page.on("request", (request) => /^(file|data):/.test(request.url()) || trouble.push(request.url()));
	onTestFinished(async () => {
		await page.close();
		expect(trouble).toEqual([]);
	});
	await page.goto(pathToFileURL(file).href);
	return page;
}

const previewOf = (context: TestContext, mod: string, game?: string) =>
	open(context, writePreview(mod, { out: scratch(), game }).file);

/** Moves the mouse to the middle of one pixel of a drawn image, counted from the image's top left corner. */
async function pointAt(drawn: Locator, width: number, x: number, y: number) {
	await drawn.scrollIntoViewIfNeeded();
	const box = await drawn.boundingBox();
	if (!box) throw new Error("The image is not shown");
	const size = box.width / width;
	await drawn.page().mouse.move(box.x + (x + 0.5) * size, box.y + (y + 0.5) * size);
}

const FILES = { "Gun.png": png(20, 8, 13), "Part.png": png(4, 6, 14) };
const GUN = thing("HDFirearm", "Rod", "Gun.png", vector("SpriteOffset", -6, -3), vector("MuzzleOffset", 13, -2));

test("pointing at a gun reads out the offset, and a click copies its lines", async (context) => {
	const page = await previewOf(context, handWritten([GUN], FILES));
	await pointAt(page.locator(".art use"), 20, 2, 7);
	expect(await page.locator("output b").textContent()).toBe("X = -4, Y = 4");
	await page.mouse.down();
	await page.mouse.up();
	await page.getByText("Copied", { exact: true }).waitFor();
	expect(await page.evaluate("navigator.clipboard.readText()")).toBe("\t\tX = -4\n\t\tY = 4\n");

	await page.getByTitle("Zoom in").click();
	await pointAt(page.locator(".art use"), 20, 10, 4);
	expect(await page.locator("output b").textContent()).toBe("X = 4, Y = 1");
});

test("the muzzle's mark is on its pixel, and pointing at it lights its lines of ini", async (context) => {
	const page = await previewOf(context, handWritten([GUN], FILES));
	await pointAt(page.locator(".art use"), 20, 19, 1);
	expect(await page.locator(".lit").allTextContents()).toEqual(["\tMuzzleOffset = Vector", "\t\tX = 13", "\t\tY = -2"]);
});

test("on a parent, a point is read out for both the ParentOffset and the JointOffset", async (context) => {
	const part = thing("Attachable", "Sight", "Part.png", vector("JointOffset", 0, 3));
	const gun = `${GUN}\n${block("", copy("AddAttachable", "Attachable", "Sight", vector("ParentOffset", 5, -3)))}`;
	const card = (await previewOf(context, handWritten([part, gun], FILES))).locator("#attachables-sight");
	await pointAt(card.locator(".art use").last(), 4, 0, 0);
	expect(await card.locator("output b").allTextContents()).toEqual(["X = 3, Y = -9", "X = -2, Y = -3"]);
});

test("a door moves by itself, and the slider sets it anywhere between closed and open", async (context) => {
	const motion = [
		vector("ClosedOffset", 0, 10),
		vector("OpenOffset", 8, -30),
		angle("OpenAngle", 270),
		"DoorMoveTime = 200",
	];
	const door = thing("ADoor", "Gate", "Gun.png", copy("Door", "Attachable", "Leaf"), ...motion);
	const page = await previewOf(context, handWritten([thing("Attachable", "Leaf", "Part.png"), door], FILES));
	// The game takes the short way to 270 degrees, a quarter turn clockwise.
	await page.locator('.leaf[transform="translate(8 -30) rotate(90)"]').waitFor();
	await page.getByLabel("How far open").fill("0.5");
	expect(await page.locator(".leaf").getAttribute("transform")).toBe("translate(4 -10) rotate(45)");
	expect(await page.getByLabel("Move").isChecked()).toBe(false);
});

test("pointing at a scene reads out the position and the material", async (context) => {
	const terrain = block("Terrain = SLTerrain", image("BitmapFile", "Map.png"));
	const scene = block("AddScene = Scene", "PresetName = Flat", terrain);
	const page = await previewOf(context, handWritten([scene], { "Map.png": png(3, 2, [0, 0, 0, 10, 2, 10]) }));
	await pointAt(page.locator("image.textures"), 3, 1, 1);
	expect(await page.locator("output > *").allTextContents()).toEqual(["Position", "X = 1, Y = 1", "Gold (2)"]);
});

test("a mistake is shown with the thing that it is in, and its line is marked", async (context) => {
	const page = await previewOf(
		context,
		handWritten([GUN, thing("HDFirearm", "Dud", "Gun.png", "RateOfFier = 5")], FILES),
	);
	expect(await page.locator("#guns-dud .problem.error").textContent()).toContain("RateOfFire");
	expect(await page.locator(".source .error").allTextContents()).toEqual(["\tRateOfFier = 5"]);
	expect(await page.locator("#guns-rod .problem.error").count()).toBe(0);
});

test("names and descriptions stay text", async (context) => {
	const [name, description] = ['"><img alt> & <b>Co', "</script><b>Café</b> &amp; <!--"];
	const page = await previewOf(
		context,
		handWritten([thing("HDFirearm", name, "Gun.png", `Description = ${description}`)], FILES),
	);
	expect(await page.locator("h3").textContent()).toBe(name);
	expect(await page.locator(".card header p").textContent()).toBe(description);
	expect(await page.locator("img").count()).toBe(0);
});

test("a generated mod shows its things, its arena and hazard on the scene, and its mission's flow", async (context) => {
	const mod = join(scratch(), "Iron.rte");
	await generate(mod, "gun", "Pea Shooter");
	await generate(mod, "scene", "Downs", { kind: "plains", width: 1600, height: 800 });
	await generate(mod, "hazard", "Buzz", { kind: "saw", scene: "Downs" });
	await generate(mod, "arena", "Ring", { scene: "Downs" });
	await generate(mod, "mission", "Raid", { scene: "Downs" });
	const page = await previewOf(context, mod);
	expect(await page.locator("#guns-pea-shooter .marks text").allTextContents()).toEqual([
		"Muzzle",
		"Grip",
		"Support",
		"Magazine",
	]);
	const zoneOf = (ink: string) => page.locator(`#scenes-downs .marks > .${ink}:has(.zone) > title`).allTextContents();
	expect([await zoneOf("violet"), await zoneOf("red")]).toEqual([["Ring"], ["Buzz"]]);
	expect(await zoneOf("blue")).toContain("LZ Team 1");
	expect(new Set(await page.locator(".flow .end").allTextContents())).toEqual(new Set(["Victory", "Defeat"]));

	await page.getByLabel("Find by name").fill("pea");
	expect(await page.locator(".card:visible h3").allTextContents()).toEqual(["Pea Shooter"]);
});

test("every gun of chaoscultists.rte is drawn, from images that the browser can read", async (context) => {
	const page = await previewOf(context, shared(context, "mods/current/chaoscultists.rte"), shared(context, "game"));
	const guns = page.locator('.card[id^="guns-"]');
	expect(await guns.count()).toBeGreaterThan(30);
	expect(await guns.filter({ hasNot: page.locator(".art use") }).count()).toBe(0);
	const decodeAll = `Promise.all([...document.querySelectorAll("image")].map((each) => each.decode())).then((all) => all.length)`;
	expect(await page.evaluate(decodeAll)).toBeGreaterThan(100);
});

test("with --watch, the open page follows a save and keeps its zoom, and Ctrl-C leaves only the page", async (context) => {
	const mod = handWritten([GUN], FILES);
	const watcher = spawn(process.execPath, [CLI, "preview", "--watch"], {
		cwd: mod,
		env: { ...process.env, CCMOD_GAME: "" },
	});
	onTestFinished(() => void watcher.kill());
	await once(watcher.stdout, "data");
	const page = await open(context, join(dirname(mod), "Test-preview.html"));
	await page.getByTitle("Zoom in").click();
	const zoomed = await page.locator(".view").getAttribute("viewBox");
	writeFileSync(join(mod, "Things.ini"), GUN.replace("X = 13", "X = 12"));
	await page.getByText("MuzzleOffset 12, -2").waitFor();
	await page.locator(`.view[viewBox="${zoomed}"]`).waitFor();
	await page.close();
	watcher.kill("SIGINT");
	await once(watcher, "exit");
	expect(readdirSync(dirname(mod))).toEqual(["Test-preview.html", "Test.rte"]);
});
