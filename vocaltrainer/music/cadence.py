"""A few chords that set the key in the ear before a singer starts."""

from dataclasses import replace

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.key import Key
from vocaltrainer.music.note import Note

CADENCE_SECONDS = 2.0
LAST_CHORD_SECONDS = 0.8
LOWEST_TOP = 67  # the top voice ends on the tonic from G4 up, where a small speaker carries it
TOP_VELOCITY, UNDER_VELOCITY = 60, 42  # the chord is about as loud as one plain note
MOST_FOREIGN = 0.2  # of the sung time: with more outside its scale, music is not in that key

# Each voice in steps of the scale from the top tonic.
_I = (-7, -5, -3, 0)
_I_NO_FIFTH = (-7, -5, 0)
_II_ON_FOURTH = (-11, -4, -2, 1)
_II_ON_TONIC = (-7, -4, -2, 1)
_III_ON_FIFTH = (-10, -5, -3, -1)
_IV = (-11, -4, -2, 0)
_IV_SUSPENDED = (-11, -4, -1, 0)
_V = (-10, -6, -3, -1)
_V_OPEN = (-10, -6, -1, 1)
_V_SUSPENDED = (-10, -6, -3, 0)
_VI = (-9, -5, -2, 0)
_VII = (-8, -4, -1, 1)
# Each keeps to its scale, and sounds the note that marks the mode.
_PROGRESSIONS = {
    "major": (_I, _IV, _V, _I),
    "minor": (_I, _IV, _V, _I),
    "harmonic minor": (_I, _IV, _V, _I),
    "melodic minor": (_I, _IV, _V, _I),
    "dorian": (_I, _IV, _VII, _I),
    "phrygian": (_I, _IV, _II_ON_FOURTH, _I),
    "lydian": (_I, _II_ON_TONIC, _I),
    "mixolydian": (_I, _IV, _VII, _I),
    "locrian": (_I_NO_FIFTH, _V_OPEN, _II_ON_FOURTH, _I_NO_FIFTH),  # its fifth gives no rest
    "major pentatonic": (_I, _VI, _V_SUSPENDED, _I),
    "minor pentatonic": (_I, _III_ON_FIFTH, _IV_SUSPENDED, _I),
}


def cadence(key: Key) -> tuple[Note, ...]:
    """Return chords from 0 to `CADENCE_SECONDS` that end with the tonic on top and in the bass."""
    scale = replace(key, mode=key.mode.removesuffix(" pentatonic")).scale
    top = LOWEST_TOP + (key.tonic.pitch_class - LOWEST_TOP) % 12
    chords = _PROGRESSIONS[key.mode]
    pace = (CADENCE_SECONDS - LAST_CHORD_SECONDS) / (len(chords) - 1)
    times = [*(index * pace for index in range(len(chords))), CADENCE_SECONDS]
    notes = []
    for index, chord in enumerate(chords):
        for step in chord:
            octave, degree = divmod(step, len(scale))
            name = scale[degree]
            pitch = top + 12 * octave + (name.pitch_class - top) % 12
            velocity = TOP_VELOCITY if step == chord[-1] else UNDER_VELOCITY
            onset, offset = times[index : index + 2]
            notes.append(Note(onset, offset, pitch, spelling=name, velocity=velocity))
    return tuple(notes)


def cadence_for(exercise: Exercise) -> tuple[Note, ...]:
    """Return the cadence of the key in which an exercise begins, or nothing if it is in none.

    Speech, a single note, a recording with no bars and a chromatic drill are in none. In minor, the
    dominant is major unless the tune sings the natural seventh and never the raised one.
    """
    if not exercise.bars or not exercise.notes:
        return ()
    key = exercise.key_at(exercise.notes[0].onset)
    notes = [n for n in exercise.notes if n.pitched and exercise.key_at(n.onset) == key]
    sung = {(round(note.pitch) - key.tonic.pitch_class) % 12 for note in notes}
    scales = [key, replace(key, mode="melodic minor")] if key.mode == "minor" else [key]
    foreign = [note for note in notes if not any(scale.holds(note.pitch) for scale in scales)]
    if len(sung) < 2 or _seconds(foreign) > MOST_FOREIGN * _seconds(notes):
        return ()
    if key.mode == "minor" and (11 in sung or 10 not in sung):
        key = replace(key, mode="harmonic minor")
    return cadence(key)


def _seconds(notes: list[Note]) -> float:
    return sum(note.duration for note in notes)
