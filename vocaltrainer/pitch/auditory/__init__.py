"""The auditory model, from the filterbank to the engines `masking` and `templates`."""
