"""Where small instances come from: complete enumeration, and Hypothesis strategies."""
