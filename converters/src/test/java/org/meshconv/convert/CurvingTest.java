package org.meshconv.convert;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Condition;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** Errors of surface and volume must fall with the cell size as the order promises. */
class CurvingTest {
  @TempDir Path folder;
  private final MeshConv converter = MeshConv.create();

  /** A body of radius 1, with the unit cube wrapped around a part of it. */
  enum Body {
    SPHERE,
    CYLINDER;

    Vector wrap(Vector at) {
      return this == SPHERE
          ? new Vector(at.x() - 0.5, at.y() - 0.5, 1).unit().times(1 + at.z())
          : new Vector((1 + at.z()) * Math.cos(at.x()), (1 + at.z()) * Math.sin(at.x()), at.y());
    }

    Vector radial(Vector at) {
      return this == SPHERE ? at : new Vector(at.x(), at.y(), 0);
    }

    double distance(Vector at) {
      return Math.abs(radial(at).length() - 1);
    }

    /**
     * Returns the area of the wrapped part. The radial field's flux is that, times the volume's
     * factor.
     */
    double area() {
      return this == SPHERE ? 4 * Math.asin(0.2) : 1;
    }
  }

  private Editor straight(Body body, Mesh box, int size) {
    return converter
        .edit(box, new Report())
        .scale(1.0 / size)
        .deform(body::wrap)
        .boundary("zmin", new Condition.Code(4, 1, 0, 0));
  }

  private double[] errors(Body body, int size, String method, int order) {
    Editor editor =
        straight(
            body,
            method.equals("subdivided") ? Meshes.box(size) : Meshes.hybrid(size, new Random(5)),
            size);
    Mesh mesh =
        switch (method) {
          case "projection" ->
              editor
                  .project(
                      order,
                      Map.of(
                          1,
                          body == Body.SPHERE
                              ? Geometries.ontoSphere(1)
                              : Geometries.ontoCylinder(1)))
                  .mesh();
          case "normals" -> editor.curveFromNormals(order, Map.of(1, body::radial)).mesh();
          case "estimated" -> editor.curveFromNormals(order).mesh();
          default ->
              editor
                  .curveFromSubdivided(
                      order,
                      Meshes.of(
                          Meshes.grid(
                              "fine",
                              new Index(size * order + 1, size * order + 1, 1),
                              at -> body.wrap(at.times(1.0 / size / order)))))
                  .mesh();
        };
    // Writing refuses neighbours that do not meet, and warns of a negative Jacobian.
    Report report = converter.write(mesh, folder.resolve("m.h5"));
    assertThat(report.notes())
        .filteredOn(note -> report.codeOf(note) != NoteCode.NOT_HEXAHEDRA)
        .noneMatch(note -> note.kind() == Report.Kind.WARNING);
    List<CurvedSide> sides = CurvedSide.of(mesh, at -> body.distance(at) < 1e-12);
    return new double[] {
      sides.stream().mapToDouble(side -> side.largest(body::distance)).max().orElseThrow(),
      Math.abs(sides.stream().mapToDouble(side -> side.flux(body::radial)).sum() + body.area())
    };
  }

  @ParameterizedTest
  @CsvSource({
    "projection,2,3",
    "projection,3,4",
    "normals,3,4",
    "subdivided,2,3",
    "subdivided,4,5",
    "estimated,3,2"
  })
  void errorsFallAtTheRateOfTheMethod(String method, int order, int rate) {
    for (Body body : Body.values()) {
      double[] coarse = errors(body, 3, method, order);
      double[] fine = errors(body, 6, method, order);
      assertThat(fine[0])
          .as("surface of the %s", body)
          .isLessThan(coarse[0] / Math.pow(2, rate - 0.5));
      assertThat(fine[1])
          .as("volume of the %s", body)
          .isLessThan(Math.max(2e-9, coarse[1] / Math.pow(2, rate - 0.5)));
    }
  }

