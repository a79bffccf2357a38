"""A linked set's inputs and its file."""
