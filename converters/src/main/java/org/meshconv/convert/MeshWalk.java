package org.meshconv.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;

/**
 * The cells and boundary sides of a mesh with their coordinates, whatever its zones. Each is made
 * as its stream reaches it, so a walk needs little memory beyond that of one connected mesh.
 */
public final class MeshWalk {
  /**
   * An element of the mesh's highest dimension.
   *
   * @param index its place in {@link #cells()}
   * @param type its type, or null for a true polygon or polyhedron
   * @param nodes its nodes' positions in the order of its type; without one, its corners
   * @param sides the corners of each side; for a right-handed solid, around the outward normal
   */
  public record Cell(
      int index, @Nullable ElementType type, List<Vector> nodes, List<List<Vector>> sides) {}

  /**
   * A side that lies on a boundary.
   *
   * @param boundary the boundary's name; "unassigned" for open sides that none names
   * @param condition the boundary's condition
   * @param cell the index of its cell
   * @param corners its corners; for a solid, around the outward normal
   * @param nodes all its nodes, in the order of its own type; for a polygon, its corners
   */
  public record Side(
      String boundary, Condition condition, int cell, List<Vector> corners, List<Vector> nodes) {}

  private final ResolvedMesh mesh;
  private final UnstructuredZone zone;

  /** The element of each cell, in rising order. */
  private final int[] elements;

  private MeshWalk(ResolvedMesh mesh, int[] elements) {
    this.mesh = mesh;
    this.elements = elements;
    zone = mesh.zone();
  }

  static MeshWalk of(Mesh source, Context context) {
    ResolvedMesh mesh = ResolvedMesh.resolve(source, context);
    return new MeshWalk(mesh, Elements.ofDimension(mesh.zone(), mesh.dimension()).toArray());
  }

  /** Returns the cells, zone by zone, with their nodes as the source orders them. */
  public Stream<Cell> cells() {
    return IntStream.range(0, elements.length).mapToObj(this::cell);
  }

  private Cell cell(int index) {
    int[][] rings = rings(elements[index]);
    List<List<Vector>> sides = Arrays.stream(rings).map(this::positions).toList();
    Block block = zone.blocks().get(zone.blockOf(elements[index]));
    if (block instanceof PolyhedronBlock) {
      return new Cell(index, null, positions(Polyhedra.nodes(rings)), sides);
    }
    ElementType type = block instanceof ElementBlock fixed ? fixed.type() : null;
    return new Cell(index, type, positions(Elements.nodes(zone, elements[index])), sides);
  }

  private int[][] rings(int element) {
    int index = zone.blockOf(element);
    Block block = zone.blocks().get(index);
    if (block instanceof PolyhedronBlock polyhedra) {
      return Polyhedra.rings(zone, polyhedra, element - zone.start(index));
    }
    int[] corners = Elements.corners(zone, element);
    int[][] rings =
        new int
            [block instanceof ElementBlock fixed
                ? TypeTables.of(fixed.type()).sides.length
                : corners.length]
            [];
    for (int side = 0; side < rings.length; side++) {
      rings[side] =
          block instanceof ElementBlock
              ? Elements.sideCorners(zone, element, side)
              : new int[] {corners[side], corners[(side + 1) % corners.length]};
    }
    return rings;
  }

  /** Returns the sides that a solver would find on the boundaries, boundary by boundary. */
  public Stream<Side> boundarySides() {
    Optional<ConnectedMesh> connected = mesh.connected();
    if (connected.isEmpty()) {
      return sidesOfElements();
    }
    Set<String> names = mesh.boundaries().stream().map(Group::name).collect(Collectors.toSet());
    return connected.get().boundaries().stream()
        .filter(boundary -> names.contains(boundary.name()))
        .flatMap(
            boundary ->
                Arrays.stream(boundary.sides().toArray())
                    .mapToObj(slot -> side(boundary, connected.get().sides(), slot)));
  }

  private Side side(Boundary boundary, Sides sides, int slot) {
    int cell = Arrays.binarySearch(elements, sides.cells().element(sides.cell(slot)));
    List<Vector> nodes = Arrays.stream(sides.nodes(slot)).mapToObj(sides.cells()::point).toList();
    return new Side(boundary.name(), boundary.condition(), cell, List.of(sides.ring(slot)), nodes);
  }

  /** The boundaries of polygons and polyhedra are elements, whose cells have to be sought. */
  private Stream<Side> sidesOfElements() {
    Map<Ints, Group> waiting = new HashMap<>();
    Map<String, List<Side>> found = new LinkedHashMap<>();
    for (Group boundary : mesh.boundaries()) {
      found.put(boundary.name(), new ArrayList<>());
      for (int face : ResolvedMesh.elements(boundary).toArray()) {
        waiting.put(
            mesh.dimension() == 3 ? Ints.of(face) : Ints.adopt(Elements.corners(zone, face)),
            boundary);
      }
    }
    for (int cell = 0; cell < elements.length; cell++) {
      int[][] rings = rings(elements[cell]);
      for (int place = 0; place < rings.length; place++) {
        int[] ring = rings[place];
        Group boundary = waiting.get(key(elements[cell], place, ring));
        if (boundary != null) {
          Side side =
              new Side(
                  boundary.name(),
                  Objects.requireNonNull(boundary.condition()),
                  cell,
                  positions(ring),
                  positions(ring));
          Objects.requireNonNull(found.get(boundary.name())).add(side);
        }
      }
    }
    return found.values().stream().flatMap(List::stream);
  }

  /**
   * A polyhedron's side is known by its element, and a polygon's by its two nodes in their order.
   */
  private Ints key(int element, int place, int[] ring) {
    int index = zone.blockOf(element);
    if (zone.blocks().get(index) instanceof PolyhedronBlock block) {
      return Ints.of(
          Polyhedra.face(
              block.faces().get(block.offsets().get(element - zone.start(index)) + place)));
    }
    return Ints.adopt(ring);
  }

  private List<Vector> positions(int[] nodes) {
    return Arrays.stream(nodes).mapToObj(zone.points()::at).toList();
  }
}
