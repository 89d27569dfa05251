"""Simulated singers follow the coach: are planted faults named and trained, and no others?"""

import argparse
import sys
import tempfile
from pathlib import Path

from benchmarks.report import report
from testing.simulated import PLANTED, Voice, follow_the_coach
from vocaltrainer.music.singer import VoiceRange
from vocaltrainer.practice.coach.choices import trains
from vocaltrainer.store.history import Store

TAKES = 10
SOUND_TAKES = 30  # for a singer with no fault, who must never be told of one
RANGES = (VoiceRange(48, 69), VoiceRange(54, 74), VoiceRange(57, 77))  # each has E4 inside it


def coaches(voice: Voice, takes: int, seed: int, aloud: bool) -> list:
    with tempfile.TemporaryDirectory() as home:
        store = Store(Path(home))
        voice_range = RANGES[seed % len(RANGES)]
        run = follow_the_coach(store, voice, takes, seed=seed, voice_range=voice_range, aloud=aloud)
        after_each = list(run)
        store.close()
        return after_each


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--singers", type=int, default=12, help="of each kind")
    parser.add_argument("--first-seed", type=int, default=0)
    parser.add_argument("--aloud", action="store_true", help="through sound and the pitch tracker")
    args = parser.parse_args()
    seeds = range(args.first_seed, args.first_seed + args.singers)
    figures = []
    for name, (voice, is_right) in PLANTED.items():
        helped = others = 0
        for seed in seeds:
            coach = coaches(voice, TAKES, seed, args.aloud)[-1]
            steps = [step for step in coach.plan(10).steps if step.weakness]
            helped += any(is_right(s.weakness) and trains(s.exercise, s.weakness) for s in steps)
            others += not all(map(is_right, coach.weaknesses))
            if [is_right(weakness) for weakness in coach.weaknesses] != [True]:
                print(f"{name}, singer {seed}: {coach.weaknesses}")
        figures.append(
            (f"{name}: singers named and trained by take {TAKES}", helped, ">=", len(seeds))
        )
        figures.append((f"{name}: singers told of another fault", others, "<=", 0))
    told = sum(
        any(coach.weaknesses for coach in coaches(Voice(), SOUND_TAKES, seed, args.aloud))
        for seed in seeds
    )
    figures.append((f"no fault: singers told of one in {SOUND_TAKES} takes", told, "<=", 0))
    return report(figures)


if __name__ == "__main__":
    sys.exit(main())
