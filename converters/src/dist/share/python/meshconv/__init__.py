"""meshconv for Python: converts and checks meshes, and reads and writes them as NumPy arrays.

It calls the jars of the archive that it came with, through JPype. Options have the names of the
command line's, with underscores for dashes; a list repeats an option:

    meshconv.convert("wing.cgns", "wing_mesh.h5", solver="flexi", bc=["wing*=wall"], refine=2)
"""

from ._arrays import Boundary, Cells, Mesh, lattice, read, write
from ._calls import check, convert, info
from ._java import BadInput, FileAccess, LossRefused, MeshError, OutOfMemory, TargetLimit
from ._results import Check, Finding, Info, Note, Report

__all__ = [
    "BadInput", "Boundary", "Cells", "Check", "FileAccess", "Finding", "Info", "LossRefused", "Mesh", "MeshError",
    "Note", "OutOfMemory", "Report", "TargetLimit", "check", "convert", "info", "lattice", "read", "write",
]
