"""Files to checked input values, and back."""
