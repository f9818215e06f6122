package org.meshconv.ops.fit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.DetachedCells;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.connect.OldOrder;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.edit.ToPolyhedra;
import org.meshconv.ops.flat.FaceElements;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Lineage;
import org.meshconv.ops.flat.Traced;
import org.meshconv.ops.flat.ZoneSplitter;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** The forms that writers ask for. All connecting and flattening for a target happens here. */
public final class Forms {
  /**
   * The zones that have one dimension of cells.
   *
   * @param zones those zones as they came, for a summary in the user's terms
   * @param stated the same with all their links, and still with their own elements. Its zones,
   *     groups, links and fields correspond one by one to those of the next.
   * @param linked the same in the form that was asked for
   * @param elements for each zone, what each of its elements has become; empty if they all stay
   * @param partners the donor's face for each face of a patch, by the link's place, where they pair
   */
  public record Base(
      Mesh zones, Mesh stated, Mesh linked, List<Ints> elements, Map<Integer, Ints> partners) {}

  private Forms() {}

  /** Nothing, for a writer that finds all it needs in the mesh's attachment. */
  public static <T> Form<Optional<T>> nothing() {
    return (mesh, context) -> Optional.empty();
  }

  /** One zone, with nodes and elements as they are. */
  public static Form<FlatMesh> flat() {
    return (mesh, context) -> FlatMesh.of(mesh);
  }

  /** A {@link JoinedMesh}, with all elements completed if any above an order is incomplete. */
  public static Form<FlatMesh> joined(int highestIncompleteOrder) {
    return (mesh, context) -> {
      if (!hasIncompleteAbove(highestIncompleteOrder, mesh)) {
        return JoinedMesh.join(mesh, context);
      }
      context
          .report()
          .add(NoteCode.ELEMENTS_COMPLETED, "completed all elements to order " + mesh.order());
      return JoinedMesh.join(OrderChange.to(mesh.order(), mesh, context), context);
    };
  }

  /** The same form, with a {@link Traced} attachment brought into line with it. */
  public static Form<FlatMesh> traced(Form<FlatMesh> form) {
    return (mesh, context) ->
        FlatMesh.of(Lineage.through(mesh, traced -> form.fit(traced, context).mesh()));
  }

  /** One zone of complete elements, in which each boundary lists the faces that it ends up with. */
  public static Form<FlatMesh> drawable() {
    return (mesh, context) -> {
      FlatMesh flat = FlatMesh.of(mesh);
      if (hasIncompleteAbove(0, mesh)) {
        flat = FlatMesh.of(OrderChange.to(mesh.order(), flat.mesh(), context));
      }
      if (flat.groups().stream().noneMatch(Group::isBoundary)) {
        return flat.withFaceElements();
      }
      return ResolvedMesh.resolve(flat.mesh(), context.with(context.options(), new Report()));
    };
  }

  /** A solver's mesh, sorted along a curve. One whose neighbours cannot be stated is refused. */
  public static Form<ConnectedMesh> connected(SortCurve curve) {
    return (mesh, context) -> {
      ConnectedMesh connected =
          Connector.connect(FlatMesh.of(mesh), curve, Connector.Purpose.SOLVER, context);
      connected.requireSound(context.report());
      return connected;
    };
  }

  /** The cells of such a mesh without their source, of which a function takes what is needed. */
  public static <T> Form<DetachedCells<T>> detached(
      SortCurve curve, Function<FlatMesh, T> reading) {
    return (mesh, context) -> Connector.detached(FlatMesh.of(mesh), curve, reading, context);
  }

  /**
   * A solver's mesh with the order and the local axes of an old mesh, which must have the same
   * cells.
   */
  public static Form<ConnectedMesh> connectedLike(Mesh old, String oldName) {
    return (mesh, context) -> {
      ConnectedMesh connected =
          OldOrder.connect(FlatMesh.of(mesh), FlatMesh.of(old), oldName, context);
      connected.requireSound(context.report());
      return connected;
    };
  }

  /**
   * One mesh for each dimension of cells, the highest first. Its zones state all their links in
   * both directions, and the unstructured ones name faces in place of sides.
   *
   * @param linkTouching whether zones that touch without a link get one
   * @param polyhedra whether all cells are described by their faces
   */
  public static Form<List<Base>> linkedZones(boolean linkTouching, boolean polyhedra) {
    return (mesh, context) -> {
      if (mesh.dimension() == 0) {
        throw new TargetLimitException("has no lines, surfaces or solids, which a CGNS zone needs");
      }
      List<Base> bases = new ArrayList<>();
      for (Mesh base : ZonesByDimension.bases(mesh, context)) {
        bases.add(base(base, StatedLinks.of(base, linkTouching, context), polyhedra, context));
      }
      return bases;
    };
  }

  /**
   * The same for a mesh whose target already has its zones, and some of its links. The zones stay
   * together, and those links stay as they are.
   */
  public static Form<List<Base>> keptZones(
      List<Link> kept, boolean linkTouching, boolean polyhedra) {
    return (mesh, context) -> {
      Mesh stated = StatedLinks.after(kept, mesh, linkTouching, context);
      return List.of(base(mesh, stated, polyhedra, context));
    };
  }

  private static Base base(Mesh zones, Mesh stated, boolean polyhedra, Context context) {
    if (!polyhedra) {
      Mesh linked = FaceElements.of(stated);
      return new Base(zones, stated, linked, List.of(), FacePairs.of(linked));
    }
    ToPolyhedra.Result result = ToPolyhedra.convert(stated, context);
    Mesh linked = result.mesh();
    return new Base(
        zones,
        result.elements().isEmpty() ? linked : stated,
        linked,
        result.elements(),
        FacePairs.of(linked));
  }

  /**
   * The rectilinear zones apart, and the others joined.
   *
   * @param cut how to cut a flat mesh into zones first, or null
   * @param needs tells what is wanted for each zone of the mesh after that
   */
  public static Form<GridsAndRest> gridsAndRest(
      ZoneSplitter.@Nullable Cut cut, Function<Mesh, List<GridsAndRest.Need>> needs) {
    return (mesh, context) -> {
      Mesh zones = cut == null ? mesh : ZoneSplitter.split(FlatMesh.of(mesh), cut);
      return GridsAndRest.of(zones, needs.apply(zones), context);
    };
  }

  /**
   * Returns whether a mesh has an element above an order that lacks some of its lattice's nodes.
   */
  public static boolean hasIncompleteAbove(int order, Mesh mesh) {
    for (Zone zone : mesh.zones()) {
      if (zone instanceof UnstructuredZone listed) {
        for (Block block : listed.blocks()) {
          if (block instanceof ElementBlock fixed
              && !fixed.type().isComplete()
              && fixed.type().order() > order) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
