"""From sound to pitch."""
