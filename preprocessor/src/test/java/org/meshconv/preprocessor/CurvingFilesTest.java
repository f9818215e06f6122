package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.edit.MortarFit;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.preprocessor.curving.Deformation;
import org.meshconv.spi.NoteCode;
import org.meshconv.testing.Meshes;

class CurvingFilesTest extends RunFixture {
  private static final String FLOOR =
      "BCIndex=1,2,2,2,2,2\n"
          + WALL
          + "BoundaryName=rest\nBoundaryType=2,0,0,0\nuseCurveds=T\nBoundaryOrder=4";

  private String spectral(String edges) throws IOException {
    Files.writeString(path("edges.txt"), edges);
    return box(FLOOR, "curvingMethod=4", "SpecElemFile=edges.txt");
  }

  /** The parabola z = -x (1 - x) at the inner points of degree 3, which are 1/4 and 3/4. */
  @Test
  void spectralEdgesAreInterpolatedFromTheirChebyshevPoints() throws IOException {
    Mesh mesh =
        run(spectral("ICEM\nEdge definition (2, 1) on curve\n0.75 0 -0.1875\n0.25 0 -0.1875\n"));
    assertHasNode(mesh, new Vector(1.0 / 3, 0, -2.0 / 9));
    assertHasNode(mesh, new Vector(1.0 / 3, 2.0 / 3, -2.0 / 27));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "nothing | has no line that starts with Edge definition",
        "Edge definition (1, 9);0 0 0;0 0 0 | the mesh has no node 9",
        "Edge definition (1, 8);0 0 0;0 0 0 | line 1: no edge of the mesh joins",
        "Edge definition (1, 2);0 0 0;0 0 0;0 0 0 | line 4: an edge has more than the 2 inner"
            + " points"
      })
  void aFaultyFileOfEdgesIsNamed(String lines, String cause) throws IOException {
    String text = spectral(lines.replace(';', '\n'));
    assertThatThrownBy(() -> run(text))
        .hasMessageContaining("edges.txt")
        .hasMessageContaining(cause);
  }

  private Mesh withNormals(int face) throws IOException {
    StringBuilder text = new StringBuilder("\n\n\n\n1\n\n0\n\n\n\n4\n\n");
    for (int corner = 0; corner < 4; corner++) {
      String place = (corner % 2) + " " + (corner / 2);
      text.append(
          corner
              + " 1 "
              + place
              + " 0\n"
              + place
              + " -0.05\n"
              + face
              + " "
              + (corner % 2 - 0.5)
              + " 0 -1\n");
    }
    Files.writeString(path("normals.txt"), text);
    return run(box(FLOOR, "curvingMethod=1", "NormalsType=2", "NormalVectFile=normals.txt"));
  }

  @Test
  void cornersMoveToTheirProjectedPlacesAndPlaneFacesStayFlat() throws IOException {
    assertPlanes(withNormals(-1), 2, -0.05, 0.3, 0.65, 1);
    assertThat(nodes(withNormals(1))).anyMatch(node -> node.z() < -0.1);
    assertThat(notes(NoteCode.OTHER_THAN_PEER)).first().asString().contains("circular arcs");
  }

  @Test
  void volumeCurvingTakesThePlaceOfTheWarningThatNamesIt() {
    String ring =
        block(
            "nElems=12,6,1",
            "MeshType=3",
            "WhichMapping=4",
            "R_INF=2",
            "DZ=0.25",
            "stretchType=0,1,0",
            "fac=1,4,1",
            "BCIndex=3,1,0,2,0,4",
            WALL,
            "BoundaryName=far\n"
                + "BoundaryType=2,0,0,0\n"
                + "BoundaryName=low\n"
                + "BoundaryType=1,0,0,1\n"
                + "BoundaryName=high\n"
                + "BoundaryType=1,0,0,-1");
    meshes.put("ring", run(ring));
    String curved =
        "ProjectName=p\n"
            + "Mode=0\n"
            + "FileName=ring\n"
            + "useCurveds=T\n"
            + "BoundaryOrder=3\n"
            + "doExactSurfProjection=T\n"
            + "ExactSurfFunc=1,2\n";
    Mesh mended = run(curved + "useRBF=T\nRBFType=2\nSupportRadius=1\nxlim=-9,9\n");
    assertThat(notes(NoteCode.NEGATIVE_JACOBIAN)).isEmpty();
    assertThat(Connector.keepingGroups(FlatMesh.of(mended), context).faults().apart().size())
        .isZero();
    run(curved);
    assertThat(notes(NoteCode.NEGATIVE_JACOBIAN)).singleElement().asString().contains("useRBF");
  }

  /**
   * At the Chebyshev points of degree 3, the fourth power of x is itself less x (x - 1/4) (x - 3/4)
   * (x - 1).
   */
  @Test
  void anIsmMeshIsLoweredThroughChebyshevPointsAndExtruded() {
    Mesh square =
        new MeshBuilder(0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0)
            .cells(Shape.QUADRILATERAL, 0, 1, 2, 3)
            .build();
    meshes.put(
        "a.mesh",
        Deformation.of(
            OrderChange.to(4, square, context),
            at -> at.plus(new Vector(0, Math.pow(at.x(), 4), 0)),
            false,
            MortarFit.NONE,
            context));
    Mesh mesh =
        run(
            "ProjectName=p\n"
                + "Mode=6\n"
                + "FileName=a.mesh\n"
                + "useCurveds=T\n"
                + "zLength=1\n"
                + "nElemsZ=1\n"
                + "lowerZ_BC=2,0,0,0\n"
                + "upperZ_BC=2,0,0,0\n");
    double x = 1.0 / 3;
    assertHasNode(mesh, new Vector(x, Math.pow(x, 4) - x * (x - 0.25) * (x - 0.75) * (x - 1), 1));
  }

  @Test
  void blocksOfALowerDegreeAreInterpolatedToTheOneWanted() {
    meshes.put(
        "a.cgns",
        Meshes.of(
            Meshes.grid(
                "grid",
                new Index(3, 3, 3),
                at -> new Vector(at.x() + at.x() * at.x(), at.y(), at.z()))));
    Mesh mesh =
        run(
            "ProjectName=p\n"
                + "Mode=3\n"
                + "FileName=a.cgns\n"
                + "useCurveds=T\n"
                + "BoundaryOrder=5\n"
                + "meshIsAlreadyCurved=T\n"
                + "NBlock=2\n");
    assertPlanes(mesh, 0, 0, 0.75, 2, 3.75, 6);
  }
}
