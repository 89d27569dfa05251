"""What `analyze` prints. The fields of its JSON are public, so they are spelt out here."""

from dataclasses import asdict
from typing import TYPE_CHECKING, Any

from vocaltrainer.cli.output import print_table

if TYPE_CHECKING:
    from vocaltrainer.voice.analysis import Analysis, NoteAnalysis
    from vocaltrainer.voice.timbre import Timbre

Report = dict[str, Any]


def report_of(analysis: "Analysis") -> Report:
    scale, step = analysis.scale, analysis.scale.step
    return {
        "scale_step_cents": step and step.step_cents,
        "tuning_cents": step and step.tuning_cents,
        "adherence": step and step.adherence,
        "scale_is_clear": bool(step and step.clear),
        "peaks": [asdict(peak) for peak in scale.peaks],
        "pitch": analysis.pitch and asdict(analysis.pitch),
        "notes": [_note(each) for each in analysis.notes],
        "timbre": analysis.timbre and _timbre(analysis.timbre),
        "histogram": {
            "pitches": scale.histogram.pitches.round(2),
            "seconds": scale.histogram.seconds.round(2),
        },
        "scale_spectrum": {
            "periods": scale.spectrum.periods.round(3),
            "strengths": scale.spectrum.strengths.round(3),
        },
    }


def _note(analysis: "NoteAnalysis") -> Report:
    note, vibrato, vowel = analysis.note, analysis.vibrato, analysis.vowel
    return {
        "onset": note.onset,
        "offset": note.offset,
        "pitch": note.pitch,
        "vibrato_rate": vibrato and vibrato.rate,
        "vibrato_extent": vibrato and vibrato.extent,
        "vibrato_regularity": vibrato and vibrato.regularity,
        "vowel": vowel and vowel.sound,
        "formants": vowel.formants if vowel and vowel.formants else None,
    }


def _timbre(timbre: "Timbre") -> Report:
    from vocaltrainer.voice.timbre import BAND_CENTRES

    flutter = timbre.modulation
    return {
        "level": timbre.level,
        "harmonic_levels": timbre.harmonic_levels,
        "spectrum": timbre.spectrum,
        "spectrum_hz": BAND_CENTRES.round(1),
        "loudness_modulation": asdict(flutter.loudness) if flutter and flutter.loudness else None,
        "pitch_modulation": asdict(flutter.pitch) if flutter and flutter.pitch else None,
    }


def print_report(report: Report) -> None:
    print(f"{report['file']}: {report['duration']:.1f} s")
    if pitch := report["pitch"]:
        low, high, mean = (_named(pitch[key]) for key in ("lowest", "highest", "mean_pitch"))
        print(f"Pitch: {low} to {high}; mean {mean}, spread {pitch['spread_cents']:.0f} cents")
        print("Peaks:", ", ".join(_named(peak["pitch"]) for peak in report["peaks"]) or "none")
        print("Scale:", _scale(report))
        print("Modulation:", _modulation(report["timbre"]))
    else:
        print("No singing was found.")
    if rating := report.get("segmentation"):
        counts = ", ".join(f"{len(rating[kind])} {kind}" for kind in ("found", "missed", "extra"))
        print(f"Boundaries: {counts}; F-measure {rating['f_measure']:.1f} %")
    if report["notes"]:
        print()
        header = ("Onset", "Length", "Pitch", "Vibrato", "Vowel", "F1", "F2")
        print_table(header, [_note_row(note) for note in report["notes"]])
    if "comparison" in report:
        _print_comparison(report["timbre"], report["comparison"])


def print_folder(reports: list[Report]) -> None:
    rows = [
        (
            report["file"],
            f"{report['duration']:.1f}",
            len(report["notes"]),
            sum(note["vibrato_rate"] is not None for note in report["notes"]),
            _scale(report),
        )
        for report in reports
        if "error" not in report
    ]
    print_table(("File", "Seconds", "Notes", "With vibrato", "Scale"), rows)


def _named(pitch: float) -> str:
    from vocaltrainer.music.names import LETTERS
    from vocaltrainer.music.pitch import cents_off

    return f"{LETTERS.with_octave(pitch)} {cents_off(pitch):+d}"


def _scale(report: Report) -> str:
    if report["scale_step_cents"] is None:
        return "too few pitches to tell"
    return (
        "steps of {scale_step_cents:.1f} cents, {tuning_cents:+.1f} from A4 = 440 Hz, "
        "adherence {adherence:.2f}"
    ).format(**report) + ("" if report["scale_is_clear"] else " (could be chance)")


def _modulation(timbre: Report | None) -> str:
    found = [
        f"{kind} ±{flutter['depth']:.1f} {unit} at {flutter['rate']:.1f} Hz"
        for kind, unit in (("loudness", "%"), ("pitch", "cents"))
        if timbre and (flutter := timbre[f"{kind}_modulation"])
    ]
    return ", ".join(found) or "none found from 20 to 60 Hz"


def _note_row(note: Report) -> tuple[str, ...]:
    vibrato = "{vibrato_rate:.1f} Hz, ±{vibrato_extent:.0f} cents, {vibrato_regularity:.0%} even"
    formants = [f"{hz:.0f}" for hz in note["formants"][:2]] if note["formants"] else ["-", "-"]
    return (
        f"{note['onset']:.2f}",
        f"{note['offset'] - note['onset']:.2f}",
        _named(note["pitch"]),
        vibrato.format(**note) if note["vibrato_rate"] else "-",
        note["vowel"] or "-",
        *formants,
    )


def _print_comparison(timbre: Report, comparison: Report) -> None:
    other, change = comparison["timbre"], comparison["change"]
    print(f"\nCompared with {comparison['file']}, whose level is {change['level']:+.1f} dB")
    print("Its modulation:", _modulation(other))
    harmonics = [str(number + 1) for number in range(len(change["harmonic_levels"]))]
    bands = [f"{hz:.0f}" for hz in timbre["spectrum_hz"]]
    for heading, names, key in (
        ("Harmonic", harmonics, "harmonic_levels"),
        ("Band, Hz", bands, "spectrum"),
    ):
        levels = zip(names, timbre[key], other[key], change[key], strict=False)
        rows = [(name, f"{a:.1f}", f"{b:.1f}", f"{more:+.1f}") for name, a, b, more in levels]
        print()
        print_table((heading, "First, dB", "Second, dB", "Change"), rows)
