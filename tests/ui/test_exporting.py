import soundfile

from testing.chorale import chorale
from testing.waiting import wait_until


def test_the_page_exports_the_piece_as_it_is_set_up(app, tmp_path, monkeypatch):
    def ask(parent, title, offered, filters):
        return tmp_path / ("all.musicxml" if "MusicXML" in filters else "track.mp3")

    monkeypatch.setattr("vocaltrainer.ui.practise.exporting.ask_save_path", ask)
    app.start().context.practise(chorale("Alto"))
    page, said = app.window.screens["practise"].page, []
    app.context.announced.connect(said.append)
    page.controls.tempo.setValue(240)
    page.export.track.trigger()
    wait_until(lambda: "Saved track.mp3." in said)
    track = soundfile.info(tmp_path / "track.mp3")
    assert track.channels == 2 and 12 < track.duration < 20  # twelve bars of a second, and the cue
    page.export.score.trigger()
    wait_until(lambda: "Saved all.musicxml." in said)
    assert 'tempo="240"' in (tmp_path / "all.musicxml").read_text()
