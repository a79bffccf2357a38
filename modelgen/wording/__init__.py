"""How counts, figures, tables and pages are put to people, wherever they come from."""
