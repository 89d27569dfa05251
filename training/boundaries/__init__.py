"""Training the network that hears where notes begin and end."""
