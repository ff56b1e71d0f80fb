import { apply, type PlanOptions, plan } from "../../lib/api.ts";

/** Plans, checks and writes one thing, in this process. `mod` is the mod's folder, which need not exist. */
export async function generate(
	mod: string,
	kind: string,
	name: string,
	answers: Record<string, unknown> = {},
	options: PlanOptions = {},
) {
	const planned = await plan(kind, name, { mod, answers, ...options });
	apply(planned);
	return planned;
}
