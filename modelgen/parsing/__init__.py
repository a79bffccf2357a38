"""Reads text, numbers, labels, lists and YAML as people save them. It knows no model."""
