"""The PCDM's files."""
