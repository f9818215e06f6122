package org.meshconv.hopr.solver;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.hopr.Hopr;
import org.meshconv.hopr.HoprFile;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.ops.inspect.Findings;
import org.meshconv.ops.inspect.MeshCheck;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Refusals;

class SolverTest {
  @TempDir Path folder;

  private static Options options(SolverProfile solver, String... rules) {
    Options options =
        solver == null ? Hopr.UNSORTED : Hopr.UNSORTED.with(SolverOptions.SOLVER, solver);
    for (String rule : rules) {
      options = options.with(ConnectOptions.BC, ConnectOptions.BC.parse(rule));
    }
    return options;
  }

  private static Condition code(int type, int state) {
    return Condition.of(new Condition.Code(type, 7, state, 0));
  }

  /**
   * Returns a cube whose first boundaries have the given names and conditions; the others are
   * walls.
   */
  private static Mesh cube(List<String> names, Condition... conditions) {
    Mesh box = Meshes.box(1).withFields(List.of());
    List<Group> groups = new ArrayList<>(box.groups().stream().filter(Group::isBoundary).toList());
    for (int at = 0; at < names.size(); at++) {
      groups.set(
          at,
          Group.boundary(
              names.get(at), conditions[at % conditions.length], groups.get(at).parts()));
    }
    return box.withGroups(groups);
  }

  private static Mesh cube(String name, Condition condition) {
    return cube(List.of(name), condition);
  }

  /** Returns a cell whose top is narrower along x by a factor. */
  private static Mesh tapered(double top) {
    return Meshes.of(
        Meshes.grid(
            "cell",
            new Index(2, 2, 2),
            at -> new Vector(at.x() * (at.z() == 1 ? top : 1), at.y(), at.z())));
  }

  private Report write(Mesh mesh, Options options) throws IOException {
    Mesh typed = BoundaryEdits.withConditions(mesh, options, Context.of(options));
    return Hopr.write(typed, folder.resolve("m.h5"), options);
  }

  private HoprFile written() {
    return HoprFile.load(folder.resolve("m.h5"));
  }

  private List<Integer> types() {
    return Stream.of(written().table("BCType")).map(row -> row[0]).toList();
  }

  private static List<String> faults(Mesh mesh, SolverProfile solver, boolean isHoprFile) {
    Context context = Context.of(options(solver));
    MeshCheck check = MeshCheck.run(mesh, context);
    SolverCheck.run(check, solver, isHoprFile, context);
    return check.findings().all().stream()
        .filter(Findings.Finding::isFault)
        .map(it -> it.kind() + ": " + it.examples())
        .toList();
  }

  @ParameterizedTest
  @CsvSource({
    "wall, 3, 0, 4, 4",
    "isothermal-wall, 4, 1, 4, 4",
    "slip-wall, 9, 0, 4, 4",
    "symmetry, 9, 0, 10, 10",
    "inflow, 2, 0, 10, 3",
    "outflow, 24, 1, 10, 3",
    "farfield, 2, 0, 10, 3"
  })
  void eachMeaningGetsTheSolversNumber(
      String meaning, int flexi, int state, int poisson, int maxwell) throws IOException {
    Mesh mesh = cube("a", Condition.UNSPECIFIED);
    write(mesh, options(SolverProfile.FLEXI, "a=" + meaning));
    assertThat(written().table("BCType")[0]).containsExactly(flexi, 0, state, 0);
    write(mesh, options(SolverProfile.PICLAS_POISSON, "a=" + meaning));
    assertThat(written().table("BCType")[0]).containsExactly(poisson, 0, 0, 0);
    assertThat(write(mesh, options(SolverProfile.PICLAS_MAXWELL, "a=" + meaning)).notes())
        .isEmpty();
    assertThat(types()).containsExactly(maxwell, 4, 4, 4, 4, 4);
  }

  @ParameterizedTest
  @CsvSource({"FLEXI, 100, 0", "PICLAS_POISSON, 0, 100", "PICLAS_MAXWELL, 100, 100", ", 100, 100"})
  void anInnerBoundaryGetsTheTypeOnWhichTheSolverDoesNotAbort(
      SolverProfile solver, int stated, int type) throws IOException {
    Mesh two =
        Meshes.of(Meshes.grid("two", new Index(3, 2, 2), at -> at))
            .withGroups(
                List.of(
                    Group.boundary(
                        "plane",
                        code(stated, 0),
                        List.of(new Selection.Sides(0, Ints.of(0), Ints.of(2))))));
    Report report = write(two, options(solver));
    assertThat(written().table("BCType")[0]).containsExactly(type, 7, 0, 0);
    assertThat(Hopr.notes(report, NoteCode.INNER_TYPE_SET)).hasSize(stated == type ? 0 : 1);
  }

