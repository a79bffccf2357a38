"""The EDCM's files."""
