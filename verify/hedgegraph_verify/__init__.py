"""The harness around the reference: the audit, the oracle, the solver and the file readers."""
