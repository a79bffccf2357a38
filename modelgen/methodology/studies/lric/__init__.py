"""Long Run Incremental Cost: local and remote charge 1 at each node (Schedule 18)."""
