"""The Annual Review Pack's files."""
