import numpy as np
import pytest
from pytest import approx

from testing.voices import ideal_track
from vocaltrainer import VocalTrainerError
from vocaltrainer.formats.tables import references
from vocaltrainer.music.note import Note


@pytest.mark.parametrize(
    "text",
    [
        "time,f0\n0.5,0\n1.5,440\n",
        "0.5,-220\n1.5,440.0",
        "0.5,\n1.5,440",
        "time,pitch\n0.5,0\n1.5,69\n",
        "time,pitch\n0.5,0\n1.5,440\n",
        "sep=;\nTake one\n\nВремя;Частота\r\n0,5;\r\n1,5;440,0\r\n;\r\n",
        '"Time (s)","Hz"\n"0,5","NaN"\n"1,5","440,0"\n',
        "Time_s   F0_Hz\n0.5   --undefined--\n1.5   440\n",
        ",confidence,frequency,time\n0,0.9,440,1.5\n1,0.1,0,0.5\n",
        "time (ms)\tmidi\n500\t0\n1500\t69\nMean\t34.5\n",
    ],
)
def test_a_track_as_people_save_it(saved, text):
    track = references.read_reference_track(saved(text.encode("utf-16")))
    assert track.times == approx([0.5, 1.5])
    assert track.f0 == approx([np.nan, 440], nan_ok=True)


@pytest.mark.parametrize(
    "text",
    [
        "onset,offset,pitch\n1,1.5,69\n",
        "1\t1.5\tA4\n",
        "Pitch;Start;Duration\n69;0:01,0;0,5\n",
        "start,end,Hz\n1,1.5,440\n",
        "1,1.5,440\n",
        "1.0,440.0,0.5,0.8,\n",
    ],
)
def test_notes_as_people_save_them(saved, text):
    assert references.read_reference_notes(saved(text)) == [Note(1, 1.5, 69)]


def test_what_is_written_reads_back(tmp_path):
    notes = [Note(0.1, 0.5, 60.25), Note(0.5, 1, 62)]
    references.write_reference_notes(tmp_path / "notes.csv", notes)
    assert references.read_reference_notes(tmp_path / "notes.csv") == notes
    references.write_track(tmp_path / "track.csv", ideal_track(notes))
    track = references.read_reference_track(tmp_path / "track.csv")
    assert track.f0 == approx(ideal_track(notes).f0, abs=1e-3, nan_ok=True)


@pytest.mark.parametrize(
    ("text", "cause"),
    [
        ("Dear pupil, well sung", "no rows of numbers"),
        ("time,f0\n0,100\n", "columns onset, offset"),
        ("onset,offset,pitch\n1,2,60\n2,oops,60\n", "Line 3: “oops”"),
        ("onset,offset,pitch\n#REF!,2,60\n2,3,60\n", "Line 2: “#REF!”"),
        ("onset,offset,pitch\n1,0.5,60\n", "Line 2: .*duration"),
        ("onset,offset,pitch\n1,2,\n", "Line 2: .*not a pitch"),
    ],
)
def test_bad_notes_name_the_cause(saved, text, cause):
    with pytest.raises(VocalTrainerError, match=f"song.dat: .*{cause}"):
        references.read_reference_notes(saved(text))


def test_notes_are_not_taken_for_a_track(saved):
    with pytest.raises(VocalTrainerError, match="notes"):
        references.read_reference_track(saved("onset,offset,pitch\n1,2,60\n2,3,62\n"))


@pytest.mark.parametrize("hertz", ["1,046.5", "1.046,5", "1 046,5"])
def test_a_frequency_with_its_thousands_marked(saved, hertz):
    assert references.read_reference_track(saved(f"time;f0\n1;{hertz}\n")).f0 == [1046.5]
