"""The Schedule of charges from a CDCM, or from a linked set."""
