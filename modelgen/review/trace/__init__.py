"""Shows where a cell's value comes from, and what it feeds."""
