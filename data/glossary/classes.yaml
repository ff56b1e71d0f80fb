# What each class is for. `needs` lists what it cannot work without, and examples are in the Community Project's dialect.
DataModule:
  knownAs: [mod, module]
  purpose: A mod. This word is the first line of Index.ini, and the lines below it name the mod and include its other files.
  needs: [SupportedGameVersion, IncludeFile]
  example: |
    DataModule
    	ModuleName = My Mod
    	SupportedGameVersion = 6.2.2
    	IncludeFile = MyMod.rte/Guns.ini
HDFirearm:
  knownAs: [gun, firearm, weapon]
  purpose: A gun, or any held tool that shoots. HD stands for held device.
  needs: [PresetName, SpriteFile, AtomGroup, Magazine, RateOfFire]
  example: |
    AddDevice = HDFirearm
    	PresetName = Pea Shooter
    	Mass = 2
    	SpriteFile = ContentFile
    		FilePath = MyMod.rte/Gun.png
    	AtomGroup = AtomGroup
    		AutoGenerate = 1
    		Material = Material
    			CopyOf = Military Stuff
    	Magazine = Magazine
    		CopyOf = Magazine Pistol
    	RateOfFire = 300
Magazine:
  purpose: A gun's store of rounds. It is a part of the gun, and drops off at each reload.
  needs: [PresetName, SpriteFile, AtomGroup, RoundCount, RegularRound]
  example: |
    AddAmmo = Magazine
    	CopyOf = Magazine Pistol
    	PresetName = Long Magazine
    	RoundCount = 30
Round:
  purpose: One shot. It says which bullet flies, how many, how fast, and which empty case drops.
  needs: [PresetName, Particle, ParticleCount, FireVelocity]
  example: |
    AddAmmo = Round
    	PresetName = Round Buckshot
    	Particle = MOPixel
    		CopyOf = Particle SMG
    	ParticleCount = 6
    	FireVelocity = 70
MOPixel:
  knownAs: [bullet]
  purpose: A particle of one pixel, such as a bullet, a spark or a drop. MO stands for movable object.
  needs: [PresetName, Mass, Color, Atom]
  example: |
    AddAmmo = MOPixel
    	CopyOf = Particle SMG
    	PresetName = Heavy Bullet
    	Mass = 0.3
MOSParticle:
  purpose: A particle that shows a sprite but collides as one point, such as smoke or an empty case.
  needs: [PresetName, SpriteFile, Atom]
  example: |
    AddEffect = MOSParticle
    	CopyOf = Tiny Smoke Ball 1
    	PresetName = Slow Smoke
    	LifeTime = 2000
MOSRotating:
  purpose: A loose, solid object that tumbles, takes wounds and can be blown apart. It has no joint, so it cannot be attached.
  needs: [PresetName, Mass, SpriteFile, AtomGroup]
  example: |
    AddEffect = MOSRotating
    	CopyOf = Gib Metal Grey Small A
    	PresetName = Heavy Scrap
    	Mass = 4
Attachable:
  purpose: A part that rides on another object by a joint, such as a helmet, a scope or a door's leaf.
  needs: [PresetName, SpriteFile, AtomGroup]
  example: |
    AddEffect = Attachable
    	PresetName = Scope
    	Mass = 0.5
    	SpriteFile = ContentFile
    		FilePath = MyMod.rte/Scope.png
    	AtomGroup = AtomGroup
    		AutoGenerate = 1
    		Material = Material
    			CopyOf = Military Stuff
    	JointStrength = 200
AEmitter:
  knownAs: [emitter]
  purpose: An attachable that gives off particles, such as an engine, a smoking vent or a bleeding wound.
  needs: [PresetName, SpriteFile, AtomGroup, AddEmission, EmissionEnabled]
  example: |
    AddEffect = AEmitter
    	CopyOf = Dent Metal
    	PresetName = Sparking Dent
    	AddEmission = Emission
    		EmittedParticle = MOPixel
    			CopyOf = Spark Yellow 1
    		ParticlesPerMinute = 600
    	EmissionEnabled = 1
Emission:
  purpose: One stream of particles from an emitter. It takes neither PresetName nor CopyOf.
  needs: [EmittedParticle, ParticlesPerMinute]
  example: |
    AddEmission = Emission
    	EmittedParticle = MOPixel
    		CopyOf = Spark Yellow 1
    	ParticlesPerMinute = 600
    	MinVelocity = 2
    	MaxVelocity = 6
