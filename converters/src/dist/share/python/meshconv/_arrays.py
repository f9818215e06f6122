"""Meshes as NumPy arrays, in both directions. Points and cells count from 0."""

from __future__ import annotations

import warnings
from dataclasses import dataclass, field
from typing import Any

import jpype  # type: ignore
import numpy as np
from numpy.typing import ArrayLike, NDArray

from ._java import FilePath, Value, converter, java, path, translated
from ._results import Note, Report, notes, texts, written

_READING_OPTIONS = {"base", "mesh", "entity_boundaries", "split_polyhedra", "tolerance", "threads"}


@dataclass
class Cells:
    """Elements of one shape, such as "hexahedron", with a row of points for each.

    A straight element lists its corners as CGNS does. A curved one lists all its nodes as `lattice` gives them.
    """

    shape: str
    nodes: NDArray[np.int32]
    order: int = 1


@dataclass
class Boundary:
    """The straight faces of a boundary, its meaning as for the option bc, and a solver's four numbers."""

    faces: list[Cells]
    kind: str = "unspecified"
    code: tuple[int, int, int, int] | None = None
    label: str = ""


@dataclass
class Mesh:
    """One zone. A group lists cells, counted through all of `cells`; `periodic` pairs boundaries by a shift."""

    points: NDArray[np.float64]
    cells: list[Cells]
    boundaries: dict[str, Boundary] = field(default_factory=dict)
    groups: dict[str, NDArray[np.int32]] = field(default_factory=dict)
    periodic: list[tuple[str, str]] = field(default_factory=list)
    point_data: dict[str, NDArray[np.float64]] = field(default_factory=dict)
    notes: list[Note] = field(default_factory=list)


def lattice(shape: str, order: int) -> NDArray[np.int32]:
    """Where each node of a row of `Cells` stands in the reference element, in steps of 1 / order."""
    with translated():
        known = _constant("model.Shape", shape)
        kind = java("model.ElementType").of(known, order)
    rows = known.corners() if order == 1 else [kind.position(node) for node in range(kind.nodeCount())]
    return np.array([list(row) for row in rows], dtype=np.int32)


def read(source: FilePath, **options: Value) -> Mesh:
    """Reads any mesh as one zone of standard shapes. What the arrays cannot hold is in `notes`, and gets a warning."""
    if not _READING_OPTIONS.issuperset(options):
        raise ValueError(f"read takes only the options {', '.join(sorted(_READING_OPTIONS))}; give edits to write")
    with translated():
        made, report = converter(options), java("spi.Report")()
        stored = made.read(path(source), report)
        joined = made.edit(stored, report).standardShapes().order(stored.order()).join().mesh()
        pairs = made.info(joined).periodicPairs() if joined.links().size() else []
    zone = joined.zones().get(0)
    mesh = Mesh(np.array(zone.points().toArray()).reshape(-1, 3), [], notes=notes(report))
    _add_elements(joined, mesh)
    _add_fields(joined, mesh)
    _add_pairs(pairs, mesh)
    for note in mesh.notes:
        if note.is_loss or note.code == "carried-along":
            warnings.warn(f"{source}: {note}", stacklevel=2)
    return mesh


def _drop(mesh: Mesh, code: str, what: str) -> None:
    mesh.notes.append(Note("dropped", code, what + ": the arrays have no place for that"))


def _add_elements(joined: Any, mesh: Mesh) -> None:
    zone = joined.zones().get(0)
    cell_of = np.full(int(zone.elementCount()), -1, dtype=np.int32)
    for index, block in enumerate(zone.blocks()):
        if block.dimension() == zone.dimension():
            first = sum(len(cells.nodes) for cells in mesh.cells)
            cell_of[zone.start(index) : zone.start(index + 1)] = np.arange(first, first + block.size())
            order = int(block.type().order())
            mesh.cells.append(Cells(str(block.type().shape()), _rows(block, corners=order == 1), order))
    placed = cell_of >= 0
    rims = [(int(zone.start(index)), str(block.type().shape()), _rows(block, corners=True))
            for index, block in enumerate(zone.blocks()) if block.dimension() == zone.dimension() - 1]
    for group in joined.groups():
        name, parts = str(group.name()), list(joined.members(group))
        lists = [np.array(part.elements().toArray()) for part in parts if isinstance(part, java("model.Selection").Elements)]
        members = np.unique(np.concatenate([np.zeros(0, dtype=np.int32), *lists]))
        placed[members] = True
        if group.isBoundary():
            faces = [Cells(shape, rows[members[(members >= start) & (members < start + len(rows))] - start]) for start, shape, rows in rims]
            mesh.boundaries[name] = _boundary([each for each in faces if len(each.nodes)], group.condition())
            kept = sum(len(each.nodes) for each in faces)
        else:
            own = cell_of[members][cell_of[members] >= 0]
            kept = len(own)
            if kept:
                mesh.groups[name] = own
        if kept < len(members) or len(lists) < len(parts):
            _drop(mesh, "groups-dropped", f"the members of '{name}' that are neither cells nor boundary faces")
    if not placed.all():
        _drop(mesh, "elements-dropped", f"{int((~placed).sum())} elements that are no cells, and in no group")


