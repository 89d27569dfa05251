"""From sung notes to written music."""

from vocaltrainer.formats.transcription.notate import Given, Transcript, notate, transcribe

__all__ = ["Given", "Transcript", "notate", "transcribe"]
