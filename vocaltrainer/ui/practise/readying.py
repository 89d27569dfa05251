"""Getting an exercise's recordings ready as soon as it is shown, before anyone asks for them."""

from contextlib import suppress

from PySide6.QtCore import QTimer

from vocaltrainer.audio.synthesis.recorded import HEAD_SECONDS
from vocaltrainer.audio.synthesis.stretching import fitted, get_ready
from vocaltrainer.errors import VocalTrainerError
from vocaltrainer.language import tr
from vocaltrainer.music.exercise import Exercise, Recording
from vocaltrainer.practice.take.plan import tuned
from vocaltrainer.progress import Progress
from vocaltrainer.ui.background import Job, JobBar
from vocaltrainer.ui.context import Context

UNSEEN_MS = 300  # a bar that came and went sooner would only make the page jump
SETTLING_MS = 150  # another click on the key, or Listen, would make the work vain


class Readying(JobBar):
    """It shows itself only if a recording is slow to read, which is the first time."""

    def __init__(self, context: Context) -> None:
        super().__init__()
        self._context = context
        self._wanted: list[Recording] = []
        self._paths: list[str] = []
        self._reading: Job | None = None
        self._fitting: Job | None = None
        self._delay = QTimer(self, singleShot=True, interval=UNSEEN_MS)
        self._delay.timeout.connect(self._reveal)
        self._settling = QTimer(self, singleShot=True, interval=SETTLING_MS)
        self._settling.timeout.connect(self._fit)

    def prepare(self, exercise: Exercise) -> None:
        tuning = self._context.singer.tuning
        sounds = (exercise.backing, exercise.teacher)
        self._wanted = [tuned(sound, tuning) for sound in sounds if sound]
        paths = [sound.path for sound in self._wanted]
        if self._fitting:
            self._fitting.cancel()
        if self._reading and self._reading.running:
            if paths == self._paths:
                return
            self._reading.cancel()
        self._delay.stop()
        self._settling.stop()
        if paths != self._paths and paths:
            wanted = self._wanted
            self._reading = Job(self, lambda progress: _read(wanted, progress), self._fit)
            self._delay.start()
        elif paths:
            self._settling.start()
        self._paths = paths

    def _reveal(self) -> None:
        if self._reading and self._reading.running:
            self.follow(self._reading, tr("Preparing the recording"))

    def _fit(self, _: None = None) -> None:
        self._delay.stop()
        wanted, player = self._wanted, self._context.live_audio.player
        if player.mixer and not player.playing:
            rate = player.mixer.rate
            self._fitting = Job(self, lambda progress: _fit_heads(wanted, rate, progress))


def _read(recordings: list[Recording], progress: Progress) -> None:
    def share_of(index: int) -> Progress:
        return lambda share: progress((index + share) / len(recordings))

    for index, recording in enumerate(recordings):
        with suppress(VocalTrainerError, OSError):  # Listen and Sing say what is wrong with it
            get_ready(recording, share_of(index))


def _fit_heads(recordings: list[Recording], rate: int, progress: Progress) -> None:
    for index, recording in enumerate(recordings):
        progress(index / len(recordings))
        with suppress(VocalTrainerError):
            fitted(recording, HEAD_SECONDS, rate)