def _rows(block: Any, corners: bool) -> NDArray[np.int32]:
    kind = block.type()
    rows = np.array(block.nodes().toArray(), dtype=np.int32).reshape(int(block.size()), -1)
    return rows[:, [kind.cornerNode(corner) for corner in range(kind.shape().cornerCount())]] if corners else rows


def _boundary(faces: list[Cells], condition: Any) -> Boundary:
    code = condition.code()
    numbers = None if code is None else (int(code.type()), int(code.curve()), int(code.state()), int(code.periodic()))
    return Boundary(faces, str(condition.kind().name()).lower().replace("_", "-"), numbers, str(condition.label()))


def _add_fields(joined: Any, mesh: Mesh) -> None:
    for each in joined.fields():
        if str(each.location().name()) == "NODE":
            values = np.array(each.values().toArray())
            mesh.point_data[str(each.name())] = values if each.components() == 1 else values.reshape(len(mesh.points), -1)
        else:
            _drop(mesh, "fields-dropped", f"the field '{each.name()}' on the elements")


def _add_pairs(pairs: Any, mesh: Mesh) -> None:
    for pair in pairs:
        names = texts([*pair.from_(), *pair.to()])
        if all(name in mesh.boundaries and mesh.boundaries[name].code for name in names) and pair.motion().isTranslation():
            continue  # The solver's numbers pair them.
        if len(names) == 2 and all(name in mesh.boundaries for name in names) and pair.motion().isTranslation():
            mesh.periodic.append((names[0], names[1]))
        else:
            _drop(mesh, "periodicity-dropped", f"the periodicity of {', '.join(names)} by {pair.motion()}")


def write(mesh: Mesh, target: FilePath, **options: Value) -> Report:
    """Writes a mesh in the format that the name or the option `to` says, after the edits that the options ask for."""
    with translated():
        made = converter(options)
        for one, other in mesh.periodic:
            made = made.periodic(one, other)
        return written(made.write(_built(mesh), path(target)))


def _built(mesh: Mesh) -> Any:
    points = np.asarray(mesh.points, dtype=np.float64)
    if points.ndim != 2 or points.shape[1] not in (2, 3):
        raise ValueError(f"the points have the shape {points.shape}, and need two or three columns")
    builder = java("model.MeshBuilder")(_doubles(np.pad(points, ((0, 0), (0, 3 - points.shape[1])))))
    for cells in mesh.cells:
        kind = java("model.ElementType").of(_constant("model.Shape", cells.shape), cells.order)
        positions = jpype.java.util.ArrayList([jpype.JArray(jpype.JInt)(row.tolist()) for row in lattice(cells.shape, cells.order)])
        builder.cells(java("model.NodeOrder").of(kind, positions), _nodes(cells))
    for name, boundary in mesh.boundaries.items():
        code = None if boundary.code is None else java("model.Condition").Code(*boundary.code)
        condition = java("model.Condition")(_constant("model.Condition$Kind", boundary.kind), boundary.label, code)
        for faces in boundary.faces:
            if faces.order != 1:
                raise ValueError(f"the faces of '{name}' must list only their corners")
            builder.boundary(name, condition, _constant("model.Shape", faces.shape), _nodes(faces))
    for name, values in mesh.point_data.items():
        if len(values) != len(points):
            raise ValueError(f"the field '{name}' has {len(values)} rows for {len(points)} points")
        builder.nodeField(name, np.size(values) // len(points), _doubles(values))
    built = builder.build()
    groups = jpype.java.util.ArrayList(built.groups())
    count = sum(len(cells.nodes) for cells in mesh.cells)
    for number, (name, members) in enumerate(mesh.groups.items(), 1):
        part = java("model.Selection").Elements(0, java("model.Ints").adopt(_ints(members, count, f"the group '{name}'")))
        groups.add(java("model.Group").of(name, number, jpype.java.util.List.of(part)))
    return built.withGroups(groups)


def _constant(enum: str, name: str) -> Any:
    known = {str(each.name()).lower().replace("_", "-"): each for each in java(enum).values()}
    if name not in known:
        raise ValueError(f"'{name}' is none of {', '.join(known)}")
    return known[name]


def _nodes(cells: Cells) -> Any:
    width = len(lattice(cells.shape, cells.order))
    if np.ndim(cells.nodes) != 2 or np.shape(cells.nodes)[1] != width:
        raise ValueError(f"a {cells.shape} of order {cells.order} has {width} nodes, but the array has the shape {np.shape(cells.nodes)}")
    return _ints(cells.nodes, np.iinfo(np.int32).max, f"the nodes of the {cells.shape} elements")


def _ints(values: ArrayLike, limit: int, what: str) -> Any:
    """A cast would cut fractions and large numbers in silence."""
    array = np.asarray(values)
    if array.size and (array.dtype.kind not in "iu" or array.min() < 0 or array.max() >= limit):
        raise ValueError(f"{what} must be whole numbers from 0 to {limit - 1}")
    return jpype.JArray(jpype.JInt)(np.ascontiguousarray(array, dtype=np.int32).ravel())


def _doubles(values: ArrayLike) -> Any:
    return jpype.JArray(jpype.JDouble)(np.ascontiguousarray(values, dtype=np.float64).ravel())
