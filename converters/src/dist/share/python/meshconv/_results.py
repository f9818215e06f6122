"""What the calls return. None of it refers to Java."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Note:
    """Something that was dropped, renamed, rounded or guessed, or a warning or a remark."""

    kind: str
    code: str
    message: str

    @property
    def is_loss(self) -> bool:
        """Whether strict=True refuses it."""
        return self.kind not in ("note", "warning")

    def __str__(self) -> str:
        return f"{self.kind}: {self.message}"


@dataclass(frozen=True)
class Report:
    """What was written: the number of cells of each type, and of sides on each boundary."""

    elements: dict[str, int]
    order: int
    boundaries: dict[str, int]
    notes: list[Note]


@dataclass(frozen=True)
class Info:
    """What a file holds. `low` and `high` are the corners of the box around its nodes."""

    format: str
    version: str
    dimension: int
    order: int
    cells: int
    nodes: int
    elements: dict[str, int]
    low: tuple[float, float, float]
    high: tuple[float, float, float]
    zones: list[str]
    boundaries: dict[str, int]
    groups: dict[str, int]
    periodic: list[tuple[list[str], list[str]]]
    fields: list[str]
    notes: list[Note]


@dataclass(frozen=True)
class Finding:
    """All cases of one kind, with the first few in words."""

    kind: str
    is_fault: bool
    count: int
    examples: list[str]


@dataclass(frozen=True)
class Check:
    """What would stop a solver. `ok` is true if no finding is a fault."""

    ok: bool
    findings: list[Finding]
    warnings: list[str]
    smallest_scaled_jacobian: float | None


def texts(values: Any) -> list[str]:
    return [str(value) for value in values]


def counts(values: Any) -> dict[str, int]:
    return {str(name): int(values.get(name)) for name in values.keySet()}


def sides(boundaries: Any) -> dict[str, int]:
    return {str(boundary.name()): int(boundary.sides()) for boundary in boundaries}


def notes(report: Any) -> list[Note]:
    return [Note(str(note.kind()).lower(), str(report.codeOf(note)), str(note.message())) for note in report.notes()]


def written(report: Any) -> Report:
    summary = report.summary().get()
    return Report(counts(summary.elements()), int(summary.order()), sides(summary.boundaries()), notes(report))
