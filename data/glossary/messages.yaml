# What the game says when it stops. `says` holds the fixed part of each wording, from either version.
# The first entry that matches wins. `names` finds the name in the message, whose quotes have been taken out.
- says: [Over indentation detected]
  cause: >-
    A line has at least two more tabs than the line above it, or a file's first line has a tab. A line may be only one
    tab deeper than the line that it belongs to.
  cure: Take tabs away from that line. Every ini file starts at zero tabs, included files too.
  example: "MuzzleOffset = Vector\n\tX = 9\n\tY = -1"

- says: [Encountered space characters used for indentation]
  cause: A line starts with spaces. Text copied from a web page often does. The game takes only tabs.
  cure: Delete the spaces and press Tab once for each level. ccmod check --fix does it for the whole mod.
  example: "MuzzleOffset = Vector\n\tX = 9\n\tY = -1"

- says: [Could not match property]
  names: { property: 'match property (\w+)' }
  cause: >-
    The class that the line belongs to has no property of that name. It is misspelt (capitals count), or it comes from
    another version of the game, or a wrong number of tabs has handed it to the wrong object.
  cure: Check the spelling. If that is right, count the tabs on this line and on the lines above it.
  example: "SpriteFile = ContentFile\n\tFilePath = MyMod.rte/Gun.png\nFrameCount = 1"