  @Test
  void anInnerBoundaryNeedsNeighbours() throws IOException {
    Mesh mesh = cube("a", Condition.UNSPECIFIED);
    assertThat(Hopr.notes(write(mesh, options(null, "a=inner")), NoteCode.TYPE_DOUBTFUL))
        .singleElement()
        .asString()
        .contains("sides without a neighbour");
    assertThatThrownBy(() -> write(mesh, options(SolverProfile.FLEXI, "a=inner")))
        .isInstanceOf(TargetLimitException.class);
  }

  @Test
  void numbersAreTranslatedTogetherOnceOneOfThemIsOnlyFlexis() throws IOException {
    List<String> names = List.of("a", "b", "c");
    Mesh flow = cube(names, code(3, 0), code(2, 0), code(24, 1));
    Report report = write(flow, options(SolverProfile.PICLAS_MAXWELL));
    assertThat(types()).startsWith(4, 3, 3);
    assertThat(written().table("BCType")[2]).containsExactly(3, 7, 0, 0);
    assertThat(Hopr.notes(report, NoteCode.BOUNDARY_TYPES_TRANSLATED)).hasSize(3);
    write(flow, options(SolverProfile.PICLAS_POISSON, "b=2,0,5,0"));
    assertThat(types()).startsWith(4, 2, 10);
    assertThat(
            write(
                    cube(names, code(4, 0), code(2, 0), code(10, 0)),
                    options(SolverProfile.PICLAS_POISSON))
                .notes())
        .isEmpty();
    assertThat(types()).startsWith(4, 2, 10);
  }

  @Test
  void aNumberThatMeansAnotherThingInFlexiIsKeptWithAWarning() throws IOException {
    Report report = write(cube("a", code(3, 0)), options(SolverProfile.PICLAS_MAXWELL));
    assertThat(types()).startsWith(3);
    assertThat(Hopr.notes(report, NoteCode.TYPE_DOUBTFUL))
        .singleElement()
        .asString()
        .contains("absorbs", "--bc 'a=wall'");
    assertThat(
            Hopr.notes(
                write(cube("a", code(4, 0)), options(SolverProfile.FLEXI)), NoteCode.TYPE_DOUBTFUL))
        .singleElement()
        .asString()
        .contains("without the reference state");
  }

  @Test
  void aNumberOnWhichTheSolverAbortsIsRefusedOnlyIfItIsNamed() throws IOException {
    Mesh mesh = cube("a", code(10, 0));
    assertThat(write(mesh, options(null)).notes()).isEmpty();
    assertThatThrownBy(() -> write(mesh, options(SolverProfile.FLEXI)))
        .hasMessageContaining("boundary 'a' has type 10, which FLEXI does not know")
        .satisfies(Refusals.hintsAt("bc", "NAME=TYPE"));
    assertThatThrownBy(() -> write(mesh, options(SolverProfile.PICLAS_POISSON, "a=3,0,0,0")))
        .hasMessageContaining("has type 3");
  }

  @ParameterizedTest
  @CsvSource({
    "BC_inflow, WALL, inflow",
    "Outlet-2, INFLOW, outflow",
    "Far_Field, SLIP_WALL, farfield",
    "symmetry, WALL, symmetry",
    "wall, UNSPECIFIED, wall",
    "inlet_wall, OUTFLOW, wall",
    "inlet_wall, WALL,",
    "outlet, FARFIELD,",
    "outlet, UNSPECIFIED,",
    "wall, SYMMETRY,",
    "wing, INFLOW,"
  })
  void aNameThatContradictsItsTypeIsWarnedOf(String name, Condition.Kind kind, String meaning)
      throws IOException {
    Mesh mesh = cube(name, new Condition(kind, "", null));
    List<String> warnings = Hopr.notes(write(mesh, options(null)), NoteCode.TYPE_CONTRADICTS_NAME);
    assertThat(warnings)
        .hasSize(meaning == null ? 0 : 1)
        .allMatch(text -> text.contains("--bc '" + name + "=" + meaning + "'"));
    assertThat(write(mesh, options(null, name + "=wall")).notes()).isEmpty();
  }

