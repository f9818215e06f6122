package org.meshconv.cgns;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.stream.IntStream;
import org.meshconv.cgns.tree.NewNode;

/** Small cases with all that a solver's file holds besides its mesh. */
public final class Cases {
  private Cases() {}

  /**
   * Returns two cubes in a row along x, as the elements 1 and 2 of the zone /Base/Zone. Node n
   * stands at x = (n - 1) / 4. The faces are 3 at x = 0, 4 at x = 2, 5 and 6 on the floor, and 7
   * and 8 on the lid.
   */
  public static CgnsTree bareDuct() {
    CgnsTree tree = new CgnsTree(4.2, 3, 3);
    addDuct(tree, "Zone", 0);
    return tree;
  }

  /** Adds such a zone, which starts at some x. */
  public static void addDuct(CgnsTree tree, String name, double x) {
    tree.addZone(name, "Unstructured", 12, 2, 0)
        .coordinate("X", IntStream.range(0, 12).mapToDouble(node -> x + node / 4).toArray())
        .coordinate("Y", 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1, 0)
        .coordinate("Z", 0, 0, 1, 1, 0, 0, 1, 1, 0, 0, 1, 1);
    tree.section("Elements", CgnsTree.HEXA_8, 1, 2, "1 5 6 2 4 8 7 3|5 9 10 6 8 12 11 7");
    tree.section(
        "quadrilateral",
        CgnsTree.QUAD_4,
        3,
        8,
        "1 4 3 2|9 10 11 12|1 2 6 5|5 6 10 9|4 8 7 3|8 12 11 7");
  }

  /** Returns the duct in millimetres, with boundaries and their data, and two steps of a flow. */
  public static CgnsTree duct() {
    CgnsTree tree = bareDuct();
    tree.base.add("DataClass", "DataClass_t").text("Dimensional");
    CgnsTree.units(tree.base, "Millimeter", "Radian");
    reals(tree.base.add("ReferenceState", "ReferenceState_t"), "Mach", 0.3);
    tree.base.add("About", "Descriptor_t").text("a duct");
    NewNode steps = tree.base.add("Steps", "BaseIterativeData_t").ints(new int[] {2});
    reals(steps, "TimeValues", 0.5, 1.5);

    NewNode hot = family(tree.base, "hot", "BCWallViscousIsothermal");
    NewNode familyData =
        hot.child("FamilyBC_t").add("Set", "FamilyBCDataSet_t").text("BCWallViscousIsothermal");
    reals(familyData.add("DirichletData", "BCData_t"), "Temperature", 350);
    NewNode inlet = tree.boundary("inlet", "BCInflowSubsonic", "FaceCenter", "PointList", "3");
    reals(dirichlet(inlet), "PressureStagnation", 1e5);
    tree.boundary("outlet", "BCOutflowSupersonic", "FaceCenter", "PointList", "4");
    NewNode floor = tree.boundary("floor", "FamilySpecified", "FaceCenter", "PointList", "6 5");
    CgnsTree.family(floor, "hot");
    reals(dirichlet(floor), "Temperature", 360, 355);
    CgnsTree.family(
        tree.boundary("lid", "FamilySpecified", "FaceCenter", "PointRange", "7 8"), "hot");

    for (String step : List.of("First", "Second")) {
      NewNode flow = tree.zone.add(step, "FlowSolution_t");
      flow.add("GridLocation", "GridLocation_t").text("CellCenter");
      reals(flow, "Pressure", step.length(), 2 * step.length())
          .add("DataConversion", "DataConversion_t")
          .doubles(1e5, 0);
    }
    names(tree.zone.add("Steps", "ZoneIterativeData_t"), "FlowSolutionPointers", "First", "Second");
    reals(tree.subregion("probe", "Vertex", "PointList", "7 6"), "Weight", 0.25, 0.75);
    NewNode onFloor = tree.zone.add("on the floor", "ZoneSubRegion_t");
    onFloor.add("BCRegionName", "Descriptor_t").text("floor");
    reals(onFloor, "HeatFlux", 6, 5);
    reals(tree.zone.add("Solver", "UserDefinedData_t"), "CFL", 0.9);
    return tree;
  }

  /**
   * Returns the blocks /Base/left and /Base/right of 2 × 2 × 2 cells, which meet at x = 2. Each has
   * a patch named wall at y = 0, and a flow at its cells with one plane of rind before i.
   */
  public static CgnsTree blocks() {
    CgnsTree tree = new CgnsTree(4.2, 3, 3);
    for (String name : List.of("left", "right")) {
      boolean left = name.equals("left");
      tree.addBlock(name, 3, 3, 3);
      tree.grid
          .named("CoordinateX")
          .doubles(IntStream.range(0, 27).mapToDouble(at -> at % 3 + (left ? 0 : 2)).toArray());
      tree.boundary("wall", left ? "BCWallViscous" : "BCWall", "", "PointRange", "1 1 1|3 1 3");
      String low = "1 1 1|1 3 3";
      String high = "3 1 1|3 3 3";
      tree.boundary(
          name + " end",
          left ? "BCInflowSubsonic" : "BCOutflow",
          "",
          "PointRange",
          left ? low : high);
      tree.oneToOne("seam", left ? "right" : "left", left ? high : low, left ? low : high, "1 2 3")
          .add("Why", "Descriptor_t")
          .text("the cut");
      NewNode flow = tree.zone.add("Flow", "FlowSolution_t");
      flow.add("GridLocation", "GridLocation_t").text("CellCenter");
      flow.add("Rind", "Rind_t").ints(CgnsTree.ints("1 0 0 0 0 0"));
      reals(
          flow,
          "Density",
          IntStream.range(0, 12).mapToDouble(at -> at % 3 == 0 ? -1 : left ? 1 : 2).toArray());
    }
    return tree;
  }

  /** Adds a family; an empty type leaves its FamilyBC_t out. */
  public static NewNode family(NewNode parent, String name, String type) {
    NewNode family = parent.add(name, "Family_t");
    if (!type.isEmpty()) {
      family.add("FamilyBC", "FamilyBC_t").text(type);
    }
    return family;
  }

  public static NewNode reals(NewNode parent, String name, double... values) {
    return parent.add(name, "DataArray_t").doubles(values);
  }

  /** Adds an array of the names of nodes. */
  public static void names(NewNode parent, String name, String... names) {
    byte[] padded =
        "%-32s".repeat(names.length).formatted((Object[]) names).getBytes(StandardCharsets.UTF_8);
    parent.add(name, "DataArray_t").bytes("C1", padded, 32, names.length);
  }

  private static NewNode dirichlet(NewNode patch) {
    return patch.add("Set", "BCDataSet_t").text("BCDirichlet").add("DirichletData", "BCData_t");
  }

  /** Adds a join whose two lists pair faces. */
  public static NewNode faceJoin(
      CgnsTree tree, String name, String donor, String own, String donors) {
    NewNode join = tree.connection(name, donor, "Abutting1to1");
    return tree.pointSet(
        tree.pointSet(join, "FaceCenter", "PointList", own), "", "PointListDonor", donors);
  }
}
