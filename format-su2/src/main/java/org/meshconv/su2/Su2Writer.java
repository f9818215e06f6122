package org.meshconv.su2;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementType;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.TargetLimitException;
import org.meshconv.plugin.ConnectedCells;
import org.meshconv.plugin.FittedWriter;
import org.meshconv.plugin.Losses;
import org.meshconv.plugin.MeshForm;
import org.meshconv.plugin.TextOutput;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;

/** Writes one zone, with every open side in a marker. */
final class Su2Writer implements FittedWriter<ConnectedCells> {
  /** SU2's prism winds its first triangle away from its second. */
  private static final int[] PRISM_CORNERS = {0, 2, 1, 3, 5, 4};

  /** How far a plane mesh may reach along z, as a part of its size. */
  private static final double FLATNESS = 1e-9;

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SURFACE_MESHES);
  }

  @Override
  public int maxOrder() {
    return 1;
  }

  @Override
  public MeshForm<ConnectedCells> form() {
    return MeshForm.neighbours();
  }

  @Override
  public void encode(ConnectedCells mesh, Path file, Context context) throws IOException {
    int dimension = mesh.type(0).shape().dimension();
    if (dimension < 3) {
      requirePlane(mesh, context);
    }
    try (TextOutput out = TextOutput.create(file)) {
      out.text("NDIME= ").whole(dimension).endLine();
      writeCells(mesh, out, context);
      out.text("NPOIN= ").whole(mesh.points().size()).endLine();
      out.lines(
          mesh.points().size(),
          context,
          (node, line) -> {
            for (int axis = 0; axis < dimension; axis++) {
              line.real(mesh.points().get(node, axis));
            }
            line.whole(node);
          });
      writeMarkers(mesh, dimension, out, context);
    }
    Losses.report(
        NoteCode.GROUPS_DROPPED,
        "the groups of cells",
        mesh.cellGroups().keySet(),
        "su2 has only markers",
        context);
    List<String> typed =
        mesh.boundaries().stream()
            .filter(
                each ->
                    each.condition().code() != null
                        || each.condition().kind() != Condition.Kind.UNSPECIFIED)
            .map(ConnectedCells.Boundary::name)
            .toList();
    Losses.report(
        NoteCode.BOUNDARY_TYPES_DROPPED,
        "the types of the boundaries",
        typed,
        "SU2 takes those from its configuration file",
        context);
  }

  private static void requirePlane(ConnectedCells mesh, Context context) {
    Points points = mesh.points();
    double size = 0;
    double depth = 0;
    for (int node = 0; node < points.size(); node++) {
      size = Math.max(size, points.at(node).distance(points.at(0)));
      depth = Math.max(depth, Math.abs(points.get(node, 2) - points.get(0, 2)));
    }
    if (mesh.type(0).shape().dimension() < 2) {
      throw new TargetLimitException("is a mesh of lines, and su2 holds only surfaces and solids");
    }
    if (depth > FLATNESS * size) {
      throw new TargetLimitException(
              "is a surface that does not lie at one z, as a 2D mesh in su2 must")
          .withHint("rotate", "AXIS,DEGREES");
    }
    if (Math.abs(points.get(0, 2)) > FLATNESS * size) {
      context
          .report()
          .add(
              NoteCode.CONTENT_DROPPED,
              "the mesh's z of " + points.get(0, 2) + ": a 2D mesh in su2 has none");
    }
  }

  private static void writeCells(ConnectedCells mesh, TextOutput out, Context context)
      throws IOException {
    out.text("NELEM= ").whole(mesh.cellCount()).endLine();
    out.lines(
        mesh.cellCount(),
        context,
        (cell, line) -> {
          ElementType type = mesh.type(cell);
          boolean isPrism = type.shape() == Shape.PRISM;
          int corners = type.nodeCount();
          line.whole(Su2Elements.code(type.shape()));
          for (int corner = 0; corner < corners; corner++) {
            line.whole(mesh.node(cell, type.cornerNode(isPrism ? PRISM_CORNERS[corner] : corner)));
          }
          line.whole(cell);
        });
  }

  private static void writeMarkers(
      ConnectedCells mesh, int dimension, TextOutput out, Context context) throws IOException {
    List<ConnectedCells.Boundary> boundaries = mesh.boundaries();
    // These letters end a name in a configuration file.
    List<String> names =
        Losses.fitNames(
            boundaries.stream().map(ConnectedCells.Boundary::name).toList(),
            name ->
                name.isEmpty()
                    ? "unnamed"
                    : name.replaceAll("(?U)[\\s\\p{Cntrl}()\\[\\]{}:;,=%]", "_"),
            "boundary",
            context);
    out.text("NMARK= ").whole(boundaries.size()).endLine();
    for (int index = 0; index < boundaries.size(); index++) {
      // A marker between cells has each face once.
      int[] all = boundaries.get(index).sides().toArray();
      int[] sides =
          Arrays.stream(all)
              .filter(
                  side ->
                      mesh.partner(side) < side || Arrays.binarySearch(all, mesh.partner(side)) < 0)
              .toArray();
      out.text("MARKER_TAG= " + names.get(index)).endLine();
      out.text("MARKER_ELEMS= ").whole(sides.length).endLine();
      for (int side : sides) {
        int[] corners = mesh.corners(side);
        out.whole(Su2Elements.code(Shape.of(dimension - 1, corners.length)));
        for (int corner : corners) {
          out.whole(corner);
        }
        out.endLine();
      }
    }
  }
}
