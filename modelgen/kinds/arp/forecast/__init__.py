"""The forecast file of an Annual Review Pack: base inputs, RPI, and only what differs."""
