import { expect, test } from "vitest";
import { Bitmap } from "../../lib/art/bitmap.ts";
import { encodeImage, encodePng } from "../../lib/art/image/encode.ts";
import { RULES } from "../../lib/check/catalogue/all.ts";
import type { Rule } from "../../lib/check/catalogue/rule.ts";
import { checkMod } from "../../lib/check/check.ts";
import { formatDiagnostics } from "../../lib/check/report/text.ts";
import { targetNamed } from "../../lib/game/target.ts";
import { toBytes } from "../../lib/ini/bytes.ts";
import { GUN, image, modOf, trueColourBmp } from "./support.ts";

/** The files that the examples speak of. */
const GIVEN = {
	"Ground.png": image("community", 99),
	"Photo.bmp": trueColourBmp(),
	"Pastel.png": encodePng(new Bitmap(2, 2), [[250, 200, 200]]),
	"Plank.png": encodeImage(new Bitmap(40, 4), targetNamed("community"), "sprites"),
	"Empty.png": "",
	"Empty.wav": "",
	"Gun.lua": "",
	"Long.lua": `-- ${"long ".repeat(110)}`,
	"Raid.lua": 'local vault = scene:GetArea("Vault")',
};

function checkExample({ wrong = "", inIndex, given }: Rule) {
	const files = modOf({
		...GIVEN,
		"Things.ini": given ? GUN : "Author = Me\n",
		[inIndex ? "Index.ini" : "Things.ini"]: toBytes(wrong),
	});
	return { files, ...checkMod(files, { target: targetNamed("community") }) };
}

const rules = Object.entries(RULES);

test.for(rules.filter(([, { wrong }]) => wrong))("the example of %s breaks that rule and no other", ([id, rule]) => {
	const { diagnostics } = checkExample(rule);
	expect(diagnostics.map((diagnostic) => diagnostic.rule)).toEqual([id]);
	expect(rule.severities).toContain(diagnostics[0]?.severity);
	if (!rule.fixes) expect(diagnostics[0]?.isFixable).toBe(false);
});

function section([id, rule]: [string, Rule]) {
	const { files, diagnostics } = checkExample(rule);
	const example =
		rule.wrong && `\`\`\`text\n${rule.wrong}\`\`\`\n\n\`\`\`text\n${formatDiagnostics(diagnostics, files)}\n\`\`\``;
	const given = rule.given && `Example: ${rule.given}`;
	return [`## ${id}`, rule.summary, rule.fixes && `With \`--fix\`: ${rule.fixes}`, given, example]
		.filter(Boolean)
		.join("\n\n");
}

test("docs/rules.md is what the rules say of themselves", async () => {
	const rows = rules.map(
		([id, { severities, fixes }]) => `| [${id}](#${id}) | ${severities.join(" or ")} | ${fixes ? "yes" : ""} |`,
	);
	const page = [
		"# Rules",
		"Every rule of [`ccmod check`](check.md). Where a rule has two severities, what the game does with the mistake decides. `npm run docs` writes this page from `lib/check/catalogue/`, and each report below is the check's own output.",
		["| Rule | Severity | `--fix` |", "|---|---|---|", ...rows].join("\n"),
		...rules.map(section),
	];
	await expect(`${page.join("\n\n")}\n`).toMatchFileSnapshot("../../docs/rules.md");
});
