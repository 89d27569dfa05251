"""Files in and out: audio, scores, engraving and pictures."""