- says: [Property name wasn't followed by a value]
  cause: >-
    The game found text with no equals sign after it. Often that is the leftover of a number: the .5 of a decimal where
    a whole number belongs, the rest of 1,5 or a unit such as kg. It can also be a description that runs over two
    lines, a tab in the middle of a line, a comment that starts with ; or #, or the byte order mark that some editors
    put at the start of a file.
  cure: >-
    Write Key = Value on one line, with a bare number and a point for decimals. Start comments with //. Save as UTF-8,
    not as "UTF-8 with BOM".
  example: "Mass = 1.5 // kg\nRateOfFire = 500"

- says: [Something went wrong reading the line, Stream failed for some reason]
  cause: >-
    A number was expected and something else came: a word such as true, an empty value, or a long dash for a minus sign.
    If it names the first line of Index.ini, the file was saved as UTF-16.
  cure: Write 1 for yes and 0 for no, and give every line a value. Save as UTF-8 or ANSI.
  example: "FullAuto = 1\nMass = 3"

- says: [Could not understand Preset type, suggests allocating an unallocatable type$]
  cause: >-
    A line at zero tabs did not start a named thing. Its class is misspelt, or the block has no PresetName, or a
    property has lost its tab and now stands at the left edge.
  cure: Check the class after the equals sign, give the block a PresetName, and put a tab before each of its properties.
  example: "AddAmmo = Magazine\n\tCopyOf = Magazine Pistol\n\tPresetName = Spare Magazine"

- says: [Wrong type in Reader]
  cause: >-
    A property that opens an object was not given the name of the right class: a path where ContentFile belongs, numbers
    where Vector belongs, or Sound where the Community Project wants SoundContainer. On line 1 of Index.ini it means that
    the file does not start with the word DataModule, often because of a byte order mark.
  cure: Put the class after the equals sign, and the details below it, one tab deeper. Save Index.ini without a BOM.
  example: "SpriteFile = ContentFile\n\tFilePath = MyMod.rte/Gun.png"

- says: [Couldn't find the preset, when trying to do CopyOf, to copy from that hasn't been defined]
  names: { preset: '(?:the preset |instance \()(.{1,200}?)(?: of type|\) to copy)' }
  cause: >-
    CopyOf names a preset that the game has not read yet. The name is misspelt (capitals count), or the preset is of
    another class, or it stands lower down or in a file that is included later, or this version no longer has it.
  cure: Copy the name exactly, and move the preset or its IncludeFile line above the place that copies it.
  example: "Magazine = Magazine\n\tCopyOf = Magazine Pistol"

- says: [Failed to open included data file]
  cause: An IncludeFile line names a file that is not there. Notepad may have saved it as Name.ini.txt.
  cure: Start the path with the mod's folder name, and match every capital. In Explorer, turn on "File name extensions".
  example: "IncludeFile = MyMod.rte/Guns.ini"

- says: [Failed to open data file, 'Failed to find the \S+ Data Module']
  cause: >-
    The mod's folder has no file named exactly Index.ini. It may be index.ini or Index.ini.txt, or unpacking may have
    put the mod in a second folder inside the first.
  cure: Put Index.ini directly in the folder whose name ends in .rte.

- says: [Failed to find image file, Failed to open file prior to reading info, Failed to load debris bitmaps]
  cause: >-
    No picture has that path. With FrameCount or DebrisPieceCount above 1 the game adds 000, 001 and so on to the name,
    and wants them all. A copy takes over its original's FrameCount.
  cure: Start the path with the mod's folder name, match every capital, use no quotes, and leave the frame number out.
  example: "SpriteFile = ContentFile\n\tFilePath = MyMod.rte/Gun.png\nFrameCount = 1"

- says: [Failed to load datafile object, Failed to load Content File]
  cause: A picture or a sound is missing, or is in a form that the retail game cannot read. It reads only plain BMP pictures.
  cure: Check the path and FrameCount. ccmod sprite --target classic converts a picture.

- says: [Failed to load image file, Encountered invalid (PNG|BMP) file signature]
  cause: The file is there but is empty, damaged, or another format under a changed name.
  cure: Save it again from a paint program as PNG, and convert it with ccmod sprite.

- says: [Failed to find file extension]
  cause: A path does not end in .png, .flac or the like. Explorer hides those endings, but the game needs them.
  cure: Add the ending.
  example: "SpriteFile = ContentFile\n\tFilePath = MyMod.rte/Gun.png"

- says: [Failed to find audio file, Failed to load the sound, Failed to create sound]
  cause: A sound file is missing, empty or in a format that the game does not play.
  cure: Check the path and its capitals, and save the sound as WAV, OGG or FLAC.

- says: [File stream ended with an open block comment]
  cause: A comment starts with /* and is never closed, so it swallows the rest of the file.
  cure: Close it with */, or start each line of it with // instead.

- says: [Encountered empty AtomGroup, No AtomGroup defined]
  cause: A gun, part or door has no AtomGroup, so the game does not know its outline.
  cure: Add one, and let the game trace it from the sprite.
  example: "AtomGroup = AtomGroup\n\tAutoGenerate = 1\n\tMaterial = Material\n\t\tCopyOf = Military Stuff"

- says: [Reading of a preset instance]
  cause: The block was read to its end but lacks something that its class needs, most often a SpriteFile.
  cure: Ask ccmod explain about the class that the message names. It lists what the class needs.

- says: [Tried to AddAttachable a non-Attachable type]
  cause: AddAttachable was given a class that has no joint, such as MOSRotating, a particle or a soldier.
  cure: Make the part an Attachable or an AEmitter, both where it is defined and where it is attached.

- says: [suggests allocating an unalloca]
  cause: A Particle, EmittedParticle or GibParticle line found nothing. Its class is misspelt, or it names no preset.
  cure: Give the class exactly, and below it a CopyOf of an earlier preset.
  example: "GibParticle = MOPixel\n\tCopyOf = Spark Yellow 1"

- says: [Door (Open|Closed)Angle cannot be less than 0]
  cause: A door's angle is negative.
  cure: Add 360 to it. A quarter turn clockwise is 270.
  example: "OpenAngle = Matrix\n\tAngleDegrees = 270"

- says: [Something went wrong with reading SceneLayer]
  cause: A backdrop is a SceneLayer, as in old tutorials. The Community Project wants an SLBackground.
  cure: Change the class. ccmod check --fix does it.
  example: "AddBackgroundLayer = SLBackground\n\tCopyOf = Default Sky Layer"

- says: [did not point to a valid file, 'The script path \S* ?was empty']
  cause: A ScriptPath names a Lua file that is not there.
  cure: Start the path with the mod's folder name, and match every capital.

- says: [is already loaded onto this object]
  cause: The same ScriptPath is given twice. A copy already has the scripts of its original.
  cure: Remove the second ScriptPath line.

- says: [Couldn't parse the supported game version, does not specify a supported Cortex Command version]
  cause: SupportedGameVersion is missing from Index.ini, or is not three numbers with points between them.
  cure: Write it in full.
  example: "DataModule\n\tSupportedGameVersion = 6.2.2"

- says: [was developed for (Cortex Command|pre-release)]
  cause: The mod's SupportedGameVersion is newer than the game, or from another series.
  cure: Get the mod's release for your game. Or change the line, and let ccmod check say what else differs.
  example: "DataModule\n\tSupportedGameVersion = 6.2.2"

- says: ['requires \S+ in order to load']
  cause: A Require line names a mod that has not loaded yet. Mods load in the order of their folder names.
  cure: Install and enable that mod, and make sure that its folder name sorts before this one's.

- says: [out-of-bounds Material mapping]
  cause: A material has no Index, or Index 0, which is air.
  cure: Give it a number from 1 to 255 that no stock material has. ccmod material picks one for you.

- says: [material palette \(256 max\) is full]
  cause: All the mods together define more materials than the game has slots for.
  cure: Turn off some mods, or remove AddMaterial blocks that no terrain uses.

- says: [Failed to find matching Material preset]
  cause: An AtomGroup names a material that has no slot, so the thing is made of air.
  cure: Define the material with AddMaterial, above the thing that uses it.

- says: [attempt to (index|call|compare|concatenate|perform arithmetic on)]
  cause: >-
    A Lua script used a value that is not there, which Lua calls nil. A name is misspelt, or the object has been
    destroyed, or a Create function found no preset of that name.
  cure: Open the script at the line that the message gives, and check the name that it quotes.
