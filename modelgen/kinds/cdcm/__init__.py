"""The CDCM's files."""
