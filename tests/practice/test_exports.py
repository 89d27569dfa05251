from dataclasses import replace
from xml.etree.ElementTree import fromstring

import numpy as np
import pytest
import soundfile
from pytest import approx

from testing import voices
from testing.chorale import chorale
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.formats.engraving import sheet_music
from vocaltrainer.formats.score.load import load_exercise
from vocaltrainer.formats.score.musicxml.full_score import write_full_score
from vocaltrainer.music.exercise import NamedPart, Recording
from vocaltrainer.music.mix import LEFT, Mix
from vocaltrainer.music.note import Note
from vocaltrainer.music.singer import Singer
from vocaltrainer.notes.find import find_notes
from vocaltrainer.pitch.tracker import track_pitch
from vocaltrainer.practice.take.cue import cue_for
from vocaltrainer.practice.take.exports import LEAD_SECONDS, export_score, export_track
from vocaltrainer.practice.take.plan import TakeOptions

TUNE = voices.tune([60, 62, 64, 65])


def heard(notes):
    return sorted((round(n.onset, 3), round(n.offset, 3), n.pitch) for n in notes)


def test_a_track_has_the_cue_then_the_own_part_in_one_ear_and_the_backing_in_the_other(tmp_path):
    soundfile.write(tmp_path / "band.wav", voices.sing([(1, 2, 50)], 44100), 44100)
    exercise = replace(TUNE, backing=Recording(str(tmp_path / "band.wav"))).transposed(2)
    options, shares = TakeOptions(click_volume=0, mix=Mix(own_ear=LEFT)), []
    export_track(tmp_path / "track.flac", exercise, options, Singer(), shares.append)
    samples, rate = soundfile.read(tmp_path / "track.flac")
    entry = round((LEAD_SECONDS + cue_for(exercise, Singer().tuning, "strict").seconds) * rate)
    own, band = (find_notes(track_pitch(samples[entry:, ear], rate)) for ear in (0, 1))
    assert [note.pitch for note in own] == approx([62, 64, 66, 67], abs=0.1)
    assert [(note.onset, note.pitch) for note in band] == [approx((1, 52), abs=0.06)]
    assert any(abs(n.pitch - 62) < 0.1 for n in find_notes(track_pitch(samples[:entry, 1], rate)))
    assert np.abs(samples).max() == approx(0.95, abs=0.01)
    assert shares == sorted(shares) and 0.6 < shares[-1] <= 1


def test_a_track_whose_backing_is_lost_leaves_no_file(tmp_path):
    exercise = replace(TUNE, backing=Recording(str(tmp_path / "gone.mp3")))
    with pytest.raises(VocalTrainerError, match=r"gone\.mp3"):
        export_track(tmp_path / "track.mp3", exercise, TakeOptions(), Singer(), lambda _: None)
    assert not list(tmp_path.glob("*track*"))


def test_every_part_of_a_chorale_reads_back_in_the_key_and_tempo_that_were_set(tmp_path):
    export_score(tmp_path / "all.musicxml", chorale("Alto").transposed(1).at_tempo(60))
    for name in ("Soprano", "Alto", "Tenor", "Bass"):
        back, written = load_exercise(tmp_path / "all.musicxml", part=name), chorale(name)
        assert heard(back.notes) == heard(written.transposed(1).at_tempo(60).notes)
        assert [n.lyric for n in back.notes] == [n.lyric for n in written.notes]
        assert back.title == written.title


def test_chords_overlaps_and_an_ending_after_the_last_bar_read_back(tmp_path):
    tune = voices.tune([72, 74, 76, 77], tempo=60)
    piano = [Note(0, 6, 60), Note(0, 6, 64), Note(1, 4 / 3, 66), Note(4 / 3, 2, 65), Note(3, 9, 57)]
    export_score(tmp_path / "all.musicxml", replace(tune, accompaniment=tuple(piano)))
    back = load_exercise(tmp_path / "all.musicxml")
    assert heard(back.notes + back.accompaniment) == heard([*tune.notes, *piano])


def test_an_accidental_in_one_voice_is_cancelled_in_another():
    piano = (Note(0, 3, 66), Note(1, 2, 65), Note(2, 3, 65))
    text = write_full_score(replace(voices.tune([72] * 4, tempo=60), accompaniment=piano))
    heads = [
        n for n in fromstring(text).findall("part")[1].iter("note") if n.findtext("pitch/step")
    ]
    assert [head.findtext("accidental") for head in heads] == ["sharp", "natural", None]


def test_the_pdf_names_every_part(tmp_path, monkeypatch):
    pages, engrave = [], sheet_music.engrave
    monkeypatch.setattr(
        sheet_music, "engrave", lambda *given: pages.extend(engrave(*given)) or pages
    )
    export_score(tmp_path / "all.pdf", chorale("Alto"))
    assert {"Soprano", "Alto", "Tenor", "Bass"} <= {t.text.strip() for t in pages[0].iter("text")}
    assert (tmp_path / "all.pdf").read_bytes().startswith(b"%PDF")


def test_a_choir_has_its_usual_clefs_and_words_under_every_voice():
    parts = fromstring(write_full_score(chorale("Alto"))).findall("part")
    clefs = [(p.findtext(".//sign"), p.findtext(".//clef-octave-change")) for p in parts]
    assert clefs == [("G", None), ("G", None), ("G", "-1"), ("F", None)]
    assert [part.findtext(".//lyric/text") for part in parts] == ["Morn"] * 4


def test_the_voices_of_a_piano_go_back_onto_its_two_staves():
    names = ("Voice", "Piano, staff 1", "Piano, staff 1, voice 2", "Piano, staff 2")
    played = (Note(0, 1, 72, part=2), Note(0, 2, 64, part=3), Note(0, 2, 48, part=4))
    song = replace(TUNE, parts=tuple(map(NamedPart, names)), part=1, accompaniment=played)
    score = fromstring(write_full_score(song))
    assert [name.text for name in score.iter("part-name")] == ["Voice", "Piano", "Piano"]
    assert score.findtext(".//group-symbol") == "brace"
    assert {voice.text for voice in score.findall("part")[1].iter("voice")} == {"1", "2"}
