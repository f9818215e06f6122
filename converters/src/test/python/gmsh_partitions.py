"""Prints how many elements Gmsh finds for each whole entity, physical group and partition."""
import collections
import sys

import gmsh

gmsh.initialize()
gmsh.option.setNumber("General.Terminal", 0)
gmsh.open(sys.argv[1])
model = gmsh.model
counts = collections.Counter()
for dimension, tag in model.getEntities():
    parent = model.getParent(dimension, tag)
    if parent[0] == dimension:
        key = parent, *model.getPhysicalGroupsForEntity(dimension, tag), *model.getPartitions(dimension, tag)
        counts[key] += sum(map(len, model.mesh.getElements(dimension, tag)[1]))
print(sorted(item for item in counts.items() if item[1]))
