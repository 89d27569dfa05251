"""The running sound: devices, the pitch worker, and what measures with them."""
