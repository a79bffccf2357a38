"""Puts the models' figures into a published Schedule of charges, and leaves the rest alone."""
