"""Steps that the network studies share."""
