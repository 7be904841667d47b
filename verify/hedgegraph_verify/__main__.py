"""`python -m hedgegraph_verify` is the `hedgegraph` command."""

from hedgegraph_verify.cli import main

if __name__ == "__main__":
    main(prog_name="hedgegraph")
