"""The model singer, and takes moved into tune."""
