package org.meshconv.cgns.carry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Copying;
import org.meshconv.cgns.JhdfView;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.ops.edit.Coarsening;
import org.meshconv.ops.edit.Extrusion;
import org.meshconv.ops.edit.Merging;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.edit.Placement;
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.ops.edit.ToPolyhedra;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;

/** Edits that move nodes, or give nodes or elements other numbers. */
class EditedGeometryTest {
  private static final String ZONE = "/Base/Zone/";
  private static final Options POLYHEDRA = Options.NONE.with(CgnsFormat.POLYHEDRA, true);

  @TempDir Path folder;

  private Copying edited(CgnsTree tree, BiFunction<Mesh, Context, Mesh> edit) throws IOException {
    return Copying.of(tree, folder, Options.NONE, edit);
  }

  private Copying asPolyhedra(CgnsTree tree) throws IOException {
    return Copying.of(tree, folder, POLYHEDRA, (mesh, context) -> mesh);
  }

  /** Returns the centres of the elements that an index set of the result names, in its order. */
  private static List<Vector> centres(Copying copy, int zone, String path) throws IOException {
    String[] words = copy.after().get(path).split(" ", 2);
    int[] numbers = CgnsTree.ints(words[1]);
    if (words[0].equals("IndexRange_t")) {
      numbers = IntStream.rangeClosed(numbers[0], numbers[1]).toArray();
    }
    UnstructuredZone read = (UnstructuredZone) copy.readBack().mesh().zones().get(zone);
    Map<Long, Vector> byNumber = new HashMap<>();
    for (int element = 0; element < read.elementCount(); element++) {
      byNumber.put(read.number(element), Elements.centre(read, element));
    }
    return Arrays.stream(numbers).mapToObj(number -> byNumber.get((long) number)).toList();
  }

  @Test
  void polyhedraKeepAllOfACaseWithEachValueOnItsFace() throws IOException {
    Copying copy = asPolyhedra(Cases.duct());
    assertThat(copy.changed()).isEmpty();
    assertThat(copy.codes()).isEmpty();
    assertThat(copy.after().values())
        .contains("Elements_t 22 0", "Elements_t 23 0")
        .doesNotContain("Elements_t 17 0");
    assertThat(centres(copy, 0, ZONE + "ZoneBC/floor/PointList"))
        .containsExactly(new Vector(1.5, 0.5, 0), new Vector(0.5, 0.5, 0));
  }

