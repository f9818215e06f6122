"""Prints what Gmsh finds in a mesh whose cells are all affine images of their reference cell."""
import sys

import gmsh
import numpy as np

gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
gmsh.open(sys.argv[1])
mesh = gmsh.model.mesh
tags, xyz, _ = mesh.getNodes()
positions = dict(zip(tags, xyz.reshape(-1, 3)))
REFERENCE_VOLUMES = {4: 1 / 6, 5: 4 / 3, 6: 1, 8: 8}
cells = volume = bent = 0
for kind, _, nodes in zip(*mesh.getElements(3)):
    _, _, _, count, local, corners = mesh.getElementProperties(kind)
    reference = np.c_[local.reshape(-1, 3), np.ones(count)]
    for cell in nodes.reshape(-1, count):
        points = np.array([positions[node] for node in cell])
        affine = np.linalg.lstsq(reference, points, rcond=None)[0]
        cells += 1
        volume += np.linalg.det(affine[:3]) * REFERENCE_VOLUMES[corners]
        bent += np.abs(reference @ affine - points).max() > 1e-9
names = sorted(gmsh.model.getPhysicalName(*group) for group in gmsh.model.getPhysicalGroups())
print(f"{cells} cells, volume {volume:.6f}, {bent} bent;", *names)
