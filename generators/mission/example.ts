/** The flow of a mission that was given none: one stage of each type. */
export const EXAMPLE_STAGES: readonly string[] = [
	"{id: orders, type: briefing, text: The enemy has a generator nearby. Go and see., next: advance}",
	"{id: advance, type: reach, text: Get to the lookout., success: decide, failure: defeat}",
	`{id: decide, type: choice, text: The generator is just ahead. What now?,
		options: [{text: Blow it up, next: sabotage}, {text: Take it for our side, next: hold}]}`,
	"{id: sabotage, type: destroy, text: Destroy the generator., success: escape, failure: defeat}",
	"{id: hold, type: defend, text: Keep the generator running., success: victory, failure: escape}",
	"{id: escape, type: survive, text: They know you are here. Stay alive., seconds: 30, success: victory, failure: defeat}",
].map((stage) => stage.replace(/\s+/g, " "));
