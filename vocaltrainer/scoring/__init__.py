"""Written notes against sung ones."""
