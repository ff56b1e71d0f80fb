import { BELL, BURNER, CHIMNEY, ELECTRODE, type NozzleDesign } from "../../lib/art/part/nozzle.ts";

/** One sort of particle. Its figures are multiples of the emitter's own. */
interface Stream {
	readonly className: "MOPixel" | "MOSParticle";
	/** A stock preset that every game version has. */
	readonly particle: string;
	/** Its share of the emitter's rate. */
	readonly share: number;
	readonly speed?: number;
	/** A copy of the particle that lasts longer than the stock one. */
	readonly longer?: { readonly label: string; readonly lifeTime: number };
	readonly pushes?: boolean;
	readonly comment: string;
}

interface Effect {
	readonly nozzle: NozzleDesign;
	readonly description: string;
	readonly direction: string;
	/** Particles a minute. */
	readonly rate: number;
	/** In m/s. */
	readonly speed: number;
	/** In degrees to each side. */
	readonly spread: number;
	readonly streams: readonly Stream[];
}

export const EFFECTS = {
	smoke: {
		nozzle: CHIMNEY,
		description: "Gives off a plume of smoke.",
		direction: "up",
		rate: 1200,
		speed: 8,
		spread: 15,
		streams: [
			{
				className: "MOSParticle",
				particle: "Small Smoke Ball 1",
				share: 0.6,
				longer: { label: "Puff", lifeTime: 1500 },
				comment: "Puffs that rise.",
			},
			{ className: "MOSParticle", particle: "Tiny Smoke Ball 1", share: 0.4, comment: "Wisps at the mouth." },
		],
	},
	sparks: {
		nozzle: ELECTRODE,
		description: "Throws a shower of sparks.",
		direction: "forward",
		rate: 3000,
		speed: 12,
		spread: 30,
		streams: [
			{
				className: "MOPixel",
				particle: "Spark Yellow 2",
				share: 0.6,
				longer: { label: "Spark", lifeTime: 350 },
				comment: "Sparks that fly far.",
			},
			{ className: "MOPixel", particle: "Spark Yellow 1", share: 0.4, comment: "Bright ones at the tip." },
		],
	},
	flame: {
		nozzle: BURNER,
		description: "Breathes a jet of fire.",
		direction: "forward",
		rate: 4200,
		speed: 14,
		spread: 6,
		streams: [
			{ className: "MOSParticle", particle: "Fire Puff Small", share: 0.4, comment: "The fire." },
			{
				className: "MOSParticle",
				particle: "Side Thruster Blast Ball 1 Glow",
				share: 0.3,
				comment: "Its glowing core.",
			},
			{
				className: "MOPixel",
				particle: "Flame Hurt Particle",
				share: 0.3,
				longer: { label: "Heat", lifeTime: 200 },
				comment: "Unseen heat that burns enemies.",
			},
		],
	},
	thruster: {
		nozzle: BELL,
		description: "Pushes what it is fixed to, like a rocket.",
		direction: "down",
		rate: 3600,
		speed: 18,
		spread: 6,
		streams: [
			{
				className: "MOPixel",
				particle: "Jetpack Blast 2",
				share: 0.5,
				pushes: true,
				comment: "The exhaust. More or faster particles push harder.",
			},
			{
				className: "MOSParticle",
				particle: "Side Thruster Blast Ball 1 Glow",
				share: 0.5,
				speed: 0.5,
				comment: "The flame.",
			},
		],
	},
} as const satisfies Record<string, Effect>;

type EffectName = keyof typeof EFFECTS;

export interface Flow {
	readonly kind: EffectName;
	readonly rate: number;
	readonly speed: number;
	readonly spread: number;
}

interface Emission extends Stream {
	readonly rate: number;
	readonly slowest: number;
	readonly fastest: number;
	readonly radians: number;
}

const SLOWEST_SHARE = 0.6;

export function emissionsOf({ kind, rate, speed, spread }: Flow): Emission[] {
	return EFFECTS[kind].streams.map((stream: Stream) => {
		const fastest = speed * (stream.speed ?? 1);
		const radians = Number(((spread * Math.PI) / 180).toFixed(2));
		return { ...stream, rate: rate * stream.share, slowest: SLOWEST_SHARE * fastest, fastest, radians };
	});
}
