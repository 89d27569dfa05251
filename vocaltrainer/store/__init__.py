"""What is kept on disk: takes, singers and settings."""
