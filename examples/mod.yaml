# yaml-language-server: $schema=../data/blueprint.schema.json
# Every kind in one mod. Build it with: ccmod build examples/mod.yaml
mod:
  name: Iron Works
  description: A foundry, its guards and their tools.

macros:
  carbine: { kind: rifle, rounds: 24, rateOfFire: 500 }
  scoped:
    params: { shots: 5 }
    kind: sniper
    rounds: $shots
    parts:
      - attachable: $name Scope
        shape: scope

things:
  - gun: Rivet Gun
    use: carbine
    rateOfFire: 650
    parts:
      - attachable: Bayonet
        shape: blade

  - gun: Long Nail
    use: scoped
    with: { shots: 3 }

  - scene: Slag Fields
    kind: hills
    ore: Slag
    parts:
      - debris: Slag Lumps
        material: Slag
      - backdrop: Far Crags
        kind: crags
      - terrain-object: Foundry
        parts:
          - door: Foundry Gate
            housing: no
            at: [-84, -24]
            parts:
              - emitter: Gate Smoke
                kind: smoke
      - hazard: Scrap Saw
        kind: saw
      - arena: Shift Change
      - mission: Night Shift

  - material: Slag
    colour: "#6b4a3a"
