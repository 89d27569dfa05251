"""From samples to a pitch track."""
