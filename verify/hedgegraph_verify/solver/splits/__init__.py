"""Full-support split systems, where FWPC = m − ρ and the task is to find the densest row set."""
