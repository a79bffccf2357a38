"""Tells whether a workbook is still the model that we issued."""
