"""The numbered-table YAML of the public archive."""
