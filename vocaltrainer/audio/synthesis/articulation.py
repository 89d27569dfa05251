"""Which of a model voice's sounds is heard at each moment of a melody, and how strongly."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np

from vocaltrainer.audio.synthesis.diction import ANY_WORD, VOWELS, SungSyllable, pronounced
from vocaltrainer.audio.synthesis.model_voice import (
    CONSONANT_SPECTRA,
    OPENING_SPECTRA,
    OPENING_STEP,
    ModelVoice,
)
from vocaltrainer.music.note import Note
from vocaltrainer.voice.contour import Contour, are_joined, eased, repeats

LONGEST_CONSONANT_SECONDS = 0.1
CONSONANT_SECONDS = dict.fromkeys(("f", "j", "s", "ts"), LONGEST_CONSONANT_SECONDS)
USUAL_CONSONANT_SECONDS = 0.07
CONSONANT_SHARE = 0.25  # of the note before, at most: quick notes get quick consonants
STACCATO_HASTE = 0.7
SQUEEZED_SECONDS = 0.04  # for a consonant that would otherwise begin before time zero
SETTLING_SECONDS = 0.09  # from a vowel's start until it is pure
CLOSING_SECONDS = 0.03  # from a vowel into the next sound
ENDING_SECONDS = 0.07
ROOM_FOR_ENDING_SECONDS = 0.3  # a shorter note drops its last consonant, as singers do
ATTACK_SECONDS = 0.04
RELEASE_SECONDS = 0.09  # half of it comes before the note's end
PARTING_SECONDS, PARTING_DEPTH = 0.05, 0.8  # the dip that parts a note from its repeat
TRILL_HZ, TRILL_DEPTH = 26.0, 0.55  # of the lips
SPOKEN_SEMITONES = (1.5, -1.5)  # from the speaking pitch: an unpitched syllable falls


@dataclass(frozen=True)
class Moments:
    """What the voice does at some times. Each is a blend of two neighbours in `rows`."""

    rows: np.ndarray  # of the ModelVoice
    places: np.ndarray  # fractional indices into `rows`
    pitch: np.ndarray
    effort: np.ndarray  # the amplitude, with 1 for mezzo-forte and 0 in a rest


class Articulation:
    """Vowels fall on the onsets, so consonants take their time from the note or rest before."""

    def __init__(
        self, voice: ModelVoice, notes: Sequence[Note], syllables: Sequence[str], vowel: str = ""
    ) -> None:
        self.voice = voice
        high, low = (voice.speaking_pitch + semitones for semitones in SPOKEN_SEMITONES)
        self._notes = [n if n.pitched else replace(n, pitch=high, end_pitch=low) for n in notes]
        self._sounds = _sounds(syllables, vowel)
        self._contour = Contour(self._notes)
        self.start = self._consonant(0)[0] - ATTACK_SECONDS
        self.end = max(note.offset for note in notes) + RELEASE_SECONDS

    def at(self, times: np.ndarray) -> Moments:
        indices = self._contour.around(times)
        keys, rows = zip(*(key for index in indices for key in self._keys(index)), strict=True)
        places = np.interp(times, np.maximum.accumulate(keys), np.arange(len(keys)))
        gate = np.max([self._gate(index, times) for index in indices], axis=0)
        for index in indices:
            gate *= self._flutter(index, times)
        effort = gate * 10 ** (self._contour.decibels(times) / 20)
        return Moments(np.array(rows), places, self._contour.pitch(times), effort)

    def _joined(self, index: int) -> bool:
        """Return whether the note runs on from the one before."""
        return 0 < index < len(self._notes) and are_joined(*self._notes[index - 1 : index + 1])

    def _consonant(self, index: int) -> tuple[float, float]:
        """Return when the note's syllable begins, and when its vowel does."""
        onset, consonant = self._notes[index].onset, self._sounds[index].consonant
        if not consonant:
            return onset, onset
        seconds = CONSONANT_SECONDS.get(consonant, USUAL_CONSONANT_SECONDS)
        if self._notes[index].staccato:
            seconds *= STACCATO_HASTE
        if index:
            seconds = min(seconds, CONSONANT_SHARE * (onset - self._notes[index - 1].onset))
        elif 0 <= onset < seconds:
            return 0.0, max(onset, min(SQUEEZED_SECONDS, self._notes[0].duration / 4))
        return onset - seconds, onset

    def _keys(self, index: int) -> list[tuple[float, int]]:
        """Return the times at which the note passes through rows of the voice."""
        note, sound = self._notes[index], self._sounds[index]
        start, opens = self._consonant(index)
        end = note.offset + RELEASE_SECONDS
        if index + 1 < len(self._notes):
            end = min(end, self._consonant(index + 1)[0])
        haste = min(1, max(0, end - opens) / (2 * (SETTLING_SECONDS + CLOSING_SECONDS)))
        held = self.voice.held(sound.held)
        keys: list[tuple[float, int]] = []
        if sound.consonant:
            times = np.linspace(start, opens, CONSONANT_SPECTRA, endpoint=False).tolist()
            times += [opens + haste * OPENING_STEP * step for step in range(OPENING_SPECTRA)]
            keys += zip(times, self.voice.opening(sound.consonant, sound.held), strict=True)
            keys.append((opens + haste * SETTLING_SECONDS, held))
        else:
            changing = haste * CLOSING_SECONDS if self._joined(index) else -ATTACK_SECONDS / 2
            keys.append((opens + changing, held))
        if not sound.ending or note.duration < ROOM_FOR_ENDING_SECONDS:
            return [*keys, (end - haste * CLOSING_SECONDS, held)]
        end = min(end - OPENING_STEP, note.offset + RELEASE_SECONDS / 3)
        rows = self.voice.opening(sound.ending, sound.held)[: CONSONANT_SPECTRA // 2 : -1]
        times = np.linspace(end - ENDING_SECONDS, end, len(rows)).tolist()
        return [*keys, (times[0] - CLOSING_SECONDS, held), *zip(times, rows, strict=True)]

    def _gate(self, index: int, times: np.ndarray) -> np.ndarray:
        """Return 1 while the note sounds. Those of joined notes overlap."""
        note, (start, opens) = self._notes[index], self._consonant(index)
        attack = min(ATTACK_SECONDS, opens - start or note.duration / 3)
        if self._joined(index):
            start = min(start, self._notes[index - 1].offset) - attack
        elif start == opens and not 0 <= start < attack:
            start -= attack / 2
        release = min(RELEASE_SECONDS, note.duration / 5)
        end = note.offset + release / 2
        if self._joined(index + 1):
            end = note.offset + (release := OPENING_STEP)
        return eased((times - start) / max(attack, 1e-3)) * eased(
            (end - times) / max(release, 1e-3)
        )

    def _flutter(self, index: int, times: np.ndarray) -> np.ndarray:
        """Return the share of the sound that is left by a lip trill, and by parting a repeat."""
        note, sound, left = self._notes[index], self._sounds[index], np.ones(len(times))
        if sound.held == "brr":
            within = (note.onset <= times) & (times < note.offset)
            left -= within * TRILL_DEPTH * np.sin(np.pi * TRILL_HZ * times) ** 4
        same = index and not sound.consonant and sound.held == self._sounds[index - 1].held
        if same and repeats(self._notes[index - 1], note):
            reach = max(1e-3, min(PARTING_SECONDS, note.duration / 3))
            left *= 1 - PARTING_DEPTH * eased(1 - np.abs(times - note.onset + reach / 2) / reach)
        return left


def _sounds(syllables: Sequence[str], vowel: str) -> list[SungSyllable]:
    """Return each note's sounds. A held syllable's ending waits for its last note."""
    known = {text: pronounced(text) or pronounced(ANY_WORD) for text in set(syllables) if text}
    sounds: list[SungSyllable] = []
    for text in syllables:
        sound = known.get(text)
        if sound is None and sounds:
            sound = replace(sounds[-1], consonant="")
            sounds[-1] = replace(sounds[-1], ending="")
        sound = sound or SungSyllable("", VOWELS[0])
        changes = vowel in VOWELS and sound.held in VOWELS and sound.held != vowel
        sounds.append(replace(sound, held=vowel) if changes else sound)
    return sounds
