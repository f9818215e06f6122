"""The calls that work on files."""

from __future__ import annotations

from typing import Any

import numpy as np

from ._java import FilePath, Value, converter, path, translated
from ._results import Check, Finding, Info, Report, counts, notes, sides, texts, written


def convert(source: FilePath, target: FilePath, **options: Value) -> Report:
    """Converts a file, as `meshconv IN OUT` does. The report lists all that was lost or guessed."""
    with translated():
        return written(converter(options).convert(path(source), path(target)))


def info(source: FilePath, **options: Value) -> Info:
    """Says what a file holds."""
    with translated():
        found = converter(options).info(path(source))
    mesh = found.mesh()
    return Info(
        format=str(found.format()),
        version=str(found.version()),
        dimension=int(mesh.dimension()),
        order=int(mesh.order()),
        cells=int(mesh.cellCount()),
        nodes=sum(int(zone.nodeCount()) for zone in mesh.zones()),
        elements=counts(found.elements()),
        low=_position(found.low()),
        high=_position(found.high()),
        zones=texts(zone.name() for zone in mesh.zones()),
        boundaries=sides(found.boundaries()),
        groups=counts(found.groups()),
        periodic=[(texts(pair.from_()), texts(pair.to())) for pair in found.periodicPairs()],
        fields=list(dict.fromkeys(texts(field.name() for field in mesh.fields()))),
        notes=notes(found.report()),
    )


def check(source: FilePath, **options: Value) -> Check:
    """Looks for what would stop a solver; with solver="flexi", that one. A faulty mesh is a result."""
    with translated():
        found = converter(options).check(path(source))
    jacobians = np.array(found.scaledJacobians().toArray())
    return Check(
        ok=not found.hasFaults(),
        findings=[Finding(str(each.kind()), bool(each.isFault()), int(each.count()), texts(each.examples())) for each in found.findings()],
        warnings=texts(found.warnings()),
        smallest_scaled_jacobian=float(jacobians.min()) if jacobians.size else None,
    )


def _position(vector: Any) -> tuple[float, float, float]:
    return float(vector.x()), float(vector.y()), float(vector.z())
