"""Taking the echo out of a stream: finding it, following it, and finding it again when it moves.

Samples are at 16 kHz, and times are counts of the microphone's.
"""

from bisect import bisect_right
from collections import deque
from enum import Enum, auto

import numpy as np

from vocaltrainer.pitch.echo.finding import STEP, Likeness, fullness, gain_of, likeness, misfit
from vocaltrainer.pitch.echo.kernels import REACH, SPARE, convolve
from vocaltrainer.pitch.echo.path import EARLY, EchoPath
from vocaltrainer.pitch.echo.solving import TAPS
from vocaltrainer.pitch.echo.spectra import hann
from vocaltrainer.pitch.framing import RATE
from vocaltrainer.pitch.upsets import Upset, upsets_under
from vocaltrainer.ring import Ring

LOOK = 2048  # samples between two looks at how well it is going
AHEAD = EARLY + REACH  # played samples that an echo with no delay needs beyond its own
LATEST = 17408  # samples of delay: a second, and room for the streams' own uncertainty
SEARCHED = 32768 - LATEST  # samples of the microphone's sound in a search
KEPT = 14 * RATE  # what is played may be given long before the microphone's sound
FOUND = 100.0  # summed squares of clarity; singers in unison reach 30, and a faint echo 300
BEGUN = 0.01  # of the played energy in a search must be older than a look
REMEMBERED = 0.8  # of that sum, from one search to the next
STRAYS = 0.04  # share of the echo's power that is left, from which the path has changed
AUDIBLE = 0.01  # but not while less than this is left of all that is heard
SETTLING = RATE // 2  # after which a new path is held to that
LEARNS_AT_AGES = (0, RATE, 6 * RATE)  # from which it learns at every first, second and third look
NOTICED = 3 * RATE // 4  # by when a change is seen
RELEARNT = 3 * RATE // 4  # by when the gate can be trusted with a room that has changed
YOUNG = 5 * RATE // 4  # and with a new one
COSTS_DB = (0.0, 0.4, 0.8)  # of believing in no change, in a new gain, and in a new delay too
EXPLAINS_DB = -0.5  # the least that a path must take out, over all frequencies
FITS_DB = -3.0  # and the least, for an old path to be preferred to learning anew
MISSING_DB, MISSING_LOOKS = 1.0, 3  # taking the echo out adds sound: it has gone
PRESENT = 0.1  # of what is heard: with less echo than this, how well it fits says nothing
DIRECT = 0.2  # of the mean power that was played lately
WORSE_DB, KEPT_FITS = 2.0, 8
KEPT_UPSETS = 8192
SILENT = 8  # zeros in a row, which no microphone gives unless it is muted or its sound was lost


class EchoState(Enum):
    ABSENT = auto()
    FOLLOWED = auto()
    STRAYING = auto()  # something changed, and it is not yet known what