ADoor:
  knownAs: [door]
  purpose: A door's motor. It stays pinned in place and moves its leaf when a sensor sees a soldier.
  needs: [PresetName, SpriteFile, AtomGroup, PinStrength, Door, DoorMoveTime, AddSensor, AddToGroup]
  example: |
    AddActor = ADoor
    	CopyOf = Door Slide Long
    	PresetName = Slow Door
    	DoorMoveTime = 3000
Sensor:
  purpose: A straight, invisible line that tells a door when a soldier stands on it.
  needs: [StartOffset, SensorRay]
  example: |
    AddSensor = Sensor
    	StartOffset = Vector
    		X = -30
    		Y = 12
    	SensorRay = Vector
    		X = 0
    		Y = 70
AtomGroup:
  purpose: An object's solid outline, as a ring of points that collide, and the material that it is made of.
  needs: [AutoGenerate, Material]
  example: |
    AtomGroup = AtomGroup
    	AutoGenerate = 1
    	Material = Material
    		CopyOf = Military Stuff
    	Resolution = 4
Atom:
  purpose: One point that collides. A particle has a single one.
  needs: [Material]
  example: |
    Atom = Atom
    	Material = Material
    		CopyOf = Bullet Metal
    	TrailLength = 20
Gib:
  purpose: A kind of piece that flies out when an object is blown apart. Explosions are made of these.
  needs: [GibParticle]
  example: |
    AddGib = Gib
    	GibParticle = MOPixel
    		CopyOf = Spark Yellow 1
    	Count = 5
    	MaxVelocity = 10
Material:
  purpose: A substance. It sets how hard ground is to dig, and how objects bounce and are pierced.
  needs: [PresetName, Index, StructuralIntegrity]
  example: |
    AddMaterial = Material
    	CopyOf = Stone
    	PresetName = Soft Stone
    	Index = 90
    	StructuralIntegrity = 60
Color:
  purpose: A colour. The game draws the nearest one in its palette.
  example: |
    Color = Color
    	R = 255
    	G = 200
    	B = 40
Vector:
  purpose: A pair of numbers, mostly pixels. X grows to the right and Y grows downwards, so up is negative.
  example: |
    MuzzleOffset = Vector
    	X = 9
    	Y = -1
Matrix:
  purpose: An angle, counted anticlockwise, in degrees or in radians.
  example: |
    Rotation = Matrix
    	AngleDegrees = 90
ContentFile:
  purpose: A picture or a sound on disk.
  needs: [FilePath]
  example: |
    SpriteFile = ContentFile
    	FilePath = MyMod.rte/Gun.png
SoundContainer:
  purpose: A sound, made of one file or of several that take turns.
  needs: [AddSound]
  example: &sound |
    FireSound = SoundContainer
    	AddSound = ContentFile
    		FilePath = MyMod.rte/Bang.wav
Sound:
  purpose: A sound, made of one file or of several that take turns.
  needs: [AddSample]
  example: *sound
Scene:
  purpose: A place to play in. It has ground, gravity, backdrops, areas and whatever is placed in it.
  needs: [PresetName, Terrain, GlobalAcceleration, LocationOnPlanet]
  example: |
    AddScene = Scene
    	CopyOf = Ketanot Hills
    	PresetName = Light Hills
    	GlobalAcceleration = Vector
    		X = 0
    		Y = 8
SLTerrain:
  purpose: A scene's ground, built from a picture in which each colour stands for a material. SL stands for scene layer.
  needs: [BitmapFile, BackgroundTexture]
  example: |
    Terrain = SLTerrain
    	PresetName = Flats Terrain
    	BitmapFile = ContentFile
    		FilePath = MyMod.rte/Flats.png
    	WrapX = 1
    	WrapY = 0
    	BackgroundTexture = ContentFile
    		FilePath = MyMod.rte/Dirt.png
SLBackground:
  knownAs: [backdrop, background]
  purpose: A backdrop, such as sky or far hills. Nothing can touch it.
  needs: [BitmapFile]
  example: &backdrop |
    AddBackgroundLayer = SLBackground
    	PresetName = Far Hills
    	BitmapFile = ContentFile
    		FilePath = MyMod.rte/Hills.png
    	WrapX = 1
    	WrapY = 0
SceneLayer:
  purpose: A picture that scrolls with the view. The retail game uses it for backdrops, where the Community Project has SLBackground.
  needs: [BitmapFile]
  example: *backdrop
