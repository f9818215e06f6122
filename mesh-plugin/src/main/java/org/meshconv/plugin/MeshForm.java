package org.meshconv.plugin;

import java.util.List;
import java.util.Set;
import org.meshconv.model.Field;
import org.meshconv.model.Mesh;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.fit.FaceList;
import org.meshconv.ops.fit.PlainMesh;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Summary;

/**
 * A form of a mesh that a {@link FittedWriter} can ask for. Making it reports all that the form has
 * no place for, and sums up the result for the user.
 *
 * @param <T> what the writer is handed
 */
public final class MeshForm<T> {
  private static final String TARGET = "the target";

  /** Makes a form, with or without the mesh's periodicity. */
  @FunctionalInterface
  private interface Maker<T> {
    T make(Mesh mesh, boolean periodic, Context context);
  }

  private static final MeshForm<FaceMesh> POLYHEDRA = new MeshForm<>(MeshForm::faces);

  private final Maker<T> maker;

  private MeshForm(Maker<T> maker) {
    this.maker = maker;
  }

  /**
   * Returns the form of one unstructured zone, as {@link MeshWriter#write} describes it, in which
   * all elements are complete and have the mesh's highest degree.
   */
  public static MeshForm<Mesh> oneDegree() {
    return new MeshForm<>(
        (mesh, periodic, context) -> {
          Mesh plain = PlainMesh.of(completed(mesh, context), context).mesh();
          Mesh fitted =
              periodic ? plain : PlainMesh.withoutPeriodicity(plain, TARGET, context.report());
          context.report().summarize(MeshCounts.summary(fitted, group -> ""));
          return fitted;
        });
  }

  /**
   * Returns the form of faces with an owner and a neighbour. It takes straight solids, and has no
   * fields.
   */
  public static MeshForm<FaceMesh> polyhedra() {
    return POLYHEDRA;
  }

  private static FaceMesh faces(Mesh mesh, boolean periodic, Context context) {
    FaceMesh faces =
        new FaceMesh(FaceList.of(withoutFields(mesh, periodic, context), context), periodic);
    List<Summary.Boundary> boundaries =
        faces.patches().stream()
            .map(patch -> new Summary.Boundary(patch.name(), patch.size(), ""))
            .toList();
    context.report().summarize(new Summary(MeshCounts.elements(mesh, 3), 1, boundaries));
    return faces;
  }

  /**
   * Returns the form in which each side of a cell has its neighbour, flip and periodic partner, or
   * a boundary. It takes standard shapes without hanging nodes, and has no fields.
   */
  public static MeshForm<ConnectedCells> neighbours() {
    return new MeshForm<>(
        (mesh, periodic, context) -> {
          Mesh complete = completed(withoutFields(mesh, periodic, context), context);
          ConnectedCells cells = ConnectedCells.of(complete, periodic, context);
          List<Summary.Boundary> boundaries =
              cells.boundaries().stream()
                  .map(each -> new Summary.Boundary(each.name(), each.sides().size(), ""))
                  .toList();
          context
              .report()
              .summarize(
                  new Summary(
                      MeshCounts.elements(complete, complete.dimension()),
                      complete.order(),
                      boundaries));
          return cells;
        });
  }

  T fit(Mesh mesh, Set<Feature> features, Context context) {
    return maker.make(mesh, features.contains(Feature.PERIODICITY), context);
  }

  private static Mesh completed(Mesh mesh, Context context) {
    Mesh standard = Polyhedra.occurIn(mesh) ? StandardCells.of(mesh, context).mesh() : mesh;
    if (OrderChange.has(standard.order(), standard)) {
      return standard;
    }
    context
        .report()
        .add(NoteCode.ELEMENTS_COMPLETED, "completed all elements to order " + standard.order());
    return OrderChange.to(standard.order(), standard, context);
  }

  /**
   * Also reports the periodicity that goes. The mesh keeps that until its sides have their names.
   */
  private static Mesh withoutFields(Mesh mesh, boolean periodic, Context context) {
    List<String> fields = mesh.fields().stream().map(Field::name).distinct().toList();
    Losses.report(NoteCode.FIELDS_DROPPED, "the fields", fields, TARGET + " holds none", context);
    if (!periodic && Links.isPeriodic(mesh)) {
      PlainMesh.reportPeriodicity(TARGET, context.report());
    }
    return fields.isEmpty() ? mesh : mesh.withFields(List.of());
  }
}
