"""Checking other people's solvers. The public interface is `hedgegraph_verify.testing`.

instance, optima    an instance as it is sent, and its true answer
cases/              which instances are sent
replies, judging    whether an answer is well formed, and whether it is right
process, function   talking to a program, or to a Python function
checking            one run; isolating and shrinking turn its failure into a small report
server, vectors     `hedgegraph serve` and `hedgegraph vectors`
"""
