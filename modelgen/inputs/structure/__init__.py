"""How each kind of model takes its structure from a file: see `inputs.hooks`."""
