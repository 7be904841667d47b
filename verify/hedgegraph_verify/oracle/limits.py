"""The limits of a run. They stand apart so that `--help` can show them without loading the oracle."""

DEPTHS = ("quick", "standard", "deep")
TIMEOUT_SECONDS = 20
LONGEST_TIMEOUT = 10**6
SHRINK_SECONDS = 20
MOST_TIME_OUTS = 3
