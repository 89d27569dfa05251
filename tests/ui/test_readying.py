import threading
from dataclasses import replace

from testing import voices
from testing.waiting import wait_until
from vocaltrainer.formats.sound import decoded
from vocaltrainer.formats.sound.samples import write_audio
from vocaltrainer.music.exercise import Recording
from vocaltrainer.store.home import CACHE


def test_a_slow_recording_shows_its_progress_and_is_kept(app, tmp_path, monkeypatch):
    ready, decode = threading.Event(), decoded._decode
    monkeypatch.setattr(decoded, "_decode", lambda *given: ready.wait() and decode(*given))
    tune = voices.tune([60, 62])
    write_audio(tmp_path / "band.wav", voices.sing(tune.notes), voices.RATE)
    app.start().context.practise(replace(tune, backing=Recording(str(tmp_path / "band.wav"))))
    bar = app.window.screens["practise"].page.readying
    try:
        wait_until(bar.isVisible)
    finally:
        ready.set()
    wait_until(bar.isHidden)
    assert len(list((app.context.home / CACHE / "decoded").iterdir())) == 1
