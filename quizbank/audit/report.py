"""What an audit found."""

from dataclasses import dataclass, field
from typing import Literal

from quizbank.variants.variant import Variant


@dataclass(frozen=True)
class Finding:
    level: Literal["error", "warning"]
    problem: str
    line: int
    variant: str = ""

    def __str__(self) -> str:
        return self.problem + (f" The variant: {self.variant}." if self.variant else "")


@dataclass
class Report:
    findings: list[Finding] = field(default_factory=list)
    tried: int = 0
    """Variants that met the requirements."""
    fit: int = 0
    """Those of them that a student can be given."""
    complete: bool = False
    """Whether those were all the variants there are."""

    @property
    def errors(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.level == "error"]

    @property
    def warnings(self) -> list[Finding]:
        return [finding for finding in self.findings if finding.level == "warning"]

    def error(self, problem: str, line: int, variant: Variant | None = None) -> None:
        """The same fault in further variants adds nothing."""
        if not any(known.line == line and known.problem[:30] == problem[:30] for known in self.errors):
            self.findings.append(
                Finding("error", problem, line, variant.describe() if variant and variant.given else "")
            )

    def warn(self, problem: str, line: int) -> None:
        self.findings.append(Finding("warning", problem, line))
