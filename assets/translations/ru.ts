<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="ru" sourcelanguage="en">
 <context>
  <name>vocaltrainer</name>
  <message>
   <source>{name} could not be stretched.</source>
   <extracomment>audio/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{chosen}” is not connected, so “{other}” is used.</source>
   <extracomment>audio/connection.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The speakers or headphones stopped playing.</source>
   <extracomment>audio/connection.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No microphone was found. Plug one in, or score a recording from a file.</source>
   <extracomment>audio/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No speakers or headphones were found, so nothing can be played.</source>
   <extracomment>audio/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allow it in System Settings, under Privacy &amp; Security, Microphone.</source>
   <extracomment>audio/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Allow it in Settings, under Privacy &amp; security, Microphone.</source>
   <extracomment>audio/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check the input in the system's sound settings.</source>
   <extracomment>audio/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sound library PortAudio is missing. Install it (libportaudio2 on Debian and Ubuntu) to use the microphone. Recordings can still be scored from files.</source>
   <extracomment>audio/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sound system did not start: {reason}.</source>
   <extracomment>audio/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{name}” cannot be opened. Another program may be using it.</source>
   <extracomment>audio/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone is silent: it is muted, or the app has no permission to use it.</source>
   <extracomment>audio/health.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone is overloaded. Move back from it, or turn its level down.</source>
   <extracomment>audio/health.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone is very quiet. Move closer to it, or turn its level up.</source>
   <extracomment>audio/health.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The assignment names a recording that is not inside it.</source>
   <extracomment>classroom/assignment.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file is damaged: “{field}” has an impossible value.</source>
   <extracomment>classroom/checks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a server’s address.</source>
   <extracomment>classroom/client.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No class server answers at {address}.</source>
   <extracomment>classroom/client.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The certificate of {address} is not trusted ({cause}). If the school made its own, choose that certificate’s file.</source>
   <extracomment>classroom/client.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{address} does not use TLS. Try it with http://.</source>
   <extracomment>classroom/client.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot reach {address}.</source>
   <extracomment>classroom/client.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The server does not know this token, or has revoked it.</source>
   <extracomment>classroom/client.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The server has a fault: {cause}</source>
   <extracomment>classroom/client.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The server refused: {cause}</source>
   <extracomment>classroom/client.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not an assignment.</source>
   <extracomment>classroom/container.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not a report.</source>
   <extracomment>classroom/container.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not a file of comments.</source>
   <extracomment>classroom/container.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file is over the limit of {size} MB.</source>
   <extracomment>classroom/container.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not an assignment, a report or a file of comments.</source>
   <extracomment>classroom/container.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This file is from a newer version. Update the app to open it.</source>
   <extracomment>classroom/container.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>These comments are for {name}, whose reports were not made on this computer.</source>
   <extracomment>classroom/handing_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} holds no class files.</source>
   <extracomment>classroom/inbox.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No class has this code. Check it with your teacher.</source>
   <extracomment>classroom/links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Too many wrong codes. Try again in five minutes.</source>
   <extracomment>classroom/links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The class is full.</source>
   <extracomment>classroom/links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is not a certificate in PEM form.</source>
   <extracomment>classroom/links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This token is a pupil’s, not a teacher’s.</source>
   <extracomment>classroom/links.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This report has been removed.</source>
   <extracomment>classroom/markbook.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There are no comments for {name} yet.</source>
   <extracomment>classroom/markbook.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot use the certificate {name}. It needs its own private key, both in PEM form and with no password.</source>
   <extracomment>classroom/server/listen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot listen on {host}:{port}: {cause}</source>
   <extracomment>classroom/server/listen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>On time</source>
   <extracomment>classroom/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Late</source>
   <extracomment>classroom/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Overdue</source>
   <extracomment>classroom/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not yet</source>
   <extracomment>classroom/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pupil</source>
   <extracomment>classroom/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mean</source>
   <extracomment>classroom/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Passed</source>
   <extracomment>classroom/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Status</source>
   <extracomment>classroom/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Late or overdue</source>
   <extracomment>classroom/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{troubled} of {sang} left it out</source>
   <extracomment>classroom/trouble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{troubled} of {sang} were flat, by about {size:.0f} cents</source>
   <extracomment>classroom/trouble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{troubled} of {sang} were sharp, by about {size:.0f} cents</source>
   <extracomment>classroom/trouble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{troubled} of {sang} were early, by about {size:.2f} s</source>
   <extracomment>classroom/trouble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{troubled} of {sang} were late, by about {size:.2f} s</source>
   <extracomment>classroom/trouble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{troubled} of {sang} went wrong</source>
   <extracomment>classroom/trouble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{title}, note {number}: {name}</source>
   <extracomment>classroom/trouble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{title}, note {number} (upbeat): {name}</source>
   <extracomment>classroom/trouble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{title}, note {number} (bar {bar}): {name}</source>
   <extracomment>classroom/trouble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is neither a file nor a command. See --help.</source>
   <extracomment>cli/app.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no screen to open the app on. See --help for commands.</source>
   <extracomment>cli/app.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The window needs a system library that is missing: {cause}</source>
   <extracomment>cli/app.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Kind</source>
   <extracomment>cli/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Name</source>
   <extracomment>cli/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Channels</source>
   <extracomment>cli/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rate</source>
   <extracomment>cli/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In use</source>
   <extracomment>cli/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone and the output both work.</source>
   <extracomment>cli/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone delivers no sound. Is it suspended or unplugged?</source>
   <extracomment>cli/devices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} cannot be written there.</source>
   <extracomment>cli/listen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone stopped.</source>
   <extracomment>cli/listen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Some sound was lost because the computer was busy.</source>
   <extracomment>cli/listen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This exercise needs a newer version of the app.</source>
   <extracomment>formats/abc/directives.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a known directive.</source>
   <extracomment>formats/abc/directives.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The recording “{name}” is not in the song's folder.</source>
   <extracomment>formats/abc/directives.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a key such as G or F#m.</source>
   <extracomment>formats/abc/fields.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a small whole number.</source>
   <extracomment>formats/abc/fields.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a meter such as 3/4.</source>
   <extracomment>formats/abc/fields.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a length such as 1/8.</source>
   <extracomment>formats/abc/fields.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a tempo such as 1/4=90.</source>
   <extracomment>formats/abc/fields.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A chord opens with [ and is not closed.</source>
   <extracomment>formats/abc/music.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tune {number}</source>
   <extracomment>formats/abc/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{tune}: {part}</source>
   <extracomment>formats/abc/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A key line such as K:C must come before the music.</source>
   <extracomment>formats/abc/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Part {number}</source>
   <extracomment>formats/abc/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not ABC music.</source>
   <extracomment>formats/abc/tokens.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A note's length cannot be “{text}”.</source>
   <extracomment>formats/abc/tokens.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not ABC: it has no key line such as K:C.</source>
   <extracomment>formats/abc/tunes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” needs a note before it in the bar.</source>
   <extracomment>formats/abc/voice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The archive is damaged or cut short.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The archive unpacks to more than the limit of {size:g} MB.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not a zip archive.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The archive has more than {limit} files.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The archive is locked with a password.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The archive uses an unusual kind of compression.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The archive lacks “{name}”.</source>
   <extracomment>formats/archive.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} claims a sample rate of {rate} Hz.</source>
   <extracomment>formats/audio.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} holds no sound.</source>
   <extracomment>formats/audio.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is longer than the limit of {hours} hours.</source>
   <extracomment>formats/audio.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The name {name} must end in .wav, .flac, .ogg or .mp3.</source>
   <extracomment>formats/audio.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot write {path}: {cause}.</source>
   <extracomment>formats/audio.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is not a sound file such as WAV, FLAC, MP3, Ogg, Opus or M4A.</source>
   <extracomment>formats/decoders.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sound in {name} is damaged or cut short.</source>
   <extracomment>formats/decoders.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The contents are damaged: {cause}</source>
   <extracomment>formats/documents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This music cannot be written on a staff.</source>
   <extracomment>formats/engraver.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name}: {cause}</source>
   <extracomment>formats/files.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no file {path}.</source>
   <extracomment>formats/files.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot read {path}: {cause}.</source>
   <extracomment>formats/files.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} is a folder or a device, not a file.</source>
   <extracomment>formats/files.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is empty.</source>
   <extracomment>formats/files.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is larger than the limit of {size:g} MB.</source>
   <extracomment>formats/files.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The recording “{name}” lies outside the song's folder.</source>
   <extracomment>formats/files.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The file is larger than the limit of {size:g} MB.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The music has more than {limit} parts.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The music has more than {limit} notes once repeats are played.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The music has more than {limit} bars once repeats are played.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The music lasts more than {hours} hours.</source>
   <extracomment>formats/limits.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no exercise or file “{name}”.</source>
   <extracomment>formats/load.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This text is not ABC (it has no K: line), MusicXML or an UltraStar song.</source>
   <extracomment>formats/load.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not ABC, MusicXML, MIDI, UltraStar or a recording.</source>
   <extracomment>formats/load.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A transposition must be a whole number of semitones.</source>
   <extracomment>formats/load.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tempo must be between {low} and {high}.</source>
   <extracomment>formats/load.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The MIDI data is damaged or cut short.</source>
   <extracomment>formats/midi/events.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Track {number}</source>
   <extracomment>formats/midi/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{track}, channel {number}</source>
   <extracomment>formats/midi/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This zip archive holds no MusicXML score.</source>
   <extracomment>formats/musicxml/document.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The XML defines entities, which are not read.</source>
   <extracomment>formats/musicxml/document.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The XML is damaged: {cause}.</source>
   <extracomment>formats/musicxml/document.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is XML, but not a MusicXML score: it holds “{tag}”.</source>
   <extracomment>formats/musicxml/document.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{part}, staff {number}</source>
   <extracomment>formats/musicxml/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The process that reads the score stopped.</source>
   <extracomment>formats/musicxml/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bar {bar} of “{part}” is damaged: {cause}</source>
   <extracomment>formats/musicxml/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The music of “{part}” is damaged: {cause}</source>
   <extracomment>formats/musicxml/reader.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a number.</source>
   <extracomment>formats/number_tables.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There are no rows of numbers.</source>
   <extracomment>formats/number_tables.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{part}, voice {number}</source>
   <extracomment>formats/perform.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The name {name} must end in .png, .jpg, .svg or .pdf.</source>
   <extracomment>formats/pictures.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Time in seconds</source>
   <extracomment>formats/pictures.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{part}, lower notes</source>
   <extracomment>formats/piece.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is nothing to sing: the music has no notes.</source>
   <extracomment>formats/piece.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>There is no part or tune “{wanted}”. There are {n}: {choices}</source>
   <extracomment>formats/piece.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>There is nothing to sing: the notes are too short to hear.</source>
   <extracomment>formats/piece.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A note lies far beyond the range of any voice.</source>
   <extracomment>formats/piece.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The times repeat, so this is not a pitch track.</source>
   <extracomment>formats/references.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It needs the columns {names}.</source>
   <extracomment>formats/references.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A time is missing.</source>
   <extracomment>formats/references.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The note ends before it begins. If these are lengths, head them “duration”.</source>
   <extracomment>formats/references.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a pitch such as 60 or C4.</source>
   <extracomment>formats/references.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A Scala file needs a description, then the number of pitches, then the pitches.</source>
   <extracomment>formats/scala.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A scale needs from 1 to {most} pitches.</source>
   <extracomment>formats/scala.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It promises {count} pitches but has {found}.</source>
   <extracomment>formats/scala.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The last pitch is where the scale repeats, so it must lie well above 1/1.</source>
   <extracomment>formats/scala.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a pitch such as 701.955 or 3/2.</source>
   <extracomment>formats/scala.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The mix, the soloist and the minus need three different names.</source>
   <extracomment>formats/songs.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not a text file.</source>
   <extracomment>formats/text.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {number}: {cause}</source>
   <extracomment>formats/text.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} must end in .csv, .mid, .musicxml, .abc or .pdf.</source>
   <extracomment>formats/transcription/export.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A4 must be from {low} to {high} Hz.</source>
   <extracomment>formats/transcription/notate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The tempo must be from {low} to {high}.</source>
   <extracomment>formats/transcription/notate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No singing was found, so there are no notes to write.</source>
   <extracomment>formats/transcription/notate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The song has no #BPM line to give its speed.</source>
   <extracomment>formats/ultrastar.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>UltraStar version {version} is not supported.</source>
   <extracomment>formats/ultrastar.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a usable number.</source>
   <extracomment>formats/ultrastar.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not an UltraStar note or phrase end.</source>
   <extracomment>formats/ultrastar.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Singer {number}</source>
   <extracomment>formats/ultrastar.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>major</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>minor</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>harmonic minor</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>melodic minor</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dorian</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Phrygian</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lydian</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mixolydian</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Locrian</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>major pentatonic</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>minor pentatonic</source>
   <extracomment>music/key.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beats and long notes</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With half beats</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dotted rhythms</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Quick notes and six-eight</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Syncopation and triplets</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Steps only</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A third</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A fourth</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A fifth</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A sixth</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An octave</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no melody of that length and rhythm level.</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dictation</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Listen with the notes hidden, then sing the phrase back.</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sight-singing</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Read it through in silence, then sing without stopping.</source>
   <extracomment>music/melodies.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The range must hold the keynote and three more notes.</source>
   <extracomment>music/melody_line.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No melody fits that range. Widen it, or allow a larger leap.</source>
   <extracomment>music/melody_line.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Letters (C D E)</source>
   <extracomment>music/names.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Movable do</source>
   <extracomment>music/names.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fixed do</source>
   <extracomment>music/names.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>German (A H C)</source>
   <extracomment>music/names.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cyrillic (до ре ми)</source>
   <extracomment>music/names.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{tonic} {mode}</source>
   <extracomment>music/names.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a note such as C4 or F#3.</source>
   <extracomment>music/names.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bass</source>
   <extracomment>music/singer.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Baritone</source>
   <extracomment>music/singer.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tenor</source>
   <extracomment>music/singer.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Alto</source>
   <extracomment>music/singer.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mezzo-soprano</source>
   <extracomment>music/singer.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Soprano</source>
   <extracomment>music/singer.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Child</source>
   <extracomment>music/singer.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Equal-tempered</source>
   <extracomment>music/tuning.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Just</source>
   <extracomment>music/tuning.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pythagorean</source>
   <extracomment>music/tuning.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a key such as G, Bb or F# minor.</source>
   <extracomment>music/typed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{text}” is not a time signature such as 3/4.</source>
   <extracomment>music/typed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{word}” is not a note name.</source>
   <extracomment>music/typed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{word}” is beyond any voice.</source>
   <extracomment>music/typed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There are no notes yet.</source>
   <extracomment>music/typed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Type at most {count} notes.</source>
   <extracomment>music/typed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Line {line}: {cause}</source>
   <extracomment>music/typed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No singing was found in “{title}”.</source>
   <extracomment>notes/lesson.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This engine hears MIDI pitches {low:g} to {high:g}; the range lies outside them.</source>
   <extracomment>pitch/engines.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no pitch engine called {name}. Choose from {names}.</source>
   <extracomment>pitch/engines.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{path} is missing, damaged or from another version. Install again.</source>
   <extracomment>pitch/readout.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sample rate must be between {low} and {high} Hz, not {rate}.</source>
   <extracomment>pitch/resample.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Samples must be real numbers, in one row or with a column for each channel.</source>
   <extracomment>pitch/resample.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The search range must run from a lower MIDI pitch to a higher, not {low} to {high}.</source>
   <extracomment>pitch/tracker.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone hears the speakers, so the guide, drone and backing are silent while you sing. Use headphones to sing along with them.</source>
   <extracomment>practice/bleed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone began to hear the speakers, so they were silenced and a few seconds do not count. Use headphones to sing along.</source>
   <extracomment>practice/bleed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone hears the speakers, so the drone is silent while you record. Use headphones to sing over it.</source>
   <extracomment>practice/bleed.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone did not hear the test sound. Turn the speakers up and try again, or calibrate by clapping if you wear headphones.</source>
   <extracomment>practice/calibration.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No steady claps were heard. Clap once on each click, near the microphone.</source>
   <extracomment>practice/calibration.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A sound device stopped during the calibration.</source>
   <extracomment>practice/calibration.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Steadiness</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>±{value:.0f} cents</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Jitter</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shimmer</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Harmonics to noise</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{value:.0f} dB</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hold “ah” for a few seconds, to see how your voice compares with its usual.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This starts your baseline. Later checks on the same note are compared with it.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The room is too noisy to compare. Try somewhere quieter, or come closer.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your voice sounds as it usually does.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your voice is less even than usual, so today's practice spares the top notes.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your voice is much less even than usual. A rest may do more good than practice.</source>
   <extracomment>practice/coach/condition.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Warm-up</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check-up</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Weak spot</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Homework</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Review</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New step</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Extra</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cool-down</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To wake the voice gently.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To let the voice settle.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To listen more closely to something that the last takes left open.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To hear how you manage leaps.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To hear how you manage leaps, and the bottom of your range.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The same at the top of your range.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Once more, to tell a habit from an accident.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Last time you scored {score:.0f}, and the pass mark is {mark:.0f}.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>You passed it {n} days ago. Singing it again makes it stay.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>The next step of the course, in “{unit}”.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One that you know, to keep it fresh.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is time for more at your level.</source>
   <extracomment>practice/coach/plan.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That is today's practice done.</source>
   <extracomment>practice/coach/sitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your time is up. What is left will come round again.</source>
   <extracomment>practice/coach/sitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your top notes are sagging again. Stop here and rest your voice.</source>
   <extracomment>practice/coach/sitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No singing was heard, so the practice has stopped.</source>
   <extracomment>practice/coach/sitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing was heard. Here it is once more.</source>
   <extracomment>practice/coach/sitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your top notes have begun to sag, so the rest of today's practice is lower.</source>
   <extracomment>practice/coach/sitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That scored {score:.0f}. Try once more.</source>
   <extracomment>practice/coach/sitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That scored {score:.0f}. Try it again, more slowly.</source>
   <extracomment>practice/coach/sitting.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Leaps, low and high</source>
   <extracomment>practice/coach/survey.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing it plainly. It shows the coach what to work on.</source>
   <extracomment>practice/coach/survey.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rising seconds</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rising thirds</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rising fourths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rising fifths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rising sixths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rising sevenths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rising octaves</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Falling seconds</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Falling thirds</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Falling fourths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Falling fifths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Falling sixths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Falling sevenths</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Falling octaves</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You sing flat above {note}, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You sing sharp above {note}, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You sing flat below {note}, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You sing sharp below {note}, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{intervals} come out narrow, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{intervals} come out wide, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You sing degree {degree} of the scale flat, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You sing degree {degree} of the scale sharp, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You sing flat throughout, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You sing sharp throughout, by about {size} cents.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You are rushing: notes start about {size} ms early.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You are dragging: notes start about {size} ms late.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the breath moving, and let the sound get lighter as it rises.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use less push on the high notes.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep low notes bright, and do not press down on them.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Let the voice settle all the way down, without forcing.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hear the second note before you sing it, and go the whole way.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hear the second note before you sing it, and land gently.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Think that note a little higher.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Think that note a little lower.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Listen to the starting note, and aim for the top of each pitch.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Listen to the starting note, and ease into each pitch.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wait for the click, and give long notes their full length.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Breathe a beat ahead. If you feel in time, calibrate the delay in Settings.</source>
   <extracomment>practice/coach/wording.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The take goes on without its recording. {why}</source>
   <extracomment>practice/ensemble.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Preparing to listen. This takes a little while, the first time only.</source>
   <extracomment>practice/listening.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone hears the drone, so the trace may show it. Use headphones.</source>
   <extracomment>practice/listening.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Listening failed: {reason}</source>
   <extracomment>practice/listening.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone stopped. Plug it in again, and listening goes on by itself.</source>
   <extracomment>practice/listening.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{title}, notes {first} to {last}</source>
   <extracomment>practice/loop.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You reached {goal} on try {tries}.</source>
   <extracomment>practice/loop.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The phrase repeats until you reach {goal}.</source>
   <extracomment>practice/loop.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your best was {best}. Rest a moment, then try it slower.</source>
   <extracomment>practice/loop.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Try {next}: your best is {best} of the {goal} to reach.</source>
   <extracomment>practice/loop.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Some sound was lost because the computer was busy, so a note may be misjudged.</source>
   <extracomment>practice/recorder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} holds only silence.</source>
   <extracomment>practice/recordings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The take failed unexpectedly: {reason}</source>
   <extracomment>practice/take.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The take was cut short by an unexpected error.</source>
   <extracomment>practice/take.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Free recording</source>
   <extracomment>practice/take.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The take is kept, but could not be scored: {reason}</source>
   <extracomment>practice/take.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No singing was heard. Check that the level moves when you sing.</source>
   <extracomment>practice/take.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The microphone stopped during the take. Anything sung until then is kept.</source>
   <extracomment>practice/take.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beginner</source>
   <extracomment>scoring/levels.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Standard</source>
   <extracomment>scoring/levels.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Strict</source>
   <extracomment>scoring/levels.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The timing is “strict” or “free”, not “{name}”.</source>
   <extracomment>scoring/score.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The start must be a number of seconds.</source>
   <extracomment>scoring/score.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{title}” has no notes to sing.</source>
   <extracomment>scoring/score.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a place outside {folder} for the backup.</source>
   <extracomment>store/backup.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A take is being recorded. Restore when it has ended.</source>
   <extracomment>store/backup.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot use {name}: {cause}</source>
   <extracomment>store/backup.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is not a backup made by this app.</source>
   <extracomment>store/backup.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This backup is from a newer version of the app.</source>
   <extracomment>store/backup.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{name}” does not belong in a backup.</source>
   <extracomment>store/backup.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is from a newer version of the app, and was left unchanged. Update the app to open it.</source>
   <extracomment>store/database.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is missing or damaged.</source>
   <extracomment>store/files.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This take is from a newer version of the app.</source>
   <extracomment>store/files.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The disk is full. Earlier takes are safe; free some space and try again.</source>
   <extracomment>store/home.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot store in {folder}: {cause}</source>
   <extracomment>store/home.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>My music</source>
   <extracomment>store/library.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An exercise of the course cannot be removed.</source>
   <extracomment>store/library.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The library has no exercise “{id}”.</source>
   <extracomment>store/library.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A damaged exercise</source>
   <extracomment>store/library.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This exercise was saved by a newer version of the app.</source>
   <extracomment>store/library.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cannot copy {name}: {cause}</source>
   <extracomment>store/library.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Me</source>
   <extracomment>store/profiles.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This take was cut off, and has been recovered.</source>
   <extracomment>store/recovery.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no take with the id “{id}”.</source>
   <extracomment>store/rows.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} is from a newer version of the app.</source>
   <extracomment>store/settings.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The history was damaged, and is rebuilt from the takes on the disk. The damaged file is kept as {name}.</source>
   <extracomment>store/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The only profile cannot be removed.</source>
   <extracomment>store/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The sound of this take was dropped to save space.</source>
   <extracomment>store/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} unfinished takes were recovered. They are in History.</source>
   <extracomment>ui/app.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>Something went wrong.</source>
   <extracomment>ui/background.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Progress</source>
   <extracomment>ui/background.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cancel</source>
   <extracomment>ui/background.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit the assignment</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New assignment</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Week 1</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shown to your pupils</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>As a file</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To “{name}”</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Goes out</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Optional</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Optional: names, with commas between</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pass mark</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Due date</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No due date</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Title</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your name</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Class</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pupils</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Instructions</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Due</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Send to the class</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the assignment a title.</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wait until the exercise has been read.</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add at least one exercise.</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Instructions hold {limit} letters at most.</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Discard your changes?</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Discard</source>
   <extracomment>ui/classroom/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Score {score:.0f}</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hand in a take</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Send</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Take</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>As your teacher knows you</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Include the recording of my voice</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your teacher gets the notes that you sang, their scores and your pitch curve. They hear your voice only if you include the recording.</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save the report…</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give your name, so that your teacher knows whose report this is.</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save the report</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Saved {name}. Send that file to your teacher.</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Handed in. If you are offline, it goes when you are back.</source>
   <extracomment>ui/classroom/hand_in.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trust the school’s own certificate…</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With http://, others on the network can read what is sent.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Server</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Certificates</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All files</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose the school’s certificate</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Join a class</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Join</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your teacher gives you the server and the code. Only your name and the takes that you hand in are sent.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Code</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fill in the server, the code and your name.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign in as a teacher</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign in</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The command “vocaltrainer serve” prints the server’s address and your token.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Token</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fill in the server and your token.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New class</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Create</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tuesday choir</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give the class a name.</source>
   <extracomment>ui/classroom/joining.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Recording</source>
   <extracomment>ui/classroom/marks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Under the pass mark</source>
   <extracomment>ui/classroom/marks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} takes</source>
   <extracomment>ui/classroom/marks.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>Commented</source>
   <extracomment>ui/classroom/marks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pupils by exercises</source>
   <extracomment>ui/classroom/marks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Handed in {handed:.0f}. Your best is now {best:.0f}.</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Passed with {score:.0f}, and handed in</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Handed in with {score:.0f}, under the pass mark</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your best is {score:.0f}. Not handed in yet.</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Not sung yet</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your teacher</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Other comments</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Join a class…</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hand in any take…</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open the assignment that your teacher sent, or drop it on this window. If your school has a server, join your class with its code.</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open an assignment…</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No homework yet</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>There is no take to hand in yet. Sing something first.</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sync now</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Leave</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove this assignment</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing {title}</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hand in…</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hand in {title}</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove “{title}”? Your takes stay in History.</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Leave “{name}”? Its assignments go, and so do any reports that are not sent yet. Your takes stay in History.</source>
   <extracomment>ui/classroom/pupil.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With the recording</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No recording: Play hums the pitch</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sung after the due date</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>in free timing</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} semitones higher</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} semitones lower</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>at {sung:.0f} bpm, not {set:.0f}</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Comment</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Back</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your comment is on its way to {name}.</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A comment for {name}</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save as a file…</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This assignment</source>
   <extracomment>ui/classroom/reading.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove {name}, with all their reports and your comments? This cannot be undone.</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} and all their data are removed.</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} pupils</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>Pupils join with this code:</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New code</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Delete the class</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} (no access)</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Revoke access</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove the pupil</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Delete “{name}”, with its pupils, assignments and reports? This cannot be undone.</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Delete</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shut {name} out of the class? Their reports stay.</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign in to another server…</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>With a server, assignments, reports and comments travel by themselves. Start one with the command “vocaltrainer serve”, then sign in with the token that it prints. You can teach by file without one.</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign in as a teacher…</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No server</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign out</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New class…</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign in…</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sign out? Your classes stay on the server, and the reports stay here. What is not sent yet will not be. You need your token to sign in again.</source>
   <extracomment>ui/classroom/school.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>My homework</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Teaching</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open files…</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Assignments, reports and comments</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open files</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Opening…</source>
   <extracomment>ui/classroom/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Search</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Exercises</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rename</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Move up</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Move down</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Library…</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>File…</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>My recordings…</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add exercises from the library</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add recordings for pupils to repeat</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>An assignment holds {limit} exercises at most.</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You have no recordings yet. Make one on the Sing screen.</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scores and recordings</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open a score or a recording</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reading…</source>
   <extracomment>ui/classroom/tasks.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Comments for {name}</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save the comments</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Saved {file}. Send that file to {name}.</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Takes that answer none of your assignments</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} are late</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>Assignment</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Notes that trouble the class</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make an assignment from exercises and your own recordings, and send it to your pupils. When their reports come back, drop them all on this window.</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New assignment…</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open reports…</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set homework</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Delete the assignment</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No reports yet</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save comments…</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export CSV…</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a score to see and hear the take.</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Other takes</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give your pupils the class’s code. Their reports will appear here.</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Send the assignment’s file to your pupils, and drop their reports here.</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save the assignment</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Saved {name}. Send that file to your pupils.</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Delete “{title}”? Its reports stay, under “Other takes”.</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export the table</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Saved {name}.</source>
   <extracomment>ui/classroom/teacher.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Due {date}</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pass mark {mark}</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Assignments</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reports</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Comments</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your token was revoked. Sign in again with a new one.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>You are no longer in this class. Ask your teacher for its code to join again.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} files wait to be sent.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>“{title}” was not sent. {cause}</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Up to date.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Syncing…</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>“{title}” is now in your daily plan.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} new reports.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} new comments.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} files were here already.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message numerus="yes">
   <source>{n} more files could not be read.</source>
   <extracomment>ui/classroom/words.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>Something went wrong. Your takes are safe. The details are in {path}</source>
   <extracomment>ui/crash.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Calibrate with speakers</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Calibrate with headphones</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Delay</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ms</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep quiet for a moment while the speakers rustle.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Listen to four clicks, then clap on each of the next eight.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A guess. These devices have not been calibrated.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measured through the speakers. Use headphones to sing with the guide.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measured from your claps.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set by hand.</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Calibrating</source>
   <extracomment>ui/devices/calibrate.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Microphone</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Channel</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Output</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Look for devices</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Play a test sound</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Channel {number}</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wherever the voice is</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>System default</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>None found</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{name} (not connected)</source>
   <extracomment>ui/devices/choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Look again</source>
   <extracomment>ui/devices/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your range on a keyboard</source>
   <extracomment>ui/devices/range_keys.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Find my range</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Voice type</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a voice type</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{low} to {high}</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every exercise opens in a key that suits this range.</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No range yet</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing your lowest and highest notes, or choose a voice type.</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Go down</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing “ah” and step down, holding each note. Stop at the lowest that is easy.</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That is my lowest</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Now go up</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Step up, holding each note. Stop at the highest you sing without strain.</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That is my highest</source>
   <extracomment>ui/devices/range_test.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Note grid</source>
   <extracomment>ui/grid/view.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Welcome. Let us hear you</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose your microphone, then sing any note.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measure the delay</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sound takes a moment to leave the computer and come back in. Measure it once, and your rhythm is judged fairly.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Find your range</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Then every exercise opens in a key that suits your voice.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing your first exercise</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is five notes, up and down.</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Show a demonstration</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Skip the guide</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Next</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Step {number} of {count}</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open the exercise</source>
   <extracomment>ui/guide/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The line is the singer's pitch. The needle shows how well it is in tune.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing “ah” as loudly as you will practise.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The app hears you well. Slide up and down, and watch the line follow.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Press Space. You hear your starting note, then a count-in.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing the bars as they pass. Each takes on a colour as you sing it.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every note gets a score. Click one to hear it beside what you sang.</source>
   <extracomment>ui/guide/steps.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Calendar of practice time</source>
   <extracomment>ui/history/calendar.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Earlier month</source>
   <extracomment>ui/history/calendar.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Later month</source>
   <extracomment>ui/history/calendar.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Recovered</source>
   <extracomment>ui/history/listing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Compare with another take</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Note</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add a note to this take</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing again</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export the sound…</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open in the Studio</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>More</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Compare with…</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sound dropped to save space</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No comparison</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export the sound</source>
   <extracomment>ui/history/review.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All time</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Last 7 days</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Last 30 days</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Last 90 days</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Last 12 months</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>History</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Takes</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Exercise</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>All exercises</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Period</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Free recordings</source>
   <extracomment>ui/history/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No takes here</source>
   <extracomment>ui/history/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose another day, period or exercise.</source>
   <extracomment>ui/history/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No takes yet</source>
   <extracomment>ui/history/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Everything that you sing is kept here, with its scores, trace and sound.</source>
   <extracomment>ui/history/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing an exercise</source>
   <extracomment>ui/history/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Deleted a take of “{title}”.</source>
   <extracomment>ui/history/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Undo</source>
   <extracomment>ui/history/takes.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Today</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Yesterday</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{seconds} s</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{minutes} min</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{hours} h {minutes} min</source>
   <extracomment>ui/history/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The track ends before the exercise begins.</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Backing track</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Attached</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>None yet</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>s</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Listen</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a recording in the exercise's written key and tempo. It will follow when you change either.</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose…</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Track</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The first bar starts at</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a backing track</source>
   <extracomment>ui/library/backing.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sheet music (*.pdf)</source>
   <extracomment>ui/library/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>MusicXML (*.musicxml)</source>
   <extracomment>ui/library/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>MIDI (*.mid)</source>
   <extracomment>ui/library/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>ABC (*.abc)</source>
   <extracomment>ui/library/choices.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit exercise</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>New exercise</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Key</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Time signature</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tempo</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>bpm</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Note names or ABC</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Words or one syllable, if not the note names: twin-kle twin-kle</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Words</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing it in</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Type names such as C F# Bb3 or do re mi, or paste ABC. A hyphen holds a note and r is a rest; C/2 is half a beat, and C' or C, jumps an octave.</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Close without saving your notes?</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The notes appear here as you type or sing.</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} notes, {low} to {high}</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>My exercise</source>
   <extracomment>ui/library/editor.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Find by singing</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing a phrase</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Closest tunes</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Close</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Looking…</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing or hum eight notes or more, in any key and at any speed, then pause.</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How does it go?</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{share}% alike</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing like it</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Try the start of the tune, with clear notes.</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That was too short</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing at least eight notes, then pause.</source>
   <extracomment>ui/library/finder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} bars</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>Task</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keynote</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scale</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lowest note</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Highest note</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Largest leap</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rhythm</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Length</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing it</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A new melody every time: read it at sight, or hear it and sing it back.</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Another melody</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sight-singing and dictation</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The notes stay hidden until you have sung them back.</source>
   <extracomment>ui/library/generator.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Search the library</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Search: minor, fifth, breath…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Units</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing matches</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Try fewer words, or find the tune by singing it.</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bring your own music</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drop a MusicXML, MIDI, ABC or UltraStar file here, or a teacher's recording.</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open a file</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Type or sing one</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Library</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Edit a copy…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Backing track…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Export…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Working on {name}…</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove “{title}” from the library? Its takes stay in History.</source>
   <extracomment>ui/library/panel.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose what to sing</source>
   <extracomment>ui/library/parts.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Parts and tunes</source>
   <extracomment>ui/library/parts.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open</source>
   <extracomment>ui/library/parts.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Choose a part or a tune. Any other parts will play along.</source>
   <extracomment>ui/library/parts.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stop</source>
   <extracomment>ui/library/recorder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Listening. Sing when you are ready.</source>
   <extracomment>ui/library/recorder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hearing {note}</source>
   <extracomment>ui/library/recorder.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Grade {grade}</source>
   <extracomment>ui/library/shelves.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your own exercise</source>
   <extracomment>ui/library/shelves.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Best {score}</source>
   <extracomment>ui/library/shelves.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dismiss</source>
   <extracomment>ui/messages.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Recordings</source>
   <extracomment>ui/messages.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Microphone level</source>
   <extracomment>ui/meter.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>This is the built-in singer, not your microphone.</source>
   <extracomment>ui/microphone.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>End the demonstration</source>
   <extracomment>ui/microphone.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A semitone lower</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A semitone higher</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>In time</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>At your own pace</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Timing</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hide the trace until the end</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing in any key</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing over a tonic drone</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Input delay</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Options</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Guide</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Click</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Backing</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{part} volume</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Level</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tuning</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shift {semitones}</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Semitones from the written key: {semitones}</source>
   <extracomment>ui/practise/controls.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Skip</source>
   <extracomment>ui/practise/hands_free.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>End</source>
   <extracomment>ui/practise/hands_free.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Loop</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Phrase</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From note</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>To note</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Until the score is</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Start the loop</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The whole exercise</source>
   <extracomment>ui/practise/looping.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Next melody</source>
   <extracomment>ui/practise/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Score a file…</source>
   <extracomment>ui/practise/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scoring {name}</source>
   <extracomment>ui/practise/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Go on</source>
   <extracomment>ui/practise/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Again</source>
   <extracomment>ui/practise/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Score a recording</source>
   <extracomment>ui/practise/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Listen, then sing it back. The notes show afterwards.</source>
   <extracomment>ui/practise/stage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Get ready</source>
   <extracomment>ui/practise/stage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Note names</source>
   <extracomment>ui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>La-based</source>
   <extracomment>ui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Do-based</source>
   <extracomment>ui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor keys</source>
   <extracomment>ui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Concert pitch A4</source>
   <extracomment>ui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hz</source>
   <extracomment>ui/preferences.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Singer</source>
   <extracomment>ui/profiles.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add a singer</source>
   <extracomment>ui/profiles.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove this singer</source>
   <extracomment>ui/profiles.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remove {name}, with all their takes? This cannot be undone.</source>
   <extracomment>ui/profiles.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pitch and rhythm</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Where you are flat or sharp</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Intervals</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Scale degrees</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rushing or dragging</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Range</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Longest held note</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>in {n} takes</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>{days} in a row</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pitch</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Time singing</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Days practised</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{change} since the start</source>
   <extracomment>ui/progress/contents.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing a few exercises to see where you are flat or sharp.</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cents: sharp is up, flat is down</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing exercises with steps and leaps to fill this in.</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>falling</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>rising</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cents: wide is up, narrow is down</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing a scale to fill this in.</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Degree {degree}</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing an exercise in strict time to see if you rush or drag.</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{ms} ms: {share:.0f} % of notes</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>rushing</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>dragging</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your typical note starts on time</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your typical note starts {ms:.0f} ms early</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your typical note starts {ms:.0f} ms late</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{name}: {cents} cents, over {n} notes</source>
   <extracomment>ui/progress/errors.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>No progress to show here yet</source>
   <extracomment>ui/progress/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing a few exercises, or choose a longer period, and your charts will appear.</source>
   <extracomment>ui/progress/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Today's practice</source>
   <extracomment>ui/progress/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One-page report (PDF)…</source>
   <extracomment>ui/progress/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Every take (CSV)…</source>
   <extracomment>ui/progress/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Errors by note, interval and degree (CSV)…</source>
   <extracomment>ui/progress/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Work on it</source>
   <extracomment>ui/progress/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Errors</source>
   <extracomment>ui/progress/page.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Progress of {name}</source>
   <extracomment>ui/progress/report.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing an exercise to see your scores here.</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Each take</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Average score</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{when}: pitch {pitch:.0f}, rhythm {rhythm:.0f}</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The lowest and highest notes that you hold will show here.</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{when}: {low} to {high}</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Range in your profile</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Notes held</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hold a long note to see it measured here.</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{when}: {seconds:.1f} s</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Your best is {seconds:.1f} s</source>
   <extracomment>ui/progress/trends.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Practise</source>
   <extracomment>ui/rail.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Studio</source>
   <extracomment>ui/rail.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Settings</source>
   <extracomment>ui/rail.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Similarity</source>
   <extracomment>ui/result/summary.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Vowel</source>
   <extracomment>ui/result/summary.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Overall score {score:.0f}</source>
   <extracomment>ui/result/summary.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{level}: pass mark {mark:.0f}</source>
   <extracomment>ui/result/summary.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>your tempo {tempo:.0f} bpm</source>
   <extracomment>ui/result/summary.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>began {cents} cents from the key</source>
   <extracomment>ui/result/summary.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>drifted {cents} cents</source>
   <extracomment>ui/result/summary.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The written note</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sung</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The nearest note to what you sang</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cents</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sharp is positive; 100 cents make a semitone</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pitch accuracy, from 0 to 100</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rhythm accuracy, from 0 to 100</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Entry</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>When the note began</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>How long it was held</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Purity</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The share of the note within 50 cents of the target</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Off pitch</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The longest run more than 50 cents from the target</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Vibrato</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Its rate, and its cents each way</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dynamics</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The crescendo or decrescendo, from 0 to 100</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>missed</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Note by note</source>
   <extracomment>ui/result/table.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Play</source>
   <extracomment>ui/result/view.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>View</source>
   <extracomment>ui/result/view.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Trace</source>
   <extracomment>ui/result/view.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Click a note to hear it, then what was sung.</source>
   <extracomment>ui/result/view.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>late</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>early</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>long</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>short</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>on time</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{ms:.0f} ms late</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{ms:.0f} ms early</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>full</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{ms:.0f} ms long</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{ms:.0f} ms short</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{seconds:.2f} s</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{rate:.1f} Hz ±{cents:.0f}</source>
   <extracomment>ui/result/words.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drone</source>
   <extracomment>ui/sing/accompaniment.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Metronome</source>
   <extracomment>ui/sing/accompaniment.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mode</source>
   <extracomment>ui/sing/key_choice.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>See a demonstration</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Record</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Play back</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing to see your pitch.</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spectrogram</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Masking pattern</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Behind the trace</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Recording  {time}</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Saved in History.</source>
   <extracomment>ui/sing/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Staff</source>
   <extracomment>ui/staff.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Older than a year</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Older than 90 days</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Older than 30 days</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Older than a week</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From every take</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Measuring…</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Which sound to drop</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drop old sound…</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Back up…</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Restore…</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Back up</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Everything is backed up in {name}.</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Backing up</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Restore</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Replace all profiles, takes and settings with those in the backup? What is here now will be set aside, not deleted.</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Restoring</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{total} in use, of which {sound} is sound. {free} is free.</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The folder “set-aside” holds {size} of older files.</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No take has sound that old.</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>Drop the sound of {n} takes, to free {size}? Scores and traces stay, for every singer.</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>Drop the sound</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>Restored {n} takes. What was here before is in {folder}.</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>Backups</source>
   <extracomment>ui/storage.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Time held</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check my voice</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A guide for practice, not a medical test.</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Voice check</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The voice check needs a microphone.</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Now</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Usual</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hold “ah” on an easy note, without vibrato, until the bar fills.</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>After the piano, hold “ah” on {note}, your usual note, until the bar fills.</source>
   <extracomment>ui/today/check.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{purpose}: step {number} of {count}</source>
   <extracomment>ui/today/run.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set by your teacher in “{title}”.</source>
   <extracomment>ui/today/run.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set by your teacher in “{title}”, for {day}.</source>
   <extracomment>ui/today/run.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minutes to practise</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Start</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Making your plan…</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Today's plan</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>What the coach hears</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>{n} exercises, hands-free. Press Space to start.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>Set your range, and each exercise will come in a key that suits you.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Set my range</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message numerus="yes">
   <source>You sang {n} takes, with an average score of {mean:.0f}.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished">
    <numerusform />
   </translation>
  </message>
  <message>
   <source>See the takes</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No weak spot stands out in your recent takes.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nothing so far. After a few takes, any habit that keeps coming back is named here.</source>
   <extracomment>ui/today/screen.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Write it down</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Finding the notes…</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tuning of A4</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Note names under the notes</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sheet music (PDF)</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Table of notes (CSV)</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Pitch and level of each frame (CSV)</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Kind of file</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save…</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Add to library</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Estimate again</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Key, time, tempo and tuning are estimated. Change any that you know.</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Table (*.csv)</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>It is now in the library, under My music.</source>
   <extracomment>ui/transcribe.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sung note</source>
   <extracomment>ui/tuner.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>flat</source>
   <extracomment>ui/tuner.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>sharp</source>
   <extracomment>ui/tuner.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{cents} cents</source>
   <extracomment>ui/tuner.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open a score, a recording or an assignment</source>
   <extracomment>ui/window.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A grid needs more than 0 and at most 1200 steps an octave.</source>
   <extracomment>voice/grids.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>{steps} equal steps</source>
   <extracomment>voice/grids.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Overtone series</source>
   <extracomment>voice/grids.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>No held note was heard. Hold one “ah” for three seconds.</source>
   <extracomment>voice/quality.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>That was too loud for the microphone. Move back a little.</source>
   <extracomment>voice/quality.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>l, m or n</source>
   <extracomment>voice/vowels.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>too high to tell</source>
   <extracomment>voice/vowels.py</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Breath, humming and lip trills</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Gentle hum</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lips closed and jaw loose: feel the buzz at the front of your face.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>One steady breath</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Breathe low in the rest, then spend the air evenly to the very end.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Breath pulses</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Bounce each short note from the waist, and keep the throat out of it.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hum down five notes</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Start lightly, and carry the same buzz down to the last note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From hum to vowel</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Open from the hum into “ah” without losing the buzz or the pitch.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lip trill</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Let loose lips flutter on an even stream of air, up and down.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lip trill on a slide</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the flutter going while you glide up a fifth and back.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A long phrase on one breath</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Save air at the start, so that the last note is as full as the first.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Matching and holding a pitch</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Match one note</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hear the note in your head first, then land on it without sliding.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Match three notes</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Use each rest to imagine the next pitch before you sing it.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hold one note</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the line level for eight beats, above all as the breath runs low.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Five vowels on one note</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Change the vowel, and let nothing else move.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Crescendo on one note</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Grow from soft to full without going sharp.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Decrescendo on one note</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fade from full to soft without going flat.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Swell and fade</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The messa di voce: grow for a bar and fade for a bar, on one steady pitch.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Five-note scales</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Three notes</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make both steps wide enough, and come home to the same first note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Five-note scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing five even steps up and down, each in the middle of its note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Five notes from the top</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the steps small on the way down, so that you do not end flat.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Five notes, legato</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Join the notes on one vowel, with no “h” and no slide between them.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Five notes, staccato</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Touch each note lightly, and have it in tune from the first instant.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Staccato, then legato</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Place the notes one by one, then join the very same pitches.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Five notes in minor</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hear how the lower third note changes the colour.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The growing scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Go one note further each time, and return to an unchanged first note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Climbing warm-ups</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Climbing hum</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hum three easy notes, a semitone higher after each chord.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Climbing lip trill</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Let the air do the work as the pattern rises.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Climbing five notes</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the top note as easy as the first, in every key.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Climbing triad</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the sound bright and forward as the chord moves up.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Down from the fifth</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Start each round lightly from above, and bring that lightness down.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Climbing staccato</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Laugh the notes out, small and exact.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Climbing octave arpeggio</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drop the jaw for the top note, and do not push.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Cool-downs</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Falling hum</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hum softly downward, and let the voice come to rest.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sighs</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Slide down as on a contented sigh.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Soft lip trill</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Loosen the lips and the throat with very little air.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Back to the speaking voice</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>End quietly on easy, low notes.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Rhythm groups</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Beats and half beats</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Speak the rhythm exactly with the click.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Long notes and rests</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Give every note its full length, and every rest its silence.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wait out the dot, and let the short note lead to the next beat.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Three in a bar</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lean on the first beat, and come in on the upbeat in time.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Four to a beat</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the quick notes even, and do not hurry the slow ones after them.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Triplets</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fit three equal notes into a beat, then two.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Six-eight time</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Feel two swinging beats in a bar, each divided in three.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Syncopation</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing between the beats while the pulse stays steady inside you.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Octave scales</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the third and seventh notes high, going up and coming down.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major scale, legato</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Carry one even vowel through the whole octave.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major scale, staccato</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Aim each short note afresh, with the same light touch at the top.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major pentatonic scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Clear the two gaps in the scale without filling them in.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor pentatonic scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the minor thirds narrow and the whole tones wide.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Natural minor scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Listen for the whole tone just under the top note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Harmonic minor scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stretch the wide step between the sixth and the raised seventh.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Melodic minor scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Raise the sixth and seventh going up, and lower them coming down.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Intervals up to the fifth</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor second up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the semitone small: the upper note is closer than you think.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor second down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Step down only a little, and stay bright on the lower note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major second up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Take a full whole tone each time.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major second down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Come down a whole tone without sinking past it.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor third up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Walk up to the note, then leap straight to it.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor third down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing it as you would call someone's name.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major third up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Aim high: a lazy major third turns minor.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major third down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hear the step that you leave out, then drop past it.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Perfect fourth up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Spring from the lower note as from an upbeat.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Perfect fourth down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Land lightly, so that the lower note does not sag.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Perfect fifth up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hear the open, hollow sound before you leap.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Perfect fifth down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drop to the lower note as if coming home.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Triads and sevenths</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major triad</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tune the third and the fifth against the first note in your ear.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor triad</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lower the third, and leave the fifth exactly where it was.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Four kinds of triad</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major, minor, diminished, augmented: move only the notes that change.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Octave arpeggio</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Remember that the last leap, a fourth, is the widest.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Linked broken chords</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hear each new chord whole before you sing its notes.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A triad and its inversions</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing the same three notes from each of them in turn.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The three main chords</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Outline tonic, subdominant and dominant, and hear them lead home.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dominant seventh</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stack three thirds, then let the seventh fall by a semitone.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major and minor seventh chords</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hear the bright chord, then the mellow one on the next step.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Diminished seventh</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing three equal minor thirds, then resolve them.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sequences and motifs</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Broken thirds</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Up a third, down a step: keep the pattern in tune as it climbs.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Broken thirds, falling</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Think upward while the pattern falls.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Groups of three</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Start each group a step higher, exactly on its note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Groups of four</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing each turn of the pattern with the same shape.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Back to the first note</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the first note fixed while the leaps from it grow.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Motifs from one tone</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Take only the first note as given, and find three motifs from it.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Motifs from the fifth</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the given note in your ear through each rest, and set out from it again.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor motifs from one tone</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>From the same given note, find each motif of the minor key.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>A first dictation</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Glissandi</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Slide a third</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Glide slowly through every pitch on the way, and stop on the note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Slide a fifth</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Move at one speed, with no steps and no bump at the end.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Octave siren</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Get lighter as you rise, so that the voice changes gear without a break.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Slide into the low notes</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Let the voice settle downward without pressing.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Short songs</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Twinkle, Twinkle, Little Star</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Leap the fifth cleanly, then walk down without going flat.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Frère Jacques</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make each repeat match the phrase before it.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Au clair de la lune</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the repeated notes level, and the line smooth.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Ode to Joy</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing a tune that you know on its note names.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Row, Row, Row Your Boat</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the lilt of six-eight through the falling chord.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>The Birch Tree</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Shape the three-bar phrases of a Russian song in minor.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Amazing Grace</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sustain the long notes, and join the pairs on one syllable.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Auld Lang Syne</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Carry a pentatonic tune up to its high note without strain.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Drunken Sailor</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep quick words clear in a Dorian tune.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Greensleeves</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tell the raised sixth and seventh from the natural ones.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dona nobis pacem</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing the wide leaps as smoothly as the steps.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Wide intervals</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tritone up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Reach a semitone past the fourth, and feel it pull onward.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Tritone down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Stop a semitone short of the fifth, then resolve.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor sixth up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Think of a fifth, and one semitone more.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor sixth down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fall through the chord first, then in one move.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major sixth up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Think of a fifth, and a whole tone more.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major sixth down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the lower note as bright as the upper.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor seventh up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Aim a whole tone under the octave.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Minor seventh down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fall through the seventh chord, then leap across it.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major seventh up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Aim just under the octave, and hold it there.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Major seventh down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Hear the keynote below before you leave the upper note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Octave up</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing the same note higher, with more space and no more force.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Octave down</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Let go on the way down, and keep the lower note in focus.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Modes and chromatic scales</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dorian mode</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing a minor scale with a bright, raised sixth.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Phrygian mode</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing a minor scale that starts with a semitone.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lydian mode</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing a major scale with a raised fourth.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Mixolydian mode</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing a major scale with a lowered seventh.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Locrian mode</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lower both the second and the fifth, and keep hold of the first note.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chromatic neighbours</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Dip a semitone under each note of the chord, and return exactly.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Five chromatic notes</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sing four equal semitones up, and the same four down.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Chromatic scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Check yourself at the third, the fifth and the octave.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Whole-tone scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Make all six steps equally wide.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Blues scale</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Lean on the blue note between the fourth and the fifth.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Agility and fast leaps</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Quick five notes</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep the run light, with every note distinct.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Nine-note run</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Sweep over the top and down again in one gesture.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Turns</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Circle each note evenly, without blurring the semitones.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fast triads</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Let the leaps bounce, and keep the jaw still.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Fast leaps</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Go straight to each note, with no scoop.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Octave leaps</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Keep both ends of the leap in tune as the pair moves.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Widening leaps</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
  <message>
   <source>Follow two lines at once: one rises while the other falls.</source>
   <extracomment>course</extracomment>
   <translation type="unfinished" />
  </message>
 </context>
</TS>
