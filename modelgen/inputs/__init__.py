"""Files to checked input values, and back. What a model adds comes in its `ModelKind`."""
