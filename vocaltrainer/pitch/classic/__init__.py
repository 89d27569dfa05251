"""The published engines that judge one window at a time."""
