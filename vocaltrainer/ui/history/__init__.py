"""The History screen: past takes, and the way to Progress."""