  @Test
  void aPointNormalFileBringsTheSurfaceToTheSphere() throws IOException {
    StringBuilder text = new StringBuilder("title\n-\n-\n-\n0\n-\n0\n-\n-\n-\n16\n-\n");
    for (int point = 0; point < 16; point++) {
      Vector at = Body.SPHERE.wrap(new Vector(point % 4, point / 4, 0).times(1.0 / 3));
      String xyz = at.x() + " " + at.y() + " " + at.z();
      text.append(point + 1).append(" 1 ").append(xyz).append("\n1 ").append(xyz).append("\n");
    }
    Mesh mesh =
        straight(Body.SPHERE, Meshes.box(3), 3)
            .curveFromNormals(3, Files.writeString(folder.resolve("normals.txt"), text))
            .mesh();
    assertThat(CurvedSide.of(mesh, at -> Body.SPHERE.distance(at) < 1e-12))
        .hasSize(9)
        .allMatch(side -> side.largest(Body.SPHERE::distance) < 2e-3);
  }

  @Test
  void aPeriodicPartnerCurvesAlong() {
    Editor editor =
        converter
            .edit(Meshes.box(2), new Report())
            .boundary("ymin", new Condition.Code(1, 1, 0, 1))
            .boundary("ymax", new Condition.Code(1, 0, 0, -1));
    Mesh mesh =
        editor
            .project(2, Map.of(1, at -> new Vector(at.x(), 0.1 * at.x() * at.x(), at.z())))
            .mesh();
    assertThat(CurvedSide.of(mesh, at -> at.y() > 1.9))
        .hasSize(4)
        .allMatch(side -> side.largest(at -> Math.abs(at.y() - 2 - 0.1 * at.x() * at.x())) < 1e-12);
  }

  @Test
  void smallMortarSidesAreFittedToTheirBigSide() {
    Mesh blocks =
        Meshes.of(
            Meshes.grid("big", new Index(2, 2, 2), at -> at),
            Meshes.grid(
                "small", new Index(2, 3, 3), at -> new Vector(1 + at.x(), at.y() / 2, at.z() / 2)));
    Mesh mesh =
        converter
            .edit(blocks, new Report())
            .order(2)
            .deform(at -> at.plus(new Vector(0.1 * Math.sin(3 * at.y()), 0, 0)))
            .mesh();
    // The big side is the parabola through y = 0, 0.5 and 1.
    DoubleUnaryOperator parabola =
        y -> 1 + 0.1 * (4 * y * (1 - y) * Math.sin(1.5) + y * (2 * y - 1) * Math.sin(3));
    assertThat(CurvedSide.of(mesh, at -> Math.abs(at.x() - 1) < 0.2))
        .hasSize(5)
        .allMatch(
            side -> side.largest(at -> Math.abs(at.x() - parabola.applyAsDouble(at.y()))) < 1e-12);
  }

  @Test
  void uncurvingKeepsTheSurfaceAndStraightensTheFarSide() {
    Mesh curved =
        converter
            .edit(Meshes.box(3), new Report())
            .scale(1.0 / 3)
            .order(3)
            .deform(Body.SPHERE::wrap)
            .boundary("zmin", new Condition.Code(4, 1, 0, 0))
            .uncurve(1)
            .mesh();
    assertThat(CurvedSide.of(curved, at -> Math.abs(at.length() - 1) < 1e-12))
        .hasSize(9)
        .allMatch(side -> side.largest(Body.SPHERE::distance) < 1e-3);
    assertThat(CurvedSide.of(curved, at -> Math.abs(at.length() - 2) < 1e-12))
        .hasSize(9)
        .allMatch(
            side -> side.at(0.5, 0).distance(side.at(0, 0).plus(side.at(1, 0)).times(0.5)) < 1e-12);
  }

  @Test
  void anElementThatCurvingInvertsIsNamed() {
    Mesh thin =
        converter
            .edit(Meshes.box(1), new Report())
            .deform(at -> Body.CYLINDER.wrap(new Vector(at.x(), at.y(), 0.05 * at.z())))
            .boundary("zmin", new Condition.Code(4, 1, 0, 0))
            .project(2, Map.of(1, Geometries.ontoCylinder(1)))
            .mesh();
    assertThat(converter.write(thin, folder.resolve("m.h5")).notes())
        .anyMatch(
            note ->
                note.kind() == Report.Kind.WARNING
                    && note.message().matches("negative Jacobian.*element 1 .*at \\(.*"));
  }
}
