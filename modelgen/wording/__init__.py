"""How counts, figures and pages are put to people, wherever they come from."""
