"""Make the model singer's two voices: `python -m tools.model_voice`.

Two Piper voices speak each syllable several times, and only the mean spectra are kept. It needs
`pip install huggingface_hub onnx onnxruntime pyworld "setuptools<80"`, and the network.
"""

import json
from dataclasses import dataclass
from pathlib import Path

import numpy as np

from vocaltrainer.audio.synthesis import model_voice as layout
from vocaltrainer.audio.synthesis.diction import CONSONANTS, VOWELS
from vocaltrainer.audio.synthesis.model_voice import HZ
from vocaltrainer.music.pitch import to_pitch
from vocaltrainer.resources import ASSETS
from vocaltrainer.voice import vowels

SEED = 1
REPOSITORY = "rhasspy/piper-voices"
SPEAKERS = {  # and how far each is from a long vocal tract towards a short one
    "low": ("en/en_US/john/medium/en_US-john-medium.onnx", 0.15),
    "high": ("en/en_US/ljspeech/medium/en_US-ljspeech-medium.onnx", 0.7),
}
RATE, HOP = 22050, 256  # Piper's
SCALES = (0.6, 1.25, 0.0)  # its variety of sound, its slowness, and its variety of timing
STEP = 0.005  # seconds between spectra
TIMES_SAID = 4
# The nearest English, with a consonant after it that keeps the vowel pure.
SAID = {"a": "ɑːdə", "e": "eɪdə", "i": "iːdə", "o": "ɔːlə", "u": "uːlə", "ɨ": "ɪdə"}
PHONEMES = {"g": "ɡ", "j": "dʒ", "r": "ɹ", "y": "j"}
STRESS = "ˈ"
ONSET_REACH = 0.03  # seconds from where Piper puts a vowel's start, in which it is sought
GLIDES = ("r", "y")  # their level does not show where they end

BANDWIDTHS = (85.0, 95.0, 150.0, 210.0, 280.0)  # Hz, of a sung vowel's formants
UPPER_FORMANTS = ((3650.0, 4500.0), (4100.0, 4900.0))  # in a long tract and a short one
CLEARER = {"u": (0.9, 1.1), "ɨ": (0.85, 0.95)}  # the first two formants, away from "o" and "e"
OWN_FROM_HZ = (3200.0, 4200.0)  # above this a vowel is wholly the speaker's own
COLOUR_OCTAVES = 0.45  # the speaker's colour is what is left after smoothing over this
HISS = ((4000.0, 7000.0), (0.0, -7.0))  # Hz and dB: audio books are made brighter than a voice

HELD_DB = {"a": 0, "e": -0.5, "i": -2, "o": -0.5, "u": -1.5, "ɨ": -1.5}
HELD_DB |= {"mm": -3, "ng": -3, "brr": -1, "sss": -9, "vvv": -5}
CLEAR_HZ = 8500.0  # a vowel is half breath up here
VOICED_TO = {"b": 1200, "d": 1200, "g": 1200, "j": 1200, "v": 1800, "vvv": 2600, "brr": 3000}
UNVOICED, UNVOICED_HZ = ("f", "h", "s", "t", "ts", "sss"), 10.0
MURMUR_HZ = 500.0  # the top of what is heard through a closed mouth
VOICED_DB = (-15.0, -3.0)  # a singer keeps the tone going through a consonant, ...
UNVOICED_DB = (-45.0, -14.0)  # ... and does not spit


@dataclass(frozen=True)
class Utterance:
    spectra: np.ndarray  # power at HZ, each STEP
    f0: np.ndarray
    starts: np.ndarray  # of each phoneme, in seconds

    def at(self, times: np.ndarray) -> np.ndarray:
        return self.spectra[np.round(times / STEP).astype(int)]


