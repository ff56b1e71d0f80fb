# The words of the course and the syntax page. Capitals, spaces and a plural ending make no difference to a look-up.
# `also` holds other words for the same thing, and `see` the names of the game or of the checker to look up next.
tab:
  also: [indent, indentation, tab key, arrow, →]
  means: >-
    The gap that the Tab key makes, left of Q on most keyboards. A line belongs to the nearest line above it that has
    one tab fewer, and spaces will not do. Lessons and reports draw a tab as →: press Tab there, and never type or
    paste the arrow.
  example: "MuzzleOffset = Vector\n\tX = 9\n\tY = -1"
  see: [space-indent]
comment:
  also: [//]
  means: A note for people, which the game skips. It runs from // to the end of the line, even in the middle of a text.
  example: "// A light gun.\nMass = 2 // Kilograms."
TODO:
  means: A comment that marks something still to do. The course puts one beside each task. The game skips it.
ini:
  also: [.ini, ini file, config file]
  means: >-
    A plain text file whose name ends in .ini, which Notepad can edit. A mod describes its things in such files, with
    one Key = Value on each line.
  see: [IncludeFile]
rte:
  also: [.rte, mod folder]
  means: >-
    The ending of a mod's folder, as in MyMod.rte. The game looks for such folders in its Mods folder, and reads the
    Index.ini of each.
  see: [DataModule]
include:
  means: >-
    To have the game read another ini file at that point. It opens only Index.ini by itself, so each of your other
    files needs such a line.
  example: IncludeFile = MyMod.rte/Guns.ini
  see: [IncludeFile]
class:
  means: >-
    A kind of thing that the game knows, such as HDFirearm (a gun) or ADoor (a door). The class decides which
    properties a thing can have. A mod cannot add classes: it makes presets of them.
  example: "// Magazine is the class.\nAddAmmo = Magazine\n\tCopyOf = Magazine Pistol\n\tPresetName = Long Clip"
property:
  also: [key]
  means: >-
    One setting of a thing, written Key = Value. The key is the property's name, and capitals count. To list the
    properties of a class, explain the class.
  example: RateOfFire = 300
  see: [HDFirearm]
value:
  means: >-
    What stands after the = of a line. Each property takes one kind: a whole number, a decimal, a switch, text, a
    path, or a class whose own lines follow. Write no unit after a number.
  example: Mass = 1.5
object:
  also: [thing, block]
  means: A line that names a class, with all the deeper lines under it. One object can hold others, as a gun holds a magazine.
  example: "Magazine = Magazine\n\tCopyOf = Magazine Pistol"
preset:
  means: >-
    A thing that has a PresetName. Once the game has read it, later lines can copy it by that name. The game's own
    guns, soldiers and materials are presets too.
  example: "AddAmmo = Magazine\n\tCopyOf = Magazine Pistol\n\tPresetName = Long Clip"
  see: [PresetName, CopyOf]
copy:
  means: >-
    A thing that starts as a preset of the same class, so that you write only what differs. CopyOf comes first, since
    it wipes the lines above it. Give each copy that you change a name of its own.
  example: "AddAmmo = Magazine\n\tCopyOf = Magazine Pistol\n\tPresetName = Long Clip\n\tRoundCount = 30"
  see: [CopyOf]
stock:
  means: What comes with the game, in folders such as Base.rte. A mod can copy stock presets, and use stock pictures and sounds.
whole number:
  also: [number, integer]
  means: A number with no point in it, such as 300 or -2. Where a property takes one, 300.5 is a mistake.
  example: RateOfFire = 300
decimal:
  means: A number that may have a fraction. Write it with a point, never a comma, and with no unit after it.
  example: Mass = 1.5
switch:
  means: A property that is on or off. Write 1 for yes and 0 for no, not a word.
  example: FullAuto = 1
text:
  also: [quote]
  means: >-
    A value made of words, which runs to the end of the line or to a //. It needs no quotes: the game would keep them
    as part of the text.
  example: Description = Goes bang.
path:
  means: Where a file is. It starts with the mod's folder, has forward slashes, and matches every capital of the real names.
  example: "SpriteFile = ContentFile\n\tFilePath = MyMod.rte/Gun.png"
  see: [FilePath]
pixel:
  means: One dot of a picture. The game measures lengths in pixels, and a metre is 20 of them.
millisecond:
  also: [ms]
  means: A thousandth of a second. Most times are given in milliseconds, so a second and a half is 1500.
  example: ReloadTime = 1500
offset:
  also: [point]
  means: >-
    A place, counted in pixels from another, most often from the centre of a thing. X grows to the right and Y grows
    downwards, so up is negative.
  example: "MuzzleOffset = Vector\n\tX = 9\n\tY = -1"
  see: [Vector]
angle:
  also: [degree]
  means: How far something is turned, counted anticlockwise. A whole turn is 360 degrees.
  example: "Rotation = Matrix\n\tAngleDegrees = 90"
  see: [AngleDegrees, Matrix]
sprite:
  also: [picture]
  means: >-
    The picture of a thing. It faces right, and uses only the colours of the game's palette. ccmod sprite FILE converts
    what a paint program saves.
  example: "SpriteFile = ContentFile\n\tFilePath = MyMod.rte/Gun.png"
  see: [SpriteFile]
palette:
  also: [8-bit, magenta]
  means: >-
    The 256 numbered colours that the game draws with. An 8-bit picture stores those numbers, and colour 0, magenta
    (bright pink), is see-through. ccmod sprite FILE converts a picture to the palette.
frame:
  also: [animation]
  means: >-
    One picture of an animation. Each frame is a file whose name ends in a number, from 000 up: Gun000, Gun001. Leave
    the number out of the path, since the game adds it.
  example: "SpriteFile = ContentFile\n\tFilePath = MyMod.rte/Gun.png\nFrameCount = 2"
  see: [FrameCount, SpriteAnimMode]
muzzle:
  means: The end of a gun's barrel, where its bullets appear. The preview marks it on the gun's picture.
  example: "MuzzleOffset = Vector\n\tX = 9\n\tY = -1"
  see: [MuzzleOffset]
grip:
  means: The point of a gun that the soldier's hand holds. It is the gun's joint, and the preview marks it.
  see: [HDFirearm.JointOffset]
ammunition:
  also: [ammo]
  means: What a gun fires. The gun holds a Magazine, the magazine holds Rounds, and each round names the particle that flies.
  see: [Magazine, Round]
particle:
  means: A small loose thing, such as a bullet, a spark or a puff of smoke. It is a single dot, or has a sprite.
  see: [MOPixel, MOSParticle]
joint:
  means: >-
    The point by which a part is fixed to its parent. The part's JointOffset is laid on the parent's ParentOffset, and
    a blow harder than its JointStrength tears it off.
  see: [JointOffset, JointStrength]
parent:
  also: [child, children, part]
  means: >-
    A parent is a thing that carries others, which are its parts or children. A gun is the parent of its scope, which
    moves and turns with it.
  see: [Attachable, ParentOffset]
blow:
  also: [impulse]
  means: How hard a hit is, as mass times speed (kg m/s). A blow can tear a part off, or break a thing into gibs.
  see: [JointStrength, GibImpulseLimit]
gib:
  means: >-
    A piece that flies off when a thing is destroyed. A thing breaks into its gibs after too many wounds, or too hard
    a blow.
  see: [AddGib, GibWoundLimit, GibImpulseLimit]
wound:
  means: >-
    The hole that a bullet leaves in a thing. It is a small emitter, which can give off blood or sparks and do damage.
    Too many wounds break the thing into gibs.
  see: [AEmitter, EntryWound, GibWoundLimit]
leaf:
  also: [leaves]
  means: >-
    The part of a door that moves and blocks the way. It is an Attachable, which the motor moves between ClosedOffset
    and OpenOffset.
  see: [ADoor.Door]
motor:
  means: The part of a door that stays in place and moves the leaf. It is the ADoor itself.
  see: [ADoor]
ray:
  means: >-
    The line along which a door's sensor watches for soldiers. It starts at StartOffset, and SensorRay is the step from
    there to its end.
  see: [SensorRay]
terrain:
  also: [ground]
  means: The ground of a scene, which can be dug. It is a picture in which each colour number stands for a material.
  see: [SLTerrain, Material]
preview:
  means: A web page that shows what is in a mod, without starting the game. ccmod preview writes it.
checker:
  means: The command ccmod check. It reads a mod as the game would, and shows each mistake with its line and its cure.
encoding:
  also: [UTF-8, UTF-16, ANSI]
  means: >-
    The way that a file stores its letters. In Notepad's Save As window choose UTF-8 or ANSI, and not UTF-16 or
    "UTF-8 with BOM". ccmod check --fix mends both of those.
byte order mark:
  also: [BOM, UTF-8 with BOM]
  means: >-
    An invisible mark, BOM for short, that some editors put at the very start of a file. The game takes it for part of
    the first line. In Notepad, save as UTF-8 and not "UTF-8 with BOM", or run ccmod check --fix.
