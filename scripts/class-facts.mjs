// Brings the two versions' class tables into the one shape that lib/game/schema.ts describes.

/** Text that the game reads with ReadPropValue, which drops all up to a first "=". Other text is taken whole. */
const CUT_AT_EQUALS = {
	community:
		/\.(CopyOf|PresetName|InstanceName|AddLine|AddPresetNameEntry)$|^(Entity|DataModule)\.Description$|^(ContentFile|MovableObject|GAScripted|BuyMenuTheme|Sound\w+)\./,
	classic: /\.CopyOf$|^(ContentFile|LoadoutEntry)\./,
};

const loadoutSlots = (base) => ({
	DeliveryCraft: { ...base, class: "ACraft" },
	AddCargoItem: { ...base, class: "MovableObject" },
});

/** What each class's ReadProperty shows, and the reference tables leave out. */
const ADDITIONS = {
	community: {
		ADoor: { OpenAngle: { min: 0 }, ClosedAngle: { min: 0 } },
		Attachable: { AddPieSlice: { nullFails: true } },
		GAScripted: { AddPieSlice: { nullFails: true } },
		GlobalScript: { AddPieSlice: { nullFails: true } },
		HeldDevice: { PickupableBy: { forgiving: true } },
		DataModule: { FactionBuyMenuTheme: { forgiving: true } },
	},
	classic: {
		Round: { Particle: { nullFails: true } },
		Emission: { EmittedParticle: { nullFails: true } },
		Gib: { GibParticle: { nullFails: true } },
		SOPlacer: { PlacedObject: { nullFails: true } },
		Actor: { AddInventory: { nullFails: true } },
		Scene: { AddBackgroundLayer: { nullFails: true } },
		TDExplosive: { AddParticles: { nullFails: true } },
		HDFirearm: { Magazine: { otherClassFails: true } },
		Loadout: loadoutSlots({ blocks: { "*": "LoadoutEntry" } }),
		Material: { Index: { ctype: "unsigned char" } },
	},
};

const LOADOUT_ENTRY = {
	parent: null,
	entity: false,
	concrete: false,
	pseudo: true,
	maxChildren: 1,
	properties: { PresetName: { type: "reference" } },
};

export function trimClasses(classes, target) {
	const inMods = Object.entries({ ...classes, LoadoutEntry: LOADOUT_ENTRY }).filter(
		([, facts]) => facts.inMods !== false && !facts.scope && !facts.note?.includes("treat it as unavailable"),
	);
	return Object.fromEntries(inMods.map(([name, facts]) => [name, trimClass(name, facts, target)]));
}

function trimClass(name, facts, target) {
	const { parent, entity, concrete, pseudo, maxChildren, defaultOverrides } = facts;
	const any = facts.anyProperty ?? facts.anyOtherProperty;
	const properties = Object.entries(facts.properties)
		.filter(([, property]) => !property.unusable && !property.invalid && !property.conventional)
		.map(([key, property]) => [
			key,
			{ ...trimProperty(name, key, property, target), ...ADDITIONS[target][name]?.[key] },
		]);
	return {
		parent,
		isA: facts.cppParent ?? facts.isA,
		entity,
		concrete,
		pseudo,
		maxChildren,
		defaultOverrides,
		anyProperty: any && { ...trimProperty(name, "", any, target), ...(any.type === "object" && { nullFails: true }) },
		properties: Object.fromEntries(properties),
	};
}

function trimProperty(className, key, { note, deferred, format, unsigned, labels, ...property }, target) {
	if (labels) return { ...property, type: "int", values: undefined, meanings: { ...labels } };
	if (unsigned) return { ...property, ctype: "unsigned int", max: undefined };
	const isText = ["string", "reference", "path"].includes(property.type);
	return {
		...property,
		...(isText && !CUT_AT_EQUALS[target].test(`${className}.${key}`) && { verbatim: true }),
		...(/^Script(Path|File)$/.test(key) && { kind: "lua" }),
	};
}
