"""Instances of a bounded shape with symbolic entries and multiplicities, in plain z3."""
