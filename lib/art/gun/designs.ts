import type { Sheet } from "./sheet.ts";

export const GUN_KINDS = ["pistol", "smg", "rifle", "shotgun", "sniper", "launcher"] as const;
export type GunKind = (typeof GUN_KINDS)[number];

export interface Design {
	/** Joined end to end, from the butt to the muzzle. */
	readonly parts: readonly Sheet[];
	/** Mounted above the grip. */
	readonly sight?: Sheet;
	/** Hangs from M. In a gun with no M it lies out of sight until a reload drops it. */
	readonly magazine: Sheet;
	/** Its furniture is painted metal, never wood. */
	readonly isPainted?: boolean;
}

const STOCK = `
	  .......  .......  ......  cccc..  ..ddc..  ......  .......
	> ....ccc  ycccccc  z33333  bbbbzz  ycccccc  ycdccc  ccdc..c
	  cdccbbb  ybbbbaa  y....1  baa..x  yb..bba  ybbbba  bbbbbbb
	  bbbbaa.  ybba...  y.221.  ba....  ybbbaa.  xbaa..  bbbaaa.
	  baa....  xa.....  x1....  ......  xaa....  xa....  aa.....`;

const SIGHT = `
	  .  .  ....  ......  .zzzy.  .....
	  .  .  .yzo  .zzzzy  .y..x.  .....
	  .  .  .xy.  .x...x  ......  .z.z.
	  .  .  ....  ......  ......  .....
	> .  .  ....  ......  ......  .....`;

export const CLIP: Sheet = `
	> 3
	  2`;

