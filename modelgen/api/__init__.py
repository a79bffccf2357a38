"""One function for each command. `modelgen` exports them, and the command line calls them."""