class PiperSpeaker:
    def __init__(self, name: str) -> None:
        import onnx
        import onnxruntime
        from huggingface_hub import hf_hub_download

        model = onnx.load(hf_hub_download(REPOSITORY, name))
        settings = Path(hf_hub_download(REPOSITORY, name + ".json")).read_text(encoding="utf-8")
        self._ids = json.loads(settings)["phoneme_id_map"]
        (lengths,) = (node.output[0] for node in model.graph.node if node.op_type == "Ceil")
        model.graph.output.append(onnx.helper.make_empty_tensor_value_info(lengths))
        onnxruntime.set_seed(SEED)
        options = onnxruntime.SessionOptions()
        options.intra_op_num_threads = 1
        self._session = onnxruntime.InferenceSession(model.SerializeToString(), options)

    def say(self, phonemes: str) -> Utterance:
        import pyworld

        ids = [number for sign in f"^{phonemes}" for number in (*self._ids[sign], 0)]
        ids += self._ids["$"]
        given = {"input": [ids], "input_lengths": [len(ids)], "scales": np.float32(SCALES)}
        sound, lengths = self._session.run(None, {k: np.array(v) for k, v in given.items()})
        samples = sound.ravel().astype(float)
        f0, times = pyworld.dio(samples, RATE, frame_period=1000 * STEP)
        f0 = pyworld.stonemask(samples, f0, times, RATE)
        power = pyworld.cheaptrick(samples, f0, times, RATE)
        hz = np.linspace(0, RATE / 2, power.shape[1])
        spectra = np.array([np.interp(HZ, hz, row) for row in power])
        return Utterance(spectra, f0, np.cumsum(lengths)[1::2] * HOP / RATE)


def decibels(power: np.ndarray) -> np.ndarray:
    return 10 * np.log10(power + 1e-20)


def level(spectra: np.ndarray) -> np.ndarray:
    return decibels(10 ** (spectra / 10) @ np.gradient(HZ))


def vowel_onset(said: Utterance, near: float) -> float:
    """Return when the lower harmonics grow fastest."""
    loudness = (said.spectra @ (np.gradient(HZ) * (HZ > 150) * (HZ < 2000))) ** 0.3
    times = near + np.arange(-ONSET_REACH, ONSET_REACH + STEP, STEP)
    frames = np.round(times / STEP).astype(int)
    return float(times[np.argmax(loudness[frames + 2] - loudness[frames - 2])])


def syllable(speaker: PiperSpeaker, consonant: str, vowel: str) -> tuple[np.ndarray, np.ndarray]:
    """Return the spectra of a consonant and its opening, in dB over its vowel; and that vowel's."""
    lead = "ðə " + PHONEMES.get(consonant, consonant)
    openings, helds = [], []
    for _ in range(TIMES_SAID):
        said = speaker.say(f"{lead}{STRESS}{SAID[vowel]}.")
        onset, end = said.starts[len(lead)], said.starts[len(lead) + len(SAID[vowel]) - 1]
        if consonant not in GLIDES:
            onset = vowel_onset(said, onset)
        start = min(said.starts[len("ðə ")], onset - 0.05)
        before = np.linspace(start, onset - STEP, layout.CONSONANT_SPECTRA)
        after = onset + STEP + layout.OPENING_STEP * np.arange(layout.OPENING_SPECTRA)
        held = decibels(said.at(onset + (end - onset) * np.linspace(0.25, 0.55, 6))).mean(axis=0)
        openings.append(decibels(said.at(np.concatenate([before, after]))) - level(held))
        helds.append(held - level(held))
    return np.mean(openings, axis=0), np.mean(helds, axis=0)


def resonances(formants: np.ndarray) -> np.ndarray:
    """Return the dB at HZ of a tract with these formants."""
    poles = -np.array(BANDWIDTHS) / 2 + 1j * formants
    s = 1j * HZ[:, None]
    return 2 * decibels(np.abs(poles * poles.conj() / (s - poles) / (s - poles.conj()))).sum(axis=1)


def smoothed(spectrum: np.ndarray) -> np.ndarray:
    octaves = np.log2(HZ + 150)
    weights = np.exp(-0.5 * ((octaves[:, None] - octaves) / COLOUR_OCTAVES) ** 2)
    weights *= np.gradient(octaves) * (OWN_FROM_HZ[1] > HZ) + 1e-12
    return weights @ spectrum / weights.sum(axis=1)


