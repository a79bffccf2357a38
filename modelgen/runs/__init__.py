"""Puts the parts together: loading, results, a build, a linked set, scenarios."""