TerrainFrosting:
  knownAs: [frosting]
  purpose: A coat of one material on top of another, such as grass or snow. It belongs to the terrain, not to the scene.
  needs: [TargetMaterial, FrostingMaterial]
  example: |
    AddTerrainFrosting = TerrainFrosting
    	TargetMaterial = Material
    		CopyOf = Topsoil
    	FrostingMaterial = Material
    		CopyOf = Grass
TerrainDebris:
  knownAs: [debris]
  purpose: Stones, ore or plants, scattered over a terrain each time that its scene starts.
  needs: [DebrisFile, DebrisPieceCount, DebrisMaterial, TargetMaterial]
  example: |
    AddTerrainDebris = TerrainDebris
    	PresetName = Pebbles
    	DebrisFile = ContentFile
    		FilePath = MyMod.rte/Pebble.png
    	DebrisPieceCount = 3
    	DebrisMaterial = Material
    		CopyOf = Stone
    	TargetMaterial = Material
    		CopyOf = Earth
    	DensityPerMeter = 0.5
TerrainObject:
  purpose: A piece that is stamped into the ground and becomes part of it, such as a bunker's room. It can bring children along.
  needs: [PresetName, FGColorFile, MaterialFile]
  example: |
    AddTerrainObject = TerrainObject
    	PresetName = Plinth
    	AddToGroup = Bunker Bits
    	FGColorFile = ContentFile
    		FilePath = MyMod.rte/Plinth.png
    	MaterialFile = ContentFile
    		FilePath = MyMod.rte/PlinthMaterial.png
SOPlacer:
  purpose: Places a child, such as a door or a brain, whenever its terrain object is placed. SO stands for scene object.
  needs: [PlacedObject]
  example: |
    AddChildObject = SOPlacer
    	PlacedObject = Actor
    		CopyOf = Brain Case
    	Offset = Vector
    		X = 0
    		Y = -24
Area:
  purpose: A named region of a scene, made of boxes. Activities use areas for landing zones and goals.
  needs: [Name, AddBox]
  example: |
    AddArea = Area
    	Name = LZ All
    	AddBox = Box
    		Width = 2000
    		Height = 100
Box:
  purpose: A rectangle of an area.
  needs: [Width, Height]
  example: |
    AddBox = Box
    	Corner = Vector
    		X = 200
    		Y = 0
    	Width = 400
    	Height = 100
GAScripted:
  knownAs: [mission, game mode]
  purpose: A game mode or a mission whose rules are a Lua script. GA stands for game activity.
  needs: [PresetName, ScriptPath, LuaClassName]
  example: |
    AddActivity = GAScripted
    	PresetName = Last Stand
    	ScriptPath = MyMod.rte/LastStand.lua
    	LuaClassName = MyModLastStand
GlobalScript:
  purpose: A Lua script that runs in every scripted match, once the player has switched it on.
  needs: [PresetName, ScriptPath, LuaClassName]
Entity: { purpose: The base of everything that can have a PresetName and be copied. }
SceneObject: { purpose: The base of everything that can be placed in a scene. }
MovableObject: { purpose: The base of everything that moves. The game shortens it to MO. }
MOSprite: { purpose: The base of every movable object that shows a picture. }
HeldDevice: { purpose: "Something that a soldier holds, such as a shield. Guns and grenades build on it." }
ThrownDevice: { purpose: Something that a soldier throws. }
TDExplosive: { purpose: A grenade or a bomb. It is blown apart when its fuse runs out. }
PEmitter: { purpose: "A particle that gives off particles, such as a flame. It cannot be attached." }
AEJetpack: { purpose: The emitter that lets a soldier fly. }
Actor: { purpose: "Something with health and a team, such as a brain in a jar. Soldiers, craft and doors build on it." }
AHuman: { knownAs: [soldier], purpose: "A soldier on two legs, with a head and arms." }
ACrab: { purpose: "A walker on four legs, or a fixed gun, with a turret in place of arms." }
ACraft: { purpose: The base of the craft that bring deliveries. }
ACDropShip: { purpose: A craft that hovers on two engines. }
ACRocket: { purpose: "A craft that lands on its legs, or a crate that just falls." }
Arm: { purpose: A soldier's arm. }
Leg: { purpose: A leg of a soldier or of a rocket. }
Turret: { purpose: The part of a crab that aims and holds its guns. }
LimbPath: { purpose: The track that a foot or a hand follows in one stride. }
Activity: { purpose: The base of game modes and editors. }
GameActivity: { purpose: The base of game modes that have teams and a buy menu. }
Loadout: { purpose: A ready-made order of a craft with its cargo. }
Deployment: { purpose: A marker in a scene that turns into a loadout's soldier. }
Icon: { purpose: A named small picture for menus. }
