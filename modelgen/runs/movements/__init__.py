"""Why results moved between two sets of inputs."""
