package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.polyhedra.ShapeRecogniser;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;
import org.meshconv.spi.Report;

/**
 * Replaces polygons and polyhedra by the standard shapes that they are, or else cuts them into
 * such. So too for straight solids that repeat a node, as some exporters write prisms and pyramids.
 *
 * <p>A polygon of five or more corners becomes a fan of triangles around its middle, and a
 * polyhedron one pyramid or tetrahedron on each such face, with a common apex. That fails for a
 * cell that is not star-shaped.
 */
public final class StandardCells {
  public static final Option<Boolean> SPLIT =
      Option.flag(
          "split-polyhedra",
          "cut polyhedra into pyramids and tetrahedra if the target cannot hold them");

  /** How often the apex of a concave polyhedron is pushed behind all faces before giving up. */
  private static final int ROUNDS = 400;

  /** The part of a face's size by which the apex must lie behind it. */
  private static final double LEAST_DEPTH = 1e-9;

  /** The part of a face's size by which the first push overshoots. */
  private static final double OVERSHOOT = 0.2;

  /** What is left of the overshoot after each round, so that a narrow place is found too. */
  private static final double DAMPING = 0.95;

  private final FlatMesh flat;
  private final UnstructuredZone zone;
  private final boolean split;
  private final DerivedMeshBuilder result;
  private final NodeValues nodes;

  /** The new node in the middle of each polygon that is cut. */
  private final Map<Integer, Integer> middles = new TreeMap<>();

  private final IntList irregular = new IntList();
  private final IntList unclosed = new IntList();
  private long recognised;

  private StandardCells(FlatMesh flat, NodeValues nodes, boolean split) {
    this.flat = flat;
    this.nodes = nodes;
    this.split = split;
    zone = flat.zone();
    result = new DerivedMeshBuilder(flat);
  }

  /**
   * Returns a flat mesh of standard shapes.
   *
   * @throws TargetLimitException if a cell would have to be cut, and {@link #SPLIT} is off
   * @throws BadInputException if such a cell is not closed, or no point inside sees all its faces
   */
  public static FlatMesh of(Mesh mesh, Context context) {
    FlatMesh flat = FlatMesh.of(mesh);
    return new StandardCells(flat, NodeValues.of(flat), context.options().isOn(SPLIT))
        .convert(context);
  }

  /** Returns the flat mesh of standard shapes if no cell has to be cut for that. */
  public static Optional<FlatMesh> ifAllAre(FlatMesh flat, Context context) {
    try {
      return Optional.of(new StandardCells(flat, NodeValues.of(flat), false).convert(context));
    } catch (MeshException e) {
      return Optional.empty();
    }
  }

  private FlatMesh convert(Context context) {
    // Faces that only describe polyhedra are left out.
    BitSet skipped = new BitSet();
    for (Block block : zone.blocks()) {
      if (block instanceof PolyhedronBlock polyhedra) {
        for (int at = 0; at < polyhedra.faces().size(); at++) {
          skipped.set(Polyhedra.face(polyhedra.faces().get(at)));
        }
      }
    }
    skipped.andNot(Selections.referredElements(flat));
    boolean sidesNamed =
        flat.groups().stream()
            .flatMap(group -> group.parts().stream())
            .anyMatch(Selection.Sides.class::isInstance);
    for (int element = skipped.nextClearBit(0);
        element < zone.elementCount();
        element = skipped.nextClearBit(element + 1)) {
      int index = zone.blockOf(element);
      Block block = zone.blocks().get(index);
      if (element % Workers.GRAIN == 0) {
        context.progress("recognising cells", (double) element / zone.elementCount());
      }
      if (block instanceof PolyhedronBlock polyhedra) {
        addPolyhedron(element, polyhedra, element - zone.start(index));
      } else if (block instanceof PolygonBlock) {
        addPolygon(element);
      } else if (sidesNamed || !addIfCollapsed(element, (ElementBlock) block)) {
        result.keep(element);
      }
    }
    refuseOrReport(context.report());
    return withMiddles(result.build(nodes));
  }

  private void refuseOrReport(Report report) {
    IntList cells =
        irregular.filter(element -> Elements.dimension(zone, element) == zone.dimension());
    IntList named = cells.isEmpty() ? irregular : cells;
    if (!named.isEmpty()) {
      boolean solid = Elements.dimension(zone, named.get(0)) == 3;
      String what = Phrases.count(named.size(), solid ? "polyhedron" : "polygon");
      if (!split) {
        throw new TargetLimitException(
                what
                    + " of no standard shape, first "
                    + describe(named.get(0))
                    + "; the target cannot hold them unless they are split")
            .withHint(SPLIT.name(), "");
      }
      if (!unclosed.isEmpty()) {
        throw new BadInputException(
            "the faces of "
                + Phrases.count(unclosed.size(), "polyhedron")
                + " do not close, first "
                + describe(unclosed.get(0))
                + "; they cannot be cut into conforming shapes");
      }
      report.add(NoteCode.POLYHEDRA_CUT, "cut " + what + " into standard shapes");
    }
    if (recognised > 0) {
      report.add(
          NoteCode.SHAPES_RECOGNISED,
          "recognised the standard shape of "
              + Phrases.count(recognised, "cell")
              + " given by faces or with repeated nodes");
    }
  }

  private String describe(int element) {
    int index = zone.blockOf(element);
    if (zone.blocks().get(index) instanceof PolyhedronBlock block) {
      int cell = element - zone.start(index);
      return Elements.describe(zone, element)
          + " with "
          + (block.offsets().get(cell + 1) - block.offsets().get(cell))
          + " faces";
    }
    return Elements.describe(zone, element);
  }

