"""Every operation of the table language, each with its formula beside its numpy form."""
