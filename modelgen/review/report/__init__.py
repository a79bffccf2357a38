"""The audit as a page for people to read."""
