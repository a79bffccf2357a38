import gc

# As the command line does: the default sweeps our many long-lived objects far too often.
gc.set_threshold(200_000)
