"""Prints what VTK finds in a mesh whose cells are all affine images of their reference cell."""
import sys

import numpy as np
import vtk
from vtk.util.numpy_support import vtk_to_numpy

reader = vtk.vtkXMLUnstructuredGridReader()
reader.SetFileName(sys.argv[1])
reader.Update()
grid = reader.GetOutput()
volume = inverted = bent = 0
for index in range(grid.GetNumberOfCells()):
    cell = grid.GetCell(index)
    if cell.GetCellDimension() < 3:
        continue
    points = vtk_to_numpy(cell.GetPoints().GetData()).copy()
    if cell.GetCellType() == vtk.VTK_QUADRATIC_PYRAMID:
        # A pyramid's parametric coordinates fill a cube, so its edges are asked instead.
        for edge in range(8):
            start, end, middle = vtk_to_numpy(cell.GetEdge(edge).GetPoints().GetData())
            bent += np.abs(start + end - 2 * middle).max() > 1e-9
    elif cell.GetCellType() not in (vtk.VTK_POLYHEDRON, vtk.VTK_PYRAMID):
        reference = np.c_[np.reshape(cell.GetParametricCoords(), (-1, 3)), np.ones(len(points))]
        affine = np.linalg.lstsq(reference, points, rcond=None)[0]
        bent += np.abs(reference @ affine - points).max() > 1e-9
    size = 0
    for side in range(cell.GetNumberOfFaces()):
        face = cell.GetFace(side)
        corners = vtk_to_numpy(face.GetPoints().GetData())[:face.GetNumberOfEdges()]
        size += sum(np.linalg.det(corners[[0, at - 1, at]]) for at in range(2, len(corners))) / 6
    volume += size
    inverted += size <= 0
fields = grid.GetPointData()
names = [fields.GetArrayName(at).encode().hex() for at in range(fields.GetNumberOfArrays())]
print(f"volume {volume:.6f}, {inverted} inverted, {bent} bent;", *names)