  /** Adds a solid that repeats a node as the shape that it is, and returns whether it did. */
  private boolean addIfCollapsed(int element, ElementBlock block) {
    int[] corners = Elements.corners(zone, element);
    if (block.dimension() < 3
        || block.type().order() > 1
        || IntList.of(corners).distinct().size() == corners.length) {
      return false;
    }
    int[][] rings = block.type().shape().sides();
    for (int[] ring : rings) {
      Arrays.setAll(ring, at -> corners[ring[at]]);
    }
    return addIfStandard(element, rings);
  }

  private boolean addIfStandard(int element, int[][] rings) {
    int[] corners = ShapeRecogniser.corners(rings);
    if (corners != null) {
      result.addStraight(element, 3, corners);
      recognised++;
    }
    return corners != null;
  }

  private void addPolygon(int element) {
    int[] ring = Elements.withoutRepeats(Elements.corners(zone, element));
    if (ring.length > 4) {
      irregular.add(element);
    }
    for (int[] piece : pieces(element, ring)) {
      result.addStraight(element, 2, piece);
    }
  }

  /** A polygon's middle is shared by the cells on both sides, which keeps the cut conforming. */
  private List<int[]> pieces(int face, int[] ring) {
    if (ring.length <= 4 || !split) {
      return ring.length == 3 || ring.length == 4 ? List.of(ring) : List.of();
    }
    int middle = middles.computeIfAbsent(face, unused -> nodes.addMean(ring));
    List<int[]> pieces = new ArrayList<>();
    for (int at = 0; at < ring.length; at++) {
      pieces.add(new int[] {ring[at], ring[(at + 1) % ring.length], middle});
    }
    return pieces;
  }

  private void addPolyhedron(int element, PolyhedronBlock block, int cell) {
    int[][] rings = Polyhedra.rings(zone, block, cell);
    if (addIfStandard(element, rings)) {
      return;
    }
    irregular.add(element);
    if (!Polyhedra.isClosed(rings)) {
      unclosed.add(element);
    }
    if (!split || !unclosed.isEmpty()) {
      return;
    }
    List<int[]> bases = new ArrayList<>();
    for (int face = 0; face < rings.length; face++) {
      bases.addAll(
          pieces(
              Polyhedra.face(block.faces().get(block.offsets().get(cell) + face)),
              Elements.withoutRepeats(rings[face])));
    }
    int apex = nodes.addMean(Polyhedra.nodes(rings));
    if (!moveIntoSight(apex, bases)) {
      throw new BadInputException(
          describe(element)
              + " is so concave that no point inside sees all its faces, so it cannot be cut into"
              + " pyramids and tetrahedra");
    }
    for (int[] base : bases) {
      int[] corners = base.clone();
      Polyhedra.reverse(corners);
      corners = Arrays.copyOf(corners, base.length + 1);
      corners[base.length] = apex;
      result.addStraight(element, 3, corners);
    }
  }

  /** Pushes a point behind whichever face it is in front of, until it is behind all of them. */
  private boolean moveIntoSight(int apex, List<int[]> bases) {
    for (int round = 0; round < ROUNDS; round++) {
      boolean moved = false;
      for (int[] base : bases) {
        int last = base.length - 1;
        Vector area =
            nodes
                .point(base[2])
                .minus(nodes.point(base[0]))
                .cross(nodes.point(base[last]).minus(nodes.point(base[1])));
        Vector centre =
            nodes
                .point(base[0])
                .plus(nodes.point(base[1]))
                .plus(nodes.point(base[2]))
                .plus(nodes.point(base[last]))
                .times(0.25);
        double depth = centre.minus(nodes.point(apex)).dot(area.unit());
        double size = Math.sqrt(area.length());
        if (depth <= LEAST_DEPTH * size) {
          nodes.move(
              apex,
              nodes
                  .point(apex)
                  .minus(area.unit().times(OVERSHOOT * size * Math.pow(DAMPING, round) - depth)));
          moved = true;
        }
      }
      if (!moved) {
        return true;
      }
    }
    return false;
  }

  /** Adds a polygon's middle to each node list that holds all its corners. */
  private FlatMesh withMiddles(FlatMesh mesh) {
    if (middles.isEmpty()) {
      return mesh;
    }
    List<Group> groups = new ArrayList<>();
    for (Group group : mesh.groups()) {
      groups.add(
          group.withParts(
              group.parts().stream()
                  .map(part -> part instanceof Selection.Nodes listed ? withMiddles(listed) : part)
                  .toList()));
    }
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      if (link instanceof Link.Nodes pairs) {
        // The middles have no stated partners, and find them by position.
        links.add(new Link.Patch(link.name(), withMiddles(pairs.here()), 0, link.motion()));
      } else if (link instanceof Link.Patch patch
          && patch.here() instanceof Selection.Nodes listed) {
        links.add(new Link.Patch(link.name(), withMiddles(listed), 0, link.motion()));
      } else {
        links.add(link);
      }
    }
    return mesh.withGroups(groups).withLinks(links);
  }

  private Selection withMiddles(Selection.Nodes listed) {
    IntList all = IntList.of(listed.nodes().toArray());
    BitSet marked = new BitSet();
    Arrays.stream(all.toArray()).forEach(marked::set);
    middles.forEach(
        (face, middle) -> {
          if (Arrays.stream(Elements.corners(zone, face)).allMatch(marked::get)) {
            all.add(middle);
          }
        });
    return new Selection.Nodes(0, all.drain());
  }
}
