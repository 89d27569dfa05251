"""What tests, benchmarks and tools share: voices, simulated singers and sound cards."""
