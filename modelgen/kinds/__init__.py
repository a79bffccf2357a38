"""What each kind of model adds to the readers: its archive form, example and structure."""
