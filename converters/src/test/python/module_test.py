"""Tests the Python module. ArchiveIT runs this in an empty folder, with the archive's module on the path."""

import os
import pathlib
import subprocess
import sys
import tempfile
import unittest
import warnings

import numpy as np

import meshconv

BEND = pathlib.Path(meshconv.__file__).parents[3] / "samples/meshes/bend.cgns"
CUBE = np.array([[0, 0, 0], [2, 0, 0], [2, 3, 0], [0, 3, 0], [0, 0, 4], [2, 0, 4], [2, 3, 4], [0, 3, 4]], dtype=float)


def brick():
    face = lambda *corners: [meshconv.Cells("quadrilateral", np.array([corners]))]
    return meshconv.Mesh(
        CUBE, [meshconv.Cells("hexahedron", np.arange(8).reshape(1, 8))],
        boundaries={"entrée": meshconv.Boundary(face(0, 4, 7, 3), "wall"), "low": meshconv.Boundary(face(0, 3, 2, 1)),
                    "high": meshconv.Boundary(face(4, 5, 6, 7))},
        groups={"fluid": np.array([0])}, periodic=[("low", "high")], point_data={"twice": 2 * CUBE})


def read_quietly(file):
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        return meshconv.read(file)


class ModuleTest(unittest.TestCase):
    def setUp(self):
        folder = tempfile.TemporaryDirectory()
        self.addCleanup(folder.cleanup)
        os.chdir(folder.name)

    def test_convert_takes_the_options_of_the_command_line(self):
        report = meshconv.convert(BEND, "bend_mesh.h5", refine=2, bc=["wall=slip-wall", "inlet=farfield"], shift=(0, 0, 7), strict=False)
        self.assertEqual((report.elements, report.boundaries["inlet"]), ({"hexahedron": 1080}, 180))
        self.assertAlmostEqual(meshconv.info("bend_mesh.h5").low[2], meshconv.info(BEND).low[2] + 7, delta=0.01)

    def test_info_and_check(self):
        info = meshconv.info(BEND)
        self.assertEqual((info.format, info.cells, info.order, info.boundaries["wall"]), ("cgns", 135, 3, 36))
        self.assertTrue(meshconv.check(BEND).ok)
        meshconv.write(brick(), "open.msh")
        result = meshconv.check("open.msh")
        self.assertEqual([(each.is_fault, each.count) for each in result.findings], [(True, 3)])
        self.assertEqual((result.ok, result.smallest_scaled_jacobian), (False, 1))

    def test_a_straight_cell_has_its_corners_as_gmsh_lists_them(self):
        meshconv.write(brick(), "brick.msh", msh_version="2.2")
        self.assertRegex(pathlib.Path("brick.msh").read_text(encoding="utf-8"), r"\n\d+ 5 2 \d+ \d+ 1 2 3 4 5 6 7 8\n")

    def test_all_that_the_arrays_hold_comes_back(self):
        meshconv.write(brick(), "brick.cgns")
        mesh = read_quietly("brick.cgns")
        np.testing.assert_array_equal(mesh.points[mesh.cells[0].nodes[0]], CUBE)
        meshconv.write(brick(), "brick.msh")
        with_field = read_quietly("brick.msh")
        np.testing.assert_array_equal(with_field.point_data["twice"], 2 * with_field.points)
        self.assertEqual(mesh.points[mesh.boundaries["entrée"].faces[0].nodes][..., 0].tolist(), [[0, 0, 0, 0]])
        self.assertEqual((mesh.boundaries["entrée"].kind, mesh.groups["fluid"].tolist()), ("wall", [0]))
        self.assertEqual([sorted(pair) for pair in mesh.periodic], [["high", "low"]])

    def test_a_curved_cell_has_its_nodes_on_the_lattice(self):
        meshconv.write(brick(), "brick_mesh.h5", order=3)
        mesh = read_quietly("brick_mesh.h5")
        np.testing.assert_allclose(mesh.points[mesh.cells[0].nodes[0]], meshconv.lattice("hexahedron", 3) * CUBE[6] / 3, atol=1e-14)
        meshconv.write(mesh, "again_mesh.h5")
        self.assertEqual(meshconv.info("again_mesh.h5").periodic, meshconv.info("brick_mesh.h5").periodic)

    def test_what_the_arrays_lack_gets_a_warning(self):
        pathlib.Path("a.msh").write_text("$MeshFormat\n2.2 0 8\n$EndMeshFormat\n$Nodes\n3\n1 0 0 0\n2 1 0 0\n3 0 1 0\n$EndNodes\n"
                                         "$Elements\n2\n1 15 2 4 1 1\n2 2 2 5 1 1 2 3\n$EndElements\n")
        with self.assertWarnsRegex(UserWarning, "point_4"):
            self.assertIn("groups-dropped", [note.code for note in meshconv.read("a.msh").notes])

    def test_errors_are_pythons_own(self):
        self.assertRaisesRegex(meshconv.FileAccess, "none.cgns", meshconv.info, "none.cgns")
        self.assertRaisesRegex(ValueError, "did you mean 'refine'", meshconv.convert, BEND, "a.h5", refin=2)
        self.assertRaisesRegex(meshconv.LossRefused, "option strict", meshconv.write, brick(), "a.h5", strict=True)
        for nodes, error in ([[0.5] * 8], ValueError), ([[2**32] * 8], ValueError), ([[0] * 4] * 2, ValueError), ([[8] * 8], meshconv.BadInput):
            self.assertRaises(error, meshconv.write, meshconv.Mesh(CUBE, [meshconv.Cells("hexahedron", np.array(nodes))]), "a.msh")
        self.assertEqual(os.listdir(), [])

    def test_a_program_may_have_started_its_own_jvm(self):
        script = f"import jpype, meshconv; jpype.startJVM(classpath=meshconv._java._support_jar()); print(meshconv.info({str(BEND)!r}).cells)"
        self.assertEqual(subprocess.check_output([sys.executable, "-c", script], text=True), "135\n")


unittest.main()