class Canceller:
    """Call `play`, `cancel` and `look` in turn. Within `room` samples, any blocks do the same."""

    def __init__(self) -> None:
        self.played, self.heard, self.echo = Ring(KEPT), Ring(KEPT), Ring(KEPT)
        self.lead = 0  # by which the count of played samples is ahead, at any one moment
        self.state = EchoState.ABSENT
        self.upsets: deque[Upset] = deque(maxlen=KEPT_UPSETS)
        self.doubt = np.zeros(TAPS // 2 + 1, np.float32)  # of the path, as a share of its power
        self._fits: deque[float] = deque(maxlen=KEPT_FITS)  # dB that it took out lately
        self._path: EchoPath | None = None
        self._since = 0  # earlier sound may have come another way
        self._born = self._deaf_until = 0
        self._first_gain = 0.0
        self._looked = self._settled = self._learnt = self._missed = self._upset_until = 0
        self._evidence = np.zeros(LATEST // STEP)
        self._source = self._backwards = np.zeros(TAPS, np.float32)

    @property
    def room(self) -> int:
        return LOOK - self.heard.count % LOOK

    @property
    def delay(self) -> float | None:
        """Seconds from playing a sound to hearing it, if it is heard."""
        if self._path is None or self.state == EchoState.ABSENT:
            return None
        return (self._path.delay_at(self.heard.count) + EARLY + self.lead) / RATE

    @property
    def gain(self) -> float:
        """The share of the played power that is heard."""
        return self._path.gain if self._path and self.state != EchoState.ABSENT else 0.0

    def remember(self, earlier: "Canceller") -> None:
        """Take over the room that was learnt on another stream. Its delay is found anew."""
        self._path = earlier._path
        if self._path:
            self._path.begin_again()

    def play(self, samples: np.ndarray) -> None:
        self.played.write(np.ascontiguousarray(samples))

    def cancel(self, samples: np.ndarray) -> np.ndarray:
        """Return the microphone's `samples`, less their echo."""
        first, echo = self.heard.count, np.zeros(len(samples), np.float32)
        self.heard.write(samples)
        if self._path and self.state != EchoState.ABSENT and len(samples):
            new = self._path.source(self.played, first, self.heard.count)
            source = np.concatenate((self._source[1:], new, SPARE))
            if source[0] or source.any():
                convolve(source, self._backwards, echo)
            self._source = source[len(new) - 1 : -len(SPARE)]
            if not samples.all():
                self._spare_silence(echo, first)
        self.echo.write(echo)
        return samples - echo

    def look(self) -> None:
        """Learn or search, if it is time. That takes up to some 10 ms."""
        now, path = self.heard.count // LOOK * LOOK, self._path
        if now == self._looked:
            return
        self._looked, end = now, now + self.lead + AHEAD
        if not self.played.read(end - LATEST - TAPS, end).any():
            return
        if now <= self._upset_until:
            self.upsets.extend(upsets_under(self._echo_power(now - TAPS, now), now - LOOK, now))
        if path and self.state == EchoState.FOLLOWED:
            if now >= self._settled + SETTLING and self._strays(now):
                self.state, self._since, self._missed = EchoState.STRAYING, now, 0
            elif now >= self._learnt + LOOK * bisect_right(LEARNS_AT_AGES, now - self._settled):
                self._note_fit(now)
                self._learn(path, now)
            return
        if path and self.state == EchoState.STRAYING:
            self._explain(path, now, EXPLAINS_DB)
        if self.state != EchoState.FOLLOWED and now % (2 * LOOK) == 0:
            self._search(now)

    def _spare_silence(self, echo: np.ndarray, first: int) -> None:
        """Taken from silence, the echo would be the only sound."""
        sounded = np.cumsum(self.heard.read(first - SILENT, self.heard.count) != 0)
        silent = sounded[SILENT:] == sounded[:-SILENT]
        if not silent.any():
            return
        if (echo[silent] ** 2).mean() > DIRECT * (self.echo.read(first - TAPS, first) ** 2).mean():
            self._deaf_until = first + int(np.flatnonzero(silent)[-1])
        echo[silent] = 0

    def _strays(self, now: int) -> bool:
        if self._path and now - self._path.delay_at(now) - EARLY > self.played.count + STEP:
            return True  # the output has fallen behind what would be its echo
        first = max(self._settled, now - 2 * LOOK)
        echo = self.echo.read(first, now)
        left = self.heard.read(first, now) - echo
        audible = AUDIBLE * (echo @ echo) < left @ left
        return audible and self._direct(first, now) and misfit(left, echo) > STRAYS

    def _direct(self, first: int, now: int) -> bool:
        """Whether the speakers sound in this time. A room that only rings on tells little."""
        delay = round(self._path.delay_at(now)) + EARLY if self._path else 0
        sent = self.played.read(first - delay - TAPS, now - delay) ** 2
        return bool(2 * (sent[TAPS:] * hann(now - first)).mean() > DIRECT * sent.mean())

    def _note_fit(self, now: int) -> None:
        first = max(self._settled, now - 3 * LOOK)  # not the newest, which may hold a change
        heard, echo = self.heard.read(first, now - LOOK), self.echo.read(first, now - LOOK)
        if (
            echo.any()
            and echo @ echo > PRESENT * (heard @ heard)
            and self._direct(first, now - LOOK)
        ):
            self._fits.append(float(fullness(np.stack((heard, heard - echo)))[1]))

    def _likeness(self, first: int, now: int, taps: np.ndarray | None = None) -> Likeness | None:
        end, heard = now + self.lead + AHEAD, self.heard.read(first, now)
        played = self.played.read(end - len(heard) - LATEST, end)
        # A sound that has only just begun meets a few lags alone, where chance then stands out.
        if not played[:-LOOK] @ played[:-LOOK] > BEGUN * (played @ played):
            return None
        return likeness(heard, played, taps)

    def _search(self, now: int) -> None:
        """Look for an echo with nothing to go by. A faint one takes several searches."""
        first = max(self._since, now - SEARCHED)
        like = self._likeness(first, now) if first < now else None
        self._evidence *= REMEMBERED
        if like is None:
            return
        self._evidence += like.clarity**2 - 1
        if self._evidence[like.best] < FOUND or not like.clear:
            return
        if not (self._path and self._explain(self._path, now, FITS_DB)):
            delay = like.lag_near(like.first_arrival) - self.lead - AHEAD - EARLY
            self._path, self._born = EchoPath(delay, now), now
            self._settle(self._path, since := max(first, now - TAPS), now)
            loudest = like.lag_near(like.best) - self.lead - AHEAD - delay
            self._first_gain = self._path.gain_in(self.played, self.heard, since, now, loudest)
        self._report(first - NOTICED, now, YOUNG if now == self._born else RELEARNT)

    def _explain(self, path: EchoPath, now: int, enough_db: float) -> bool:
        """Try the known room as it is, at another gain, and at another delay. Keep the best."""
        first = max(self._since, now - TAPS)
        like, heard = self._likeness(first, now, path.taps), self.heard.read(first, now)
        if like is None or not (like.clear or self._direct(first, now)):
            return False
        later = like.lag_near(like.best) - self.lead - AHEAD - path.delay_at(now)
        same, moved = (path.echo(self.played, first, now, by) for by in (0.0, later))
        moves = [(0.0, 1.0), (0.0, gain_of(heard, same)), (later, gain_of(heard, moved))]
        echoes = np.stack((0 * same, same, moves[1][1] * same, moves[2][1] * moved))
        fits = fullness(heard - echoes)[1:]
        levels = fits + COSTS_DB
        best = int(levels[: 3 if like.clear else 2].argmin())
        share = misfit(heard - echoes[best + 1], echoes[best + 1])
        straying, noticed = self.state == EchoState.STRAYING, self._since
        if straying and not best and share <= STRAYS and fits[0] <= 0:
            self.state, self._since = EchoState.FOLLOWED, self._settled  # a false alarm
            self._evidence[:] = 0
            return True
        if levels[best] > enough_db:
            self._missed += fits[0] > MISSING_DB and self._direct(now - LOOK, now)
            if straying and self._missed >= MISSING_LOOKS:
                self.state = EchoState.ABSENT
                self._report(noticed - NOTICED, now, LOOK)
            return False
        # Under a singer, even the right room takes out little. But so it did before the change.
        if share > STRAYS or (best and fits[best] > max(self._fits, default=-np.inf) + WORSE_DB):
            share = max(share, 10 ** (fits[best] / 10))
        if best:
            path.move(*moves[best])
        path.upset(4 * share)
        # Sound goes missing when an echo moves later, and that may lie anywhere in what was tried.
        self._settle(path, now - LOOK if moves[best][0] > EARLY else first, now)
        if straying:
            self._report(noticed - NOTICED, now, RELEARNT if share > STRAYS or best == 2 else LOOK)
        return True

    def _report(self, first: int, now: int, lasts: int) -> None:
        """Tell of an upset, as loud as the echo that was taken out or should have been."""
        taken = self._echo_power(now - 4 * TAPS, now)
        if self._path:
            ends = range(now - 3 * TAPS, now + 1, TAPS)
            due = [self._path.echo(self.played, end - TAPS, end) for end in ends]
            taken = np.maximum(taken, np.concatenate(due) ** 2)
        self._upset_until = now + lasts
        self.upsets.extend(upsets_under(taken, first, now))

    def _echo_power(self, first: int, now: int) -> np.ndarray:
        """A new path knows the room only at the pitches played last: take the others as alike."""
        taken = self.echo.read(first, now) ** 2
        if self._path and now <= self._born + YOUNG:
            sent = self._path.source(self.played, first - EARLY, now - EARLY) ** 2
            return np.maximum(taken, self._first_gain * sent)
        return taken

    def _settle(self, path: EchoPath, since: int, now: int) -> None:
        self.state, self._since, self._settled = EchoState.FOLLOWED, since, now
        self._evidence[:] = 0
        self._learn(path, now)

    def _learn(self, path: EchoPath, now: int) -> None:
        if now >= self._deaf_until + LOOK // 2:
            path.learn(self.played, self.heard, max(self._since, self._deaf_until, now - TAPS), now)
        self._learnt, self.doubt = now, path.doubt
        self._source = path.source(self.played, self.heard.count - TAPS, self.heard.count)
        self._backwards = path.taps[::-1].copy()