export const DESIGNS: Readonly<Record<GunKind, Design>> = {
	pistol: {
		parts: [
			`
			  .y....  ......  y.....  ..zy..  .yzzy.  .y....
			  343443  y34443  .33443  .343E3  334443  344433
			> 2121E2  .212E2  .21E11  222222  2+22E2  21212E
			  .yyyyy  yyyyyy  .c2332  .yyxy.  1yyyyy  .bbbbb
			  .cb.x.  .cb.x.  cb.x..  .cb.x.  .cb.x.  .cb.a.
			  cGa...  cGa...  cG....  cGa...  .Ga...  .Ga...
			  ba....  bba...  ba....  ba....  .ba...  bba...`,
			`
			  ..y  ...y  ....y  ...y.  ....  ......  ...
			  333  3333  33333  3..z.  3434  33.zzy  33.
			> 222  2221  22221  2zzzy  2121  22yyyx  22z
			  yx.  yyx.  1....  .....  yy+.  yx....  x..`,
		],
		magazine: CLIP,
	},
	smg: {
		parts: [
			`
			  .  ....  .....  ....  ccc.  .....
			> y  zzzz  z3333  cccc  bbby  ...cc
			  x  y...  y...1  bbba  ba..  cccbb
			  .  x...  x221.  ba..  a...  bbaa.`,
			`
			  y.......  .z...y..  ........  .yzzzy..  ..y.....
			  34443333  33443333  .3443443  34333343  33444433
			> 2222EE22  212122E2  2222E122  2+222E22  2211E222
			  1111111M  yyyyyyMy  1bbb11M1  111111M1  .bbbbbMb
			  .cb.x...  .cb.x...  .cb.x...  cb.x....  .cb.a...
			  cG......  .Ga.....  cGa.....  Ga......  cG......
			  ba......  .ba.....  ba......  ba......  ba......`,
			`
			  ...y  ..y.  ....  ..z  ....y
			  3333  ccc3  zyzy  333  33333
			> 2121  bbb2  yxyx  222  21212
			  1S1.  aSa.  .cb.  cSb  .bSa.
			  ....  ....  .Sa.  .ba  .....
			  ....  ....  .ba.  ...  .....`,
			`
			  ..  ...  .zzzy  .y
			> zy  zzy  yyyyx  zy
			  ..  ...  .....  ..`,
		],
		magazine: `
			> zy  zy.  32  .zy.
			  zy  zy.  32  z33y
			  yx  zy.  21  y21x
			  zy  .yx  32  .xx.
			  yx  .yx  +-  ....`,
	},
	rifle: {
		parts: [
			STOCK,
			`
			  .......y.  y........  .........  .y.y.y.y.  .........
			  .34433333  334443333  .3444333y  333343333  ..3443333
			> 22222EE22  2222E1222  22121E222  2+2222E22  c2222E122
			  112111M11  111111M11  yyyyyyMyy  1bbb11M11  bbbbbbMbb
			  .cb.x....  .cb.x....  .cb.x....  .cb.x....  .cb.x....
			  cGa......  cG.......  cGa......  .Ga......  cG.......
			  ba.......  ba.......  ba.......  .ba......  ba.......`,
			`
			  .......  ......y  ......  .y.y.y  ......  .......
			  cdccyzz  ccccc.y  333333  cccccc  zzzzzy  cdccc3.
			> bbbbyyy  bababyz  212121  bxbxbb  cdcccy  bbbbb2z
			  aSaa...  aSaaa..  bSbba.  aaaaa.  bSbaa.  aSaaa1.
			  .......  .......  ......  .Sa...  ......  .......
			  .......  .......  ......  .ba...  ......  .......`,
			`
			  ..y.  .....  ...  ...zy  .y...
			> zzzy  zzz33  zz3  zzzyx  zzzzy
			  ....  .....  ...  .....  .....`,
		],
		sight: SIGHT,
		magazine: `
			> zyx.  321  cba.  zyx  321.
			  zyx.  321  cba.  zyx  321.
			  zyx.  211  cba.  zxx  321.
			  .zyx  321  .cba  ++-  .221
			  .yx.  ...  .ba.  ...  .11.`,
	},
	shotgun: {
		parts: [
			`
			  ......  ......  ......  .....  ......
			> ......  ....cc  ycdccc  ..ccc  z33333
			  ..cdcc  cdccbb  ybbbba  cdbbb  y...21
			  cdbbba  bbbbaa  xbaa..  bbaa.  y221..
			  bbaa..  baa...  xa....  aa...  x1....`,
			`
			  ........  .y......  y.......  ........
			  ..344433  ..334443  34443333  .3444333
			> .3222EE2  c2212E22  222EE222  2+-+2EE2
			  cb211111  bb111111  11111111  11111111
			  Ga.x....  Ga.x....  .cb.x...  .cb.x...
			  ........  ........  cGa.....  cG......
			  ........  ........  ba......  ba......`,
			`
			  .........y  ..........+  ........y.  ..........  ........y
			> 3333333333  zzzzzzzzzzz  3434343zzz  3444333333  zzzzzzz33
			  ycdcdcyyy.  xcdccccxyy.  ycccccyyyx  2222222221  cdcccyy21
			  .aSaba....  .bSbbaa....  .bSbba....  bSbba.....  bSaba....`,
		],
		magazine: `
			> ++-*`,
	},
	sniper: {
		parts: [
			STOCK,
			`
			  .344433y.  ..34443..  334443333  .y3443333
			> 2222E2222  cc22zE2cc  2122EE222  c222E1222
			  111111M11  bbbbbbMbb  yyyyyyMyy  bbbbb1M1b
			  .cb.x....  cba.x....  .cb.x....  .cb.a....
			  cGa......  bG.......  cG.......  cGa......
			  ba.......  .........  ba.......  ba.......`,
			`
			  ......  333333.  .......  cccccc  .......
			> cdcccc  212121z  zzzzzyz  bxbxbb  3443333
			  bSbbaa  bSbbaa.  cSbbaxa  aSaaa.  bSbba.x
			  ......  .......  .......  ......  ...yyy.`,
			`
			  .......zy  ..........  ....zzzzy  .......y.  ......3.3
			> zzzzzzzyx  zzzzzzzz33  zzzzyyyyx  z3zzzzzzz  zzzzzz222
			  .........  .xyyy.....  .........  .........  ......1.1`,
		],
		sight: `
			  zy...zzy  ......zz.  ...z....  3...343
			  yyzzzyyo  zzzzzzyyo  zzzzzzzo  2333221
			  ..x.x...  ..x..x...  .x...x..  .x..x..
			  ........  .........  ........  .......
			> ........  .........  ........  .......`,
		magazine: `
			> zyx  321  zy
			  zyx  321  zy
			  yxx  211  yx`,
	},
	launcher: {
		parts: [
			`
			  z........  .........  33.......  zz.cccc.  .........
			  yz.cccccc  zycc*cccc  2233..ccc  yycddddc  zzz.ccccc
			  yyzdddddd  zydd*dddd  22233zddd  yycbbbbb  yyyzdd*dd
			> xyybbbbbb  yxbb+bbbb  11222ybbb  xxbbbbbb  yxyybb+bb
			  xx.aaaaaa  xwaa-aaaa  1111..aaa  xxaaaaaa  xxx.aa-aa
			  x........  ....xyyx.  11.......  ....xyx.  .........`,
			`
			  333333333  ccccccccc  c3333333c  3cccccc33
			  444443444  dzdddddzd  d4343434d  4ddddd344
			> 222222222  bybb++byb  b2121212b  2bxbxbb22
			  111111111  axaaaaaxa  a1111111a  1aaaaaa11
			  .zy.x..zy  .zy.x..zy  .zy.x.yyy  .zy.x..zy
			  .Gx....Sx  zGx....Sx  .Gx....S.  zG.....Sx
			  .yx....yx  yx.......  .yx......  yx.....yx`,
			`
			  ..........z  ........y..  ...........  .......33  ...........3
			  cccc*ccc.zy  ccccccccc33  ccc3333333z  ccccc*344  cc*c.....334
			  dddd*dddzyy  dddd*d*dd44  ddd4z4z4z4y  ddddd*422  dd*dzzzzz442
			> bbbb+bbbyyx  bbbb+b+bb22  bbb2w2w2w2x  bxbxb+222  bb+byyyyy221
			  aaaa-aaa.xx  aaaa-a-aa11  aaa1111111x  aaaaa-111  aa-axxxxx111
			  ..........x  ...........  ...........  .......11  ...........1`,
		],
		sight: `
			  .zzzo  .....z  .zzy..  ......
			  .yx..  .z...y  .yyxo.  zzzzzy
			  .....  ......  ......  ......
			  .....  ......  ......  ......
			> .....  ......  ......  ......`,
		magazine: `
			> 3443*
			  2112-`,
		isPainted: true,
	},
};

export const ROCKET: Sheet = `
	  y......  zy......  y...cc..
	  z3443*.  .yccdc*.  zyzcddc.
	> y2222++  .xbbbb++  yxybbbb+
	  x......  xx......  x...aa..`;
