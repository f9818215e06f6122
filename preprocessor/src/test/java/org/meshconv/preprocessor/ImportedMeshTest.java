package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

/** The modes that read mesh files. */
class ImportedMeshTest extends RunFixture {
  private static final String MIN_AND_MAX =
      "BoundaryName=min\nBoundaryType=2,0,0,0\nBoundaryName=max\nBoundaryType=3,0,0,0";

  private static String reading(int mode, String... lines) {
    return file("Mode=" + mode + "\nFileName=a\n", lines);
  }

  private static Mesh square() {
    return new MeshBuilder(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
        .cells(Shape.QUADRILATERAL, 0, 1, 2, 3)
        .boundary("wall", Condition.UNSPECIFIED, Shape.LINE, 0, 1, 1, 2, 2, 3, 3, 0)
        .build();
  }

  private Mesh boxWith(Group more) {
    List<Group> groups = new ArrayList<>(meshes.get("a").groups());
    groups.add(more);
    return meshes.get("a").withGroups(groups);
  }

  @BeforeEach
  void provideABox() {
    meshes.put("a", Meshes.box(1));
  }

  @Test
  void aBoundaryTakesTheFirstNameThatItContains() {
    Mesh mesh = run(reading(5, "BoundaryName=z", "BoundaryType=9,0,0,0", MIN_AND_MAX));
    assertThat(mesh.groups())
        .extracting(Group::name, group -> group.parts().size())
        .containsExactly(tuple("z", 2), tuple("min", 2), tuple("max", 2), tuple("fluid", 1));
    assertThat(code(mesh, "max").type()).isEqualTo(3);
  }

  @Test
  void aBoundaryWithoutANameIsRefusedInGmshAndGambitFiles() {
    assertRefused(reading(5, WALL), "boundary 'zmin' contains no BoundaryName");
    assertRefused(reading(2, MIN_AND_MAX), "boundary 'zmin' equals no BoundaryName");
  }

  @Test
  void anEmptyBoundaryNeedsNoNameAndTheSourcesPeriodicityGivesWay() {
    meshes.put(
        "a",
        boxWith(
                Group.boundary(
                    "spare",
                    Condition.UNSPECIFIED,
                    List.of(new Selection.Sides(0, Ints.of(), Ints.of()))))
            .withLinks(List.of(new Link.Periodic("xmin", "xmax", null))));
    assertThat(run(reading(5, MIN_AND_MAX)).links()).isEmpty();
    assertThat(notes(NoteCode.BOUNDARY_DROPPED)).singleElement().asString().contains("'spare'");
  }

  @Test
  void inCgnsFilesOtherBoundariesAndEdgesAreDropped() {
    meshes.put(
        "a",
        boxWith(
            Group.boundary(
                "min_on_CURVES",
                Condition.UNSPECIFIED,
                List.of(new Selection.Nodes(0, Ints.of(0))))));
    Mesh mesh = run(reading(3, "BoundaryName=min", "BoundaryType=2,0,0,0"));
    assertThat(mesh.group("min").orElseThrow().parts()).hasSize(3);
    assertThat(notes(NoteCode.BOUNDARY_DROPPED))
        .singleElement()
        .asString()
        .contains("'xmax', 'ymax', 'zmax', 'min_on_CURVES'");
  }

  @Test
  void aHoprFileKeepsItsBoundariesAndTakesNewTypes() {
    Mesh mesh = run(reading(0, "BoundaryName=xmin", "BoundaryType=2,0,7,0"));
    assertThat(code(mesh, "xmin")).isEqualTo(new Condition.Code(2, 0, 7, 0));
    assertThat(mesh.group("xmax").orElseThrow().condition().kind()).isEqualTo(Condition.Kind.WALL);
  }

  @Test
  void severalFilesMakeOneMesh() {
    meshes.put("a", Meshes.of(Meshes.grid("a", new Index(2, 2, 2), at -> at)));
    meshes.put(
        "b", Meshes.of(Meshes.grid("b", new Index(3, 2, 2), at -> at.plus(new Vector(1, 0, 0)))));
    Mesh mesh = run(reading(3, "nMeshFiles=2", "FileName=a", "FileName=b"));
    assertThat(mesh.cellCount()).isEqualTo(3);
    assertPlanes(mesh, 0, 0, 1, 2, 3);
  }

  @Test
  void aStructuredMeshSkipsNodesAndMayBeCurvedAlready() {
    meshes.put(
        "a",
        Meshes.of(
            Meshes.grid(
                "a",
                new Index(5, 5, 5),
                at -> new Vector(at.x() * at.x() + at.x(), at.y(), at.z()))));
    Mesh coarse = run(reading(3, "nSkip=2", "nSkipZ=2"));
    assertPlanes(coarse, 0, 0, 6, 20);
    assertPlanes(coarse, 2, 0, 4);
    Mesh curved =
        run(reading(3, "nSkip=2", "meshIsAlreadyCurved=T", "useCurveds=T", "BoundaryOrder=3"));
    assertThat(curved.cellCount()).isEqualTo(1);
    assertPlanes(curved, 0, 0, 6, 20);
  }

  @Test
  void aSurfaceIsExtrudedAndTheCorrectionSharesItsKeys() {
    meshes.put("a", square());
    String keys = WALL + "MeshDim=2\nzLength=3\nnElemsZ=2\nlowerZ_BC=2,0,0,0\nupperZ_BC=9,0,0,0";
    Mesh mesh = run(reading(2, keys));
    assertPlanes(mesh, 2, 0, 1.5, 3);
    assertThat(code(mesh, "LowerZ_BC").type()).isEqualTo(2);
    assertThat(code(mesh, "UpperZ_BC").type()).isEqualTo(9);
    assertPlanes(run(reading(2, keys, "doZcorrection=T", "zStart=-1")), 2, -1, 0.5, 2);
  }

  @Test
  void aSurfaceThatIsNotExtrudedIsRefused() {
    meshes.put("a", square());
    assertRefused(reading(5, WALL), "MeshDim = 2");
  }
}
