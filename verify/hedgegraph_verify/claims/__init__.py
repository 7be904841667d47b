"""What is claimed. `catalogue` lists the modules; a claim in one of them is found by itself."""
