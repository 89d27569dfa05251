"""From a pitch track to sung notes."""
