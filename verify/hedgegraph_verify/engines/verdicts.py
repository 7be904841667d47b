"""A claim's status, computed from the evidence and from nothing else."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal

from hedgegraph_verify.claims.model import Claim
from hedgegraph_verify.engines.jobs import Evidence, Json
from hedgegraph_verify.engines.tally import smallest

Status = Literal["proved", "checked", "refuted", "undecided"]


@dataclass(frozen=True)
class Verdict:
    claim: Claim
    origin: str
    evidence: Sequence[Evidence]
    neighbours: Sequence["Verdict"] = ()

    @property
    def failure(self) -> Json:
        """The smallest counterexample, if any."""
        return smallest(e.details.get("failure") for e in self.evidence)

    @property
    def error(self) -> Json:
        """The smallest instance on which the predicate raised, if any."""
        return smallest(e.details.get("error") for e in self.evidence)

    @property
    def doubts(self) -> list[str]:
        """Every reason why the evidence falls short of a pass."""
        doubts = [
            f"{e.kind}: {e.details.get('problem') or 'the predicate raised an error'}"
            for e in self.evidence
            if e.outcome == "unknown"
        ]
        if not any(e.details.get("met") for e in self.evidence):
            doubts.append("no instance met the hypothesis")
        doubts += [
            f"no instance met the branch {name}"
            for name in self.claim.branches
            if not any(e.details.get("branches", {}).get(name) for e in self.evidence)
        ]
        for neighbour in self.neighbours:
            if not neighbour.failure:
                doubts.append(f"the false neighbour {neighbour.claim.id} survived")
            doubts += [
                f"{neighbour.claim.id}: {e.details['problem']}"
                for e in neighbour.evidence
                if "problem" in e.details
            ]
        return list(dict.fromkeys(doubts))

    @property
    def status(self) -> Status:
        if any(e.outcome == "fails" for e in self.evidence):
            return "refuted"
        if self.doubts:
            return "undecided"
        proofs = [e for e in self.evidence if e.kind == "proof" and not e.details["assumed"]]
        return "proved" if proofs else "checked"
