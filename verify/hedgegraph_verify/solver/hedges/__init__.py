"""Hedgegraphs that are not split systems, ordinary graphs and hypergraphs among them."""
