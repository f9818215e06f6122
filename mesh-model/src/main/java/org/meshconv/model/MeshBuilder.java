package org.meshconv.model;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Makes a mesh of one unstructured zone from arrays. Nodes elementCount from 0, and all arrays are
 * copied.
 *
 * <pre>{@code
 * Mesh mesh = new MeshBuilder(xyz)
 *     .cells(Shape.TETRAHEDRON, 0, 1, 2, 3)
 *     .boundary("floor", Condition.UNSPECIFIED, Shape.TRIANGLE, 0, 2, 1)
 *     .build();
 * }</pre>
 */
public final class MeshBuilder {
  private final Points points;
  private final List<Block> blocks = new ArrayList<>();
  private final Map<String, Group> groups = new LinkedHashMap<>();
  private final List<Field> fields = new ArrayList<>();
  private int elementCount;
  private int numberedGroups;

  /**
   * Starts from x, y and z of each node in turn.
   *
   * @throws BadInputException unless there are three finite coordinates for each node
   */
  public MeshBuilder(double... xyz) {
    points = Points.of(xyz);
  }

  /**
   * Adds straight elements from their corners, in the order of {@link Shape#corners()}.
   *
   * @throws BadInputException if the numbers do not make whole elements
   */
  public MeshBuilder cells(Shape shape, int... corners) {
    return cells(NodeOrder.ofCorners(shape), corners);
  }

  /**
   * Adds elements of any type, whose nodes are listed in the given order.
   *
   * @throws BadInputException if the numbers do not make whole elements
   */
  public MeshBuilder cells(NodeOrder order, int... nodes) {
    int width = order.type().nodeCount();
    if (nodes.length % width != 0) {
      throw new BadInputException(
          nodes.length + " node numbers do not make whole elements of type " + order.type());
    }
    int[] sorted = new int[nodes.length];
    for (int at = 0; at < nodes.length; at++) {
      sorted[at - at % width + order.modelNode(at % width)] = nodes[at];
    }
    blocks.add(
        new ElementBlock("", order.type(), Ints.adopt(sorted), Numbering.from(elementCount + 1L)));
    elementCount += nodes.length / width;
    return this;
  }

  /**
   * Adds straight faces, or edges of a surface mesh, to a boundary. Calls with one name add up.
   *
   * @throws BadInputException if the numbers do not make whole elements
   */
  public MeshBuilder boundary(String name, Condition condition, Shape shape, int... corners) {
    cells(shape, corners);
    groups.putIfAbsent(name, Group.boundary(name, condition, List.of()));
    return inGroup(name);
  }

  /**
   * Puts the elements of the last call into a group. New groups are numbered from 1, as HOPR's
   * zones.
   *
   * @throws IllegalStateException if no elements have been added
   */
  public MeshBuilder inGroup(String name) {
    if (blocks.isEmpty()) {
      throw new IllegalStateException("no elements have been added yet");
    }
    Group group =
        groups.computeIfAbsent(name, unused -> Group.of(name, ++numberedGroups, List.of()));
    List<Selection> parts = new ArrayList<>(group.parts());
    parts.add(
        new Selection.Elements(
            0, Ints.range(elementCount - blocks.get(blocks.size() - 1).size(), elementCount)));
    groups.put(name, group.withParts(parts));
    return this;
  }

  /** Adds a field with so many values for each node in turn. */
  public MeshBuilder nodeField(String name, int components, double... values) {
    fields.add(new Field(name, 0, Field.Location.NODE, components, Doubles.of(values)));
    return this;
  }

  /**
   * Returns the mesh.
   *
   * @throws BadInputException if an element names a node that does not exist, or a field has the
   *     wrong number of values
   */
  public Mesh build() {
    return new Mesh(
        List.of(new UnstructuredZone("Zone", points, blocks)),
        List.copyOf(groups.values()),
        List.of(),
        fields,
        List.of());
  }
}
