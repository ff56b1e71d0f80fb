import { ChangedMeanwhile, commit } from "../mod/writing/commit.ts";
import { clearAbandonedStaging } from "../mod/writing/staging.ts";
import { review } from "./review.ts";
import type { Workshop } from "./workshop.ts";

const MOST_ATTEMPTS = 20;

/** Plans, checks and writes. If another run changes the mod meanwhile, it plans again on top of that. */
export async function planAndWrite(
	folder: string,
	makePlan: () => Promise<Workshop>,
	{ dryRun }: { readonly dryRun: boolean },
): Promise<Workshop> {
	for (let attempt = 1; ; attempt++) {
		if (!dryRun) clearAbandonedStaging(folder);
		const workshop = await makePlan();
		review(workshop);
		try {
			if (!dryRun) commit(folder, workshop.plan.changes(), workshop.plan.expected());
			return workshop;
		} catch (error) {
			if (!(error instanceof ChangedMeanwhile) || attempt === MOST_ATTEMPTS) throw error;
		}
	}
}
