"""Small scores for the readers' tests, and a way to see an exercise at a glance."""

import io
import zipfile

import mido

from vocaltrainer.formats.score.abc import read_abc


def abc(music, *, meter="4/4", key="C", header="", **options):
    """Read a tune at 60 quarters a minute, so that seconds are beats."""
    return read_abc(
        f"X:1\nT:Tune\nM:{meter}\nL:1/4\nQ:1/4=60\n{header}K:{key}\n{music}\n", **options
    )


def names(exercise):
    return " ".join(
        ["C", "C#", "D", "Eb", "E", "F", "F#", "G", "G#", "A", "Bb", "B"][n.pitch % 12]
        for n in exercise.notes
    )


def pitches(exercise):
    return [note.pitch for note in exercise.notes]


def times(exercise):
    return [(round(note.onset, 4), round(note.offset, 4)) for note in exercise.notes]


def words(exercise):
    return " ".join((n.lyric or "_") + "-" * n.joins_next for n in exercise.notes)


def xml_note(name, length=1, extra="", lead=""):
    """Return a note such as "Eb4", or a rest for "z", with its length in quarters."""
    alter = name.count("#") - name.count("b")
    pitch = f"<step>{name[0]}</step><alter>{alter}</alter><octave>{name[-1]}</octave>"
    head = "<rest/>" if name == "z" else f"<pitch>{pitch}</pitch>"
    return f"<note>{lead}{head}<duration>{round(length * 6)}</duration>{extra}</note>"


def xml_lyric(text, syllabic="single", verse=1):
    return f'<lyric number="{verse}"><syllabic>{syllabic}</syllabic><text>{text}</text></lyric>'


def xml_score(parts, *, attributes="", beats=4, title="Tune"):
    """Return a score at 60 quarters a minute from the bars of each part, by its name."""
    opening = (
        "<attributes><divisions>6</divisions><key><fifths>0</fifths></key>"
        f"<time><beats>{beats}</beats><beat-type>4</beat-type></time>{attributes}</attributes>"
        '<sound tempo="60"/>'
    )
    listed = body = ""
    for number, (name, bars) in enumerate(parts.items()):
        listed += f'<score-part id="P{number}"><part-name>{name}</part-name></score-part>'
        measures = (
            f'<measure number="{i + 1}">{opening * (i == 0)}{bar}</measure>\n'
            for i, bar in enumerate(bars)
        )
        body += f'<part id="P{number}">\n{"".join(measures)}</part>'
    return (
        '<?xml version="1.0" encoding="UTF-8"?>\n<score-partwise version="4.0">\n'
        f"<movement-title>{title}</movement-title>\n<part-list>{listed}</part-list>\n{body}\n"
        "</score-partwise>\n"
    )


def zipped(members):
    contents = io.BytesIO()
    with zipfile.ZipFile(contents, "w", zipfile.ZIP_DEFLATED) as archive:
        for name, member in members.items():
            archive.writestr(name, member)
    return contents.getvalue()


def midi_track(notes=(), metas=(), channel=0):
    """Return a track from (onset, offset, pitch) and (position, kind, fields), in quarters."""
    events = [(at, mido.MetaMessage(kind, **fields)) for at, kind, fields in metas]
    events += [(end, mido.Message("note_off", note=p, channel=channel)) for _, end, p in notes]
    events += [(start, mido.Message("note_on", note=p, channel=channel)) for start, _, p in notes]
    track, before = mido.MidiTrack(), 0
    for position, message in sorted(events, key=lambda event: event[0]):
        track.append(message.copy(time=round(480 * position) - before))
        before = round(480 * position)
    return track


def midi_file(*tracks, tempo=60, **options):
    tempo_track = midi_track(metas=[(0, "set_tempo", {"tempo": mido.bpm2tempo(tempo)})])
    contents = io.BytesIO()
    mido.MidiFile(tracks=[tempo_track, *tracks], **options).save(file=contents)
    return contents.getvalue()
