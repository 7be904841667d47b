"""The instances that a solver is asked about, each with an answer that the fast solver had no part in."""
