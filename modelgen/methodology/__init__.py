"""The charging methodologies, as tables. Nothing here knows a cell address or a file."""
