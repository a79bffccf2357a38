"""Running the network studies, drawing them, and feeding their results to the EDCM."""