  @Test
  void statedNumbersContradictANameOnlyInAFlow() throws IOException {
    assertThat(
            Hopr.notes(
                write(cube("inlet", code(3, 0)), options(null)), NoteCode.TYPE_CONTRADICTS_NAME))
        .hasSize(1);
    assertThat(write(cube("wall", code(2, 0)), options(null)).notes()).isEmpty();
    assertThat(write(cube("inlet", code(4, 0)), options(SolverProfile.PICLAS_POISSON)).notes())
        .isEmpty();
  }

  @Test
  void namesThatASolverCannotUseAreWarnedOfOrChanged() throws IOException {
    List<String> names = List.of("far field", "far_field", "a#1", "b!", "c/d", "FAR_FIELD");
    Mesh mesh = cube(names, code(2, 0));
    assertThat(Hopr.notes(write(mesh, options(null)), NoteCode.NAME_UNUSABLE)).hasSize(4);
    assertThat(written().names).isEqualTo(names);
    Report report = write(mesh, options(SolverProfile.FLEXI));
    assertThat(written().names)
        .containsExactly("far_field_2", "far_field", "a_1", "b_", "c_d", "FAR_FIELD_3");
    assertThat(report.notes()).isNotEmpty().allMatch(note -> note.kind() == Report.Kind.RENAMED);
    assertThatThrownBy(() -> write(mesh, options(SolverProfile.FLEXI, "a_1=wall")))
        .hasMessageContaining("'a#1' only becomes 'a_1'");
    assertThat(faults(mesh, SolverProfile.FLEXI, true))
        .singleElement()
        .asString()
        .contains("'c/d' has a blank", "'FAR_FIELD' differs");
    assertThat(faults(mesh, SolverProfile.FLEXI, false)).isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"0.011,", "0.009, LOW_JACOBIAN", "0, COLLAPSED_ELEMENTS"})
  void aDistortedCellIsAWarningOrWithASolverARefusal(double top, NoteCode code) throws IOException {
    Report report = write(tapered(top), options(null));
    assertThat(report.notes().stream().map(report::codeOf))
        .filteredOn(found -> found == NoteCode.LOW_JACOBIAN || found == NoteCode.COLLAPSED_ELEMENTS)
        .isEqualTo(Stream.ofNullable(code).toList());
    assertThat(faults(tapered(top), SolverProfile.FLEXI, false))
        .filteredOn(fault -> fault.startsWith("elements with"))
        .hasSize(code == null ? 0 : 1);
    if (code != null) {
      assertThatThrownBy(() -> write(tapered(top), options(SolverProfile.FLEXI)))
          .isInstanceOf(TargetLimitException.class)
          .hasMessageStartingWith("FLEXI cannot run 1 element with a");
    }
  }

  @Test
  void otherShapesNameTheirRemedy() throws IOException {
    Mesh tetrahedron =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 0, 1, 0, 0, 0, 1)
            .cells(Shape.TETRAHEDRON, 0, 1, 2, 3)
            .build();
    assertThat(Hopr.notes(write(tetrahedron, options(null)), NoteCode.NOT_HEXAHEDRA))
        .singleElement()
        .asString()
        .endsWith("cut them into hexahedra (--split-to-hex)");
    assertThatThrownBy(
            () -> write(Meshes.hybrid(3, new Random(1)), options(SolverProfile.PICLAS_POISSON)))
        .hasMessageContaining("mesh again without pyramids")
        .satisfies(Refusals.hintsAt("split-to-hex", ""));
  }

  @Test
  void aCheckTakesAHoprFilesNumbersAsTheyAreAndAnotherFilesAsTheyWouldBecome() {
    assertThat(faults(cube("a", code(3, 0)), SolverProfile.PICLAS_POISSON, true))
        .singleElement()
        .asString()
        .contains("'a' has type 3");
    assertThat(faults(cube("a", code(3, 0)), SolverProfile.PICLAS_POISSON, false)).isEmpty();
    assertThat(faults(cube("a", code(10, 0)), SolverProfile.FLEXI, false)).hasSize(1);
    assertThat(
            faults(
                Meshes.of(Meshes.grid("flat", new Index(2, 2, 1), at -> at)),
                SolverProfile.FLEXI,
                false))
        .anyMatch(fault -> fault.contains("--extrude"));
  }

  @Test
  void aNameSettlesWhatFlexisNumberLeavesOpen() throws IOException {
    write(
        cube(List.of("symmetry", "symmetric_wall"), code(9, 0)),
        options(SolverProfile.PICLAS_POISSON));
    assertThat(types()).startsWith(10, 4);
    assertThat(write(cube("BC_Outflow", code(3, 0)), options(SolverProfile.PICLAS_MAXWELL)).notes())
        .isEmpty();
  }
}
