"""Makes a FLEXI mesh of a channel with a bump: NumPy places the points, and meshconv does the rest.

    PYTHONPATH=share/python python3 samples/python/channel.py channel_mesh.h5
"""

import sys

import numpy as np

import meshconv

COLUMNS, ROWS = 30, 10

# The rows crowd towards the floor, which has a bump in its middle.
x, height = np.meshgrid(np.linspace(-1.5, 1.5, COLUMNS + 1), np.linspace(0, 1, ROWS + 1) ** 1.5)
floor = 0.0625 * np.exp(-25 * x**2)
points = np.column_stack([x.ravel(), (floor + height * (0.8 - floor)).ravel()])

node = np.arange(len(points), dtype=np.int32).reshape(ROWS + 1, COLUMNS + 1)
quadrilaterals = np.stack([node[:-1, :-1], node[:-1, 1:], node[1:, 1:], node[1:, :-1]], axis=-1).reshape(-1, 4)
rims = {"floor": (node[0], "wall"), "lid": (node[-1], "slip-wall"), "inlet": (node[:, 0], "inflow"), "outlet": (node[:, -1], "outflow")}

mesh = meshconv.Mesh(points, [meshconv.Cells("quadrilateral", quadrilaterals)])
for name, (rim, kind) in rims.items():
    mesh.boundaries[name] = meshconv.Boundary([meshconv.Cells("line", np.column_stack([rim[:-1], rim[1:]]))], kind)

report = meshconv.write(mesh, sys.argv[1], extrude=(0.1, 2), periodic_z=True, solver="flexi")
print("wrote", report.elements, report.boundaries)
for note in report.notes:
    print(note)

result = meshconv.check(sys.argv[1], solver="flexi")
print("smallest scaled Jacobian:", result.smallest_scaled_jacobian)
sys.exit(0 if result.ok else 1)
