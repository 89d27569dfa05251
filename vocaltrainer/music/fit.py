"""Fitting an exercise to a voice: a comfortable key, and warm-ups that climb through the range."""

from dataclasses import replace

from vocaltrainer.music.exercise import Exercise
from vocaltrainer.music.melodies import is_generated
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.music.time import Bar, Meter, TempoMap, even_bars

EASIEST_SHARE = 0.45  # of the way up a range: voices tire sooner at the top than at the bottom
LEAN_SEMITONES = 3  # an exercise for high or low notes sits this much nearer to them
NEAR_SEMITONES = 1.0  # the written key is worth lying this much further from the best height
SIGN_SEMITONES = 0.3  # and so is each sharp or flat saved in the key signature
CLIMB_MARGIN = 3  # semitones above the bottom of the range at which a warm-up starts
CLIMB_WITHOUT_RANGE = 7  # semitones: a fifth, which any voice has to spare
CHORD_VELOCITY = 70  # under the tune's own mezzo-forte


def fitted(
    exercise: Exercise, voice_range: VoiceRange | None, semitones: int | None = None
) -> Exercise:
    """Return the exercise as it is to be sung: moved by `semitones`, and climbing if it climbs.

    With `semitones` None it moves to a comfortable key.
    """
    if semitones is None:
        semitones = comfortable(exercise, voice_range)
    if exercise.climbs:
        return climb(exercise, voice_range, start=semitones)
    return exercise.transposed(semitones)


def comfortable(exercise: Exercise, voice_range: VoiceRange | None) -> int:
    """Return the semitones by which to move the exercise so that it suits the range.

    Music for several voices stays where it is written, as the others will sing it there.
    """
    if voice_range is None or exercise.for_ensemble:
        return 0
    if not any(note.pitched for note in exercise.notes):
        return 0
    low, high = map(round, exercise.compass)
    lowest, highest = voice_range.low - low, voice_range.high - high
    if lowest > highest:
        return (lowest + highest) // 2  # too wide for the voice: share the excess
    if exercise.climbs:
        return lowest + min(CLIMB_MARGIN, (highest - lowest) // 3)
    best = _easiest_pitch(exercise, voice_range) - _tessitura(exercise)
    in_written_key = [shift for shift in range(lowest, highest + 1) if shift % 12 == 0]
    if in_written_key and _key_was_chosen(exercise):
        return min(in_written_key, key=abs)

    def awkwardness(shift: int) -> float:
        signs = abs(exercise.key.transposed(shift).signature)
        return abs(shift - best) + SIGN_SEMITONES * signs - NEAR_SEMITONES * (shift % 12 == 0)

    return min(range(lowest, highest + 1), key=awkwardness)


def climb(
    exercise: Exercise, voice_range: VoiceRange | None, *, start: int | None = None
) -> Exercise:
    """Return a warm-up repeated a semitone higher each time, up to the top of the range.

    The first round lies `start` semitones from the written key; by default, near the bottom of
    the range. Between rounds, a bar holds the old key's chord and then the new key's.
    With no range, the warm-up climbs through a fifth.
    """
    if start is None:
        start = comfortable(replace(exercise, climbs=True), voice_range)
    last = (
        voice_range.high - round(exercise.compass[1])
        if voice_range
        else start + CLIMB_WITHOUT_RANGE
    )
    rounds = [exercise.transposed(shift) for shift in range(start, max(start, last) + 1)]
    meter = exercise.meter or Meter()
    tempos = TempoMap.steady(exercise.tempo)
    notes: list[Note] = []
    chords: list[Note] = []
    bars: list[Bar] = []
    position = 0.0
    for index, this in enumerate(rounds):
        if index:
            halves = [tempos.seconds(position + meter.length * half / 2) for half in range(3)]
            chords += _chord(rounds[index - 1], *halves[:2]) + _chord(this, *halves[1:])
            bars.append(Bar(position, meter.length, meter, this.key))
            position += meter.length
        own_bars = this.bars or even_bars(this.tempos.quarters(this.duration), meter, this.key)
        notes += [_placed(note, this, position, tempos) for note in this.notes]
        chords += [_placed(note, this, position, tempos) for note in this.accompaniment]
        bars += [replace(bar, start=bar.start + position) for bar in own_bars]
        position = bars[-1].start + bars[-1].length
    return replace(
        rounds[0],
        notes=tuple(notes),
        accompaniment=tuple(chords),
        bars=tuple(bars),
        tempos=tempos,
        climbs=False,
    )


def _key_was_chosen(exercise: Exercise) -> bool:
    """Whether the key matters, as in a choir part; a drill is the same in any key."""
    return not exercise.skills or is_generated(exercise.id)


def _easiest_pitch(exercise: Exercise, voice_range: VoiceRange) -> float:
    lean = ("high" in exercise.skills) - ("low" in exercise.skills)
    middle = voice_range.low + EASIEST_SHARE * (voice_range.high - voice_range.low)
    return middle + LEAN_SEMITONES * lean


def _tessitura(exercise: Exercise) -> float:
    """Return where the exercise lies: between the middle of its compass and its mean pitch."""
    notes = [note for note in exercise.notes if note.pitched]
    mean = sum(n.pitch * n.duration for n in notes) / (sum(n.duration for n in notes) or 1)
    return (mean + sum(exercise.compass) / 2) / 2


def _placed(note: Note, source: Exercise, position: float, tempos: TempoMap) -> Note:
    def moved(seconds: float) -> float:
        return tempos.seconds(position + source.tempos.quarters(seconds))

    return replace(note, onset=moved(note.onset), offset=moved(note.offset))


def _chord(exercise: Exercise, onset: float, offset: float) -> list[Note]:
    """Return the tonic triad, with its root at or under the exercise's lowest note."""
    key = exercise.key
    lowest = round(exercise.compass[0])
    root = lowest - (lowest - key.tonic.pitch_class) % 12
    third = 4 if key.holds(root + 4) else 3
    return [Note(onset, offset, root + step, velocity=CHORD_VELOCITY) for step in (0, third, 7)]