  @Test
  void polyhedraKeepTheFacesOfAJoinInPairs() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    Cases.reals(
        CgnsTree.periodic(Cases.faceJoin(tree, "up", "Zone", "6 5", "8 7")),
        "Translation",
        0,
        0,
        1);
    Copying copy = asPolyhedra(tree);
    assertThat(copy.changed()).isEmpty();
    assertThat(centres(copy, 0, ZONE + "ZoneGridConnectivity/up/PointList"))
        .containsExactly(new Vector(1.5, 0.5, 0), new Vector(0.5, 0.5, 0));
    assertThat(centres(copy, 0, ZONE + "ZoneGridConnectivity/up/PointListDonor"))
        .containsExactly(new Vector(1.5, 0.5, 1), new Vector(0.5, 0.5, 1));
  }

  @Test
  void cellValuesFollowTheirCellsOutOfAMixedSection() throws IOException {
    CgnsTree tree = CgnsTree.cube(3.3);
    tree.zone.ints(new int[] {8, 3, 0}, 1, 3);
    tree.section("all", CgnsTree.MIXED, 1, 3, "14 1 2 4 5 6 8|10 2 3 4 7|12 2 4 8 6 7");
    NewNode data = tree.zone.add("Data", "DiscreteData_t");
    data.add("GridLocation", "GridLocation_t").text("CellCenter");
    Cases.reals(data, "Faces", 5, 4, 5.5);
    Copying copy = asPolyhedra(tree);
    UnstructuredZone zone = copy.readBack().zone();
    PolyhedronBlock cells = (PolyhedronBlock) zone.blocks().get(zone.blocks().size() - 1);
    double[] values = new JhdfView(copy.output()).doubles(ZONE + "Data/Faces");
    for (int cell = 0; cell < 3; cell++) {
      int corners = Elements.corners(zone, (int) zone.elementCount() - cells.size() + cell).length;
      assertThat(values[cell]).isEqualTo(Map.of(6, 5.0, 4, 4.0, 5, 5.5).get(corners));
    }
  }

  @Test
  void polyhedraOutdateInterpolantsAndValuesOnAllFaces() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    NewNode faces = tree.zone.add("On faces", "FlowSolution_t");
    faces.add("GridLocation", "GridLocation_t").text("FaceCenter");
    Cases.reals(faces, "Flux", 1, 2, 3, 4, 5, 6);
    NewNode overset =
        tree.pointSet(tree.connection("over", "Zone", "Overset"), "", "PointList", "1");
    Cases.reals(
        tree.pointSet(overset, "", "CellListDonor", "2"), "InterpolantsDonor", 0.5, 0.5, 0.5);
    Copying copy = asPolyhedra(tree);
    assertThat(copy.notes(NoteCode.NODES_OUTDATED))
        .contains("'/Base/Zone/On faces'", "'/Base/Zone/ZoneGridConnectivity/over'");
    assertThat(copy.lostInSilence()).isEmpty();
  }

  @Test
  void refiningKeepsSettingsAndReportsValuesForEachFace() throws IOException {
    Copying copy = edited(Cases.duct(), (mesh, context) -> Subdivision.refined(mesh, 2, context));
    assertThat(copy.after())
        .containsEntry("/Base/ReferenceState/Mach", "DataArray_t 0.3")
        .containsEntry(ZONE + "Solver/CFL", "DataArray_t 0.9")
        .containsEntry(ZONE + "ZoneBC/inlet", "BC_t BCInflowSubsonic")
        .containsEntry(
            ZONE + "ZoneBC/inlet/Set/DirichletData/PressureStagnation", "DataArray_t 100000")
        .containsEntry(ZONE + "Steps/FlowSolutionPointers", "DataArray_t First Second")
        .containsEntry(ZONE + "First/Pressure", "DataArray_t" + " 5".repeat(8) + " 10".repeat(8))
        .containsEntry(ZONE + "First/Pressure/DataConversion", "DataConversion_t 100000 0");
    assertThat(copy.notes(NoteCode.NODES_OUTDATED))
        .contains(
            "'/Base/Zone/ZoneBC/floor/Set/DirichletData/Temperature'",
            "'/Base/Zone/on the floor'",
            "'/Base/Zone/probe/Weight'");
    assertThat(centres(copy, 0, ZONE + "ZoneBC/floor/PointRange"))
        .hasSize(8)
        .allMatch(at -> at.z() == 0);
    assertThat(centres(copy, 0, ZONE + "ZoneBC/lid/PointRange"))
        .hasSize(8)
        .allMatch(at -> at.z() == 1);
  }

  @Test
  void blocksThatBecomeOneZoneKeepEachPatchOnItsOwnFaces() throws IOException {
    Copying copy = asPolyhedra(Cases.blocks());
    Map<String, List<Vector>> byType = new HashMap<>();
    for (String path : copy.after().keySet()) {
      if (path.matches(".*/ZoneBC/[^/]*/Point(List|Range)")) {
        byType.put(
            copy.after().get(path.substring(0, path.lastIndexOf('/'))), centres(copy, 0, path));
      }
    }
    assertThat(byType).hasSize(4);
    assertThat(byType.get("BC_t BCWallViscous"))
        .hasSize(4)
        .allMatch(at -> at.y() == 0 && at.x() < 2);
    assertThat(byType.get("BC_t BCWall")).hasSize(4).allMatch(at -> at.y() == 0 && at.x() > 2);
    assertThat(byType.get("BC_t BCInflowSubsonic")).hasSize(4).allMatch(at -> at.x() == 0);
    assertThat(byType.get("BC_t BCOutflow")).hasSize(4).allMatch(at -> at.x() == 4);
  }

  @Test
  void coarserBlocksKeepTheirJoinsAndPatches() throws IOException {
    Copying copy = edited(Cases.blocks(), (mesh, context) -> Coarsening.of(mesh, 2, 1, context));
    assertThat(copy.after())
        .containsEntry("/Base/left/ZoneBC/wall", "BC_t BCWallViscous")
        .containsEntry("/Base/left/ZoneBC/wall/PointRange", "IndexRange_t 1 1 1 2 1 2")
        .containsEntry(
            "/Base/left/ZoneGridConnectivity/seam/PointRange", "IndexRange_t 2 1 1 2 2 2")
        .containsEntry("/Base/left/ZoneGridConnectivity/seam/Why", "Descriptor_t the cut");
  }

  static Stream<Arguments> edits() {
    Map<String, BiFunction<Mesh, Context, Mesh>> edits = new LinkedHashMap<>();
    edits.put("scale", (mesh, context) -> Placement.of(mesh, 3, new Vector(1, 2, 3)));
    edits.put("mirror", (mesh, context) -> Placement.of(mesh, -1, Vector.ZERO));
    edits.put("refine", (mesh, context) -> Subdivision.refined(mesh, 2, context));
    edits.put("order", (mesh, context) -> OrderChange.to(2, mesh, context));
    edits.put("polyhedra", ToPolyhedra::of);
    edits.put("no groups", (mesh, context) -> mesh.withGroups(List.of()));
    edits.put("no links", (mesh, context) -> mesh.withLinks(List.of()));
    edits.put(
        "no fields",
        (mesh, context) ->
            new Mesh(mesh.zones(), mesh.groups(), mesh.links(), List.of(), mesh.attachments()));
    edits.put(
        "merge",
        (mesh, context) ->
            Merging.meshes(
                List.of(mesh, Placement.of(Meshes.box(1), 1, new Vector(9, 0, 0))),
                context.report()));
    return edits.entrySet().stream().map(edit -> Arguments.of(edit.getKey(), edit.getValue()));
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("edits")
  void noEditLosesANodeInSilence(String name, BiFunction<Mesh, Context, Mesh> edit)
      throws IOException {
    for (CgnsTree tree : List.of(Cases.duct(), Cases.blocks())) {
      Copying copy = edited(tree, edit);
      assertThat(copy.lostInSilence()).isEmpty();
      assertThat(copy.readBack().codes())
          .doesNotContain(NoteCode.CELL_COUNT_DIFFERS, NoteCode.MOTION_GUESSED);
    }
  }

  @Test
  void scalingToMetresChangesTheUnitOfTheCoordinatesAlone() throws IOException {
    Copying copy = edited(Cases.duct(), (mesh, context) -> Placement.of(mesh, 0.001, Vector.ZERO));
    assertThat(copy.after())
        .containsEntry(
            "/Base/DimensionalUnits", "DimensionalUnits_t Kilogram Meter Second Kelvin Radian")
        .containsEntry(
            ZONE + "First/DimensionalUnits",
            "DimensionalUnits_t Kilogram Millimeter Second Kelvin Radian");
    assertThat(copy.readBack().zone().points().at(10)).isEqualTo(new Vector(0.002, 0.001, 0.001));
    assertThat(copy.codes()).containsExactly(NoteCode.UNIT_CHANGED);
  }

  @Test
  void anyOtherScaleWarnsOfNumbersThatMayBeLengths() throws IOException {
    Copying copy = edited(Cases.duct(), (mesh, context) -> Placement.of(mesh, 2, Vector.ZERO));
    assertThat(copy.changed()).isEmpty();
    assertThat(copy.notes(NoteCode.NODES_DOUBTFUL))
        .contains("'/Base/ReferenceState'", "'/Base/Zone/Solver'");
  }

  @Test
  void refiningAfterAScaleWarnsOfThemToo() throws IOException {
    Copying copy =
        edited(
            Cases.duct(),
            (mesh, context) -> Subdivision.refined(Placement.of(mesh, 2, Vector.ZERO), 2, context));
    assertThat(copy.notes(NoteCode.NODES_DOUBTFUL)).contains("'/Base/ReferenceState'");
    assertThat(Meshes.volume(copy.readBack().mesh())).isCloseTo(16, within(1e-12));
  }

  @Test
  void aPeriodAndAFurtherGridAreScaledWithTheMesh() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    Cases.reals(
        CgnsTree.periodic(Cases.faceJoin(tree, "along", "Zone", "3", "4")), "Translation", 2, 0, 0);
    tree.zone.adopt(tree.grid.copy().rename("Later"));
    Copying copy = edited(tree, (mesh, context) -> Placement.of(mesh, 3, new Vector(0, 1, 0)));
    assertThat(copy.after())
        .containsEntry(
            ZONE + "ZoneGridConnectivity/along/GridConnectivityProperty/Periodic/Translation",
            "DataArray_t 6 0 0")
        .containsEntry(ZONE + "Later/CoordinateY", "DataArray_t" + " 1 4 4 1".repeat(3));
    assertThat(copy.codes()).isEmpty();
  }

  @Test
  void anOffsetOfTheCoordinatesIsDoubtfulAfterAScale() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    tree.grid.named("CoordinateX").add("DataConversion", "DataConversion_t").doubles(1, 5);
    Copying copy = edited(tree, (mesh, context) -> Placement.of(mesh, 3, Vector.ZERO));
    assertThat(copy.notes(NoteCode.NODES_DOUBTFUL)).contains("CoordinateX/DataConversion'");
  }

  @Test
  void extrudingOutdatesWhatHoldsOnlyInAPlane() throws IOException {
    CgnsTree tree = new CgnsTree(4.2, 2, 2).addBlock("Zone", 3, 2);
    tree.boundary("wall", "BCWallViscousHeatFlux", "", "PointRange", "1 1|3 1");
    Cases.reals(tree.base.add("Axis", "Axisymmetry_t"), "AxisymmetryAxisVector", 1, 0);
    Copying copy = edited(tree, (mesh, context) -> Extrusion.of(mesh, 1, 1, context));
    assertThat(copy.after())
        .containsEntry("/Base", "CGNSBase_t 3 3")
        .containsEntry(ZONE + "ZoneBC/wall", "BC_t BCWallViscousHeatFlux");
    assertThat(copy.notes(NoteCode.NODES_OUTDATED)).contains("'/Base/Axis'");
  }

  @Test
  void aNewPeriodicPairListsItsPartners() throws IOException {
    Copying copy =
        edited(Cases.duct(), (mesh, context) -> BoundaryEdits.withPeriodic(mesh, "inlet:outlet"));
    assertThat(copy.readBack().mesh().links())
        .extracting(link -> link.motion().translation())
        .containsExactlyInAnyOrder(new Vector(2, 0, 0), new Vector(-2, 0, 0));
    assertThat(copy.after().values())
        .contains("GridConnectivityType_t Abutting1to1")
        .doesNotContain("GridConnectivityType_t Abutting");
    assertThat(copy.lostInSilence()).isEmpty();
  }

  @Test
  void namesakesInOneZoneGetAFamilyThatLendsThemNoType() throws IOException {
    CgnsTree tree = Cases.blocks();
    tree.addBlock("tail", 2, 2, 2).grid.named("CoordinateX").doubles(8, 9, 8, 9, 8, 9, 8, 9);
    tree.boundary("wall", "UserDefined", "", "PointRange", "1 1 1|2 1 2");
    assertThat(asPolyhedra(tree).readBack().mesh().groups())
        .filteredOn(group -> group.name().startsWith("wall"))
        .extracting(group -> group.condition().label())
        .containsExactly("BCWallViscous", "UserDefined");
  }
}
