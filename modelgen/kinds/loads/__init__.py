"""A folder of half-hourly files, read into the loads study; and the study, fed to the models."""
