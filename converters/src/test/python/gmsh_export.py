"""Has Gmsh export a 2 x 1 x 1 box, which a .msh file has in three partitions: FILE tetrahedron|prism ORDER."""
import sys

import gmsh

path, shape, order = sys.argv[1:]
gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
gmsh.option.setNumber("General.AbortOnError", 0)
gmsh.option.setNumber("Mesh.MeshSizeMax", 0.5)
model = gmsh.model
floor = model.occ.addRectangle(0, 0, 0, 2, 1)
layers = {"numElements": [2], "recombine": True} if shape == "prism" else {}
model.occ.extrude([(2, floor)], 0, 0, 1, **layers)
model.occ.synchronize()
walls = [tag for _, tag in model.getEntities(2) if tag != floor]
for dimension, entities, tag, name in ((2, [floor], 7, "floor"), (2, walls, 9, "walls"), (3, [1], 31, "fluid")):
    model.addPhysicalGroup(dimension, entities, tag)
    model.setPhysicalName(dimension, tag, name)
model.mesh.generate(3)
model.mesh.setOrder(int(order))
if path.endswith(".msh"):
    gmsh.option.setNumber("Mesh.PartitionCreateGhostCells", 1)
    model.mesh.partition(3)
gmsh.write(path)
