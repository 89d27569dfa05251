"""Measurements of the product against its floors. Run each as `python -m benchmarks.NAME`."""
