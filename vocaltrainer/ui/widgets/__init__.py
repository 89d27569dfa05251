"""The small parts that several screens are made of."""