def sung_vowels(spoken: dict[str, np.ndarray], shortness: float) -> dict[str, np.ndarray]:
    """Return pure vowels in the speaker's colour. Spoken English ones glide, and are blurred."""
    tracts = {}
    for vowel in VOWELS:
        long, short = np.log(np.hstack([vowels.VOWELS[vowel], UPPER_FORMANTS]))
        formants = np.exp(long + shortness * (short - long))
        formants[:2] *= CLEARER.get(vowel, 1.0)
        tracts[vowel] = resonances(formants)
    colours = {vowel: smoothed(spoken[vowel] - tracts[vowel]) for vowel in VOWELS}
    shared = np.mean(list(colours.values()), axis=0)
    own = np.interp(HZ, OWN_FROM_HZ, (0, 1))
    sung = {}
    for vowel in VOWELS:
        pure = tracts[vowel] + (shared + colours[vowel]) / 2
        sung[vowel] = pure + own * (spoken[vowel] - (level(spoken[vowel]) - level(pure)) - pure)
    return sung


def hum(speaker: PiperSpeaker, phonemes: str, place: int) -> tuple[np.ndarray, float]:
    """Return the spectrum in the middle of one phoneme, and the pitch of the speech."""
    said = [speaker.say(phonemes) for _ in range(2 * TIMES_SAID)]
    middles = [one.at(np.linspace(*one.starts[place : place + 2], 7)[1:4]) for one in said]
    f0 = np.concatenate([one.f0 for one in said])
    return decibels(np.vstack(middles)).mean(axis=0), to_pitch(float(np.median(f0[f0 > 0])))


def make(name: str) -> None:
    model, shortness = SPEAKERS[name]
    speaker = PiperSpeaker(model)
    said = {(c, v): syllable(speaker, c, v) for c in CONSONANTS for v in VOWELS}
    spoken = {v: np.mean([said[c, v][1] for c in "bfhlv"], axis=0) for v in VOWELS}
    held = sung_vowels(spoken, shortness)
    middle = slice(3, layout.CONSONANT_SPECTRA - 2)
    for sound, consonant in (("mm", "m"), ("sss", "s"), ("vvv", "v")):
        held[sound] = np.mean([said[consonant, v][0][middle] for v in "aou"], axis=(0, 1))
    held["ng"], speaking_pitch = hum(speaker, f"ðə s{STRESS}ʌŋɚ.", len("ðə s_ʌ"))
    held["brr"] = (held["u"] + held["ɨ"] + held["mm"]) / 3

    def voiced_to(sound: str) -> float:
        return UNVOICED_HZ if sound in UNVOICED else VOICED_TO.get(sound, CLEAR_HZ)

    murmur = held["mm"] - decibels(1 + (HZ / MURMUR_HZ) ** 4)
    murmur += VOICED_DB[0] - level(murmur)
    spectra = [held[sound] for sound in layout.HELD]
    levels = [HELD_DB[sound] for sound in layout.HELD]
    voicing = [voiced_to(sound) for sound in layout.HELD]
    count, opened = layout.CONSONANT_SPECTRA, np.linspace(0.15, 0.85, layout.OPENING_SPECTRA)
    for (consonant, vowel), (opening, _) in said.items():
        closed, opens = opening[:count], opening[count:]
        if consonant not in UNVOICED:
            closed = decibels(10 ** (closed / 10) + 10 ** (murmur / 10))
        pure = held[vowel] - level(held[vowel])
        spectra += [*closed, *(opens + opened[:, None] * (pure - opens))]
        softest, loudest = UNVOICED_DB if consonant in UNVOICED else VOICED_DB
        own = np.clip(level(closed) - max(0, np.median(level(closed)) - loudest), softest, loudest)
        rising = np.clip(level(opens), -9, 0) * (1 - opened)
        levels += list(HELD_DB[vowel] + np.concatenate([own, rising]))
        voicing += [voiced_to(consonant)] * count + [CLEAR_HZ] * len(opens)
    natural = np.array(spectra) + np.interp(HZ, *HISS) * (np.c_[voicing] > UNVOICED_HZ)
    depths = np.clip(np.round(2 * (natural.max(axis=1, keepdims=True) - natural)), 0, 180)
    np.savez_compressed(
        ASSETS / f"voice-{name}.npz",
        depths=depths.astype(np.uint8),
        levels=np.float32(levels),
        voiced_to=np.float32(voicing),
        speaking_pitch=round(speaking_pitch),
    )


if __name__ == "__main__":
    for voice in layout.VOICES:
        make(voice)
