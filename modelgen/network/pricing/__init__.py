"""From a network and its flows to the inputs of each study."""
