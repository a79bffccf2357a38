"""The impact of new charges: who pays more or less, and why."""
