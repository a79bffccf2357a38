"""The Annual Review Pack (Schedule 20): the CDCM, applied to each of five years."""
