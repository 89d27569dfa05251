"""The Practise screen: choose an exercise, sing it, and read the result."""
