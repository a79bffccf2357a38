"""What the writers and the readers of our own files share."""
