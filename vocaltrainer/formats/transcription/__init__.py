"""From sung notes to written music."""

from vocaltrainer.formats.transcription.notate import (
    Given,
    Transcript,
    notate,
    readable,
    spelt,
    transcribe,
)

__all__ = ["Given", "Transcript", "notate", "readable", "spelt", "transcribe"]
