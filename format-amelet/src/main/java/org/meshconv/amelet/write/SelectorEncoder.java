package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meshconv.amelet.common.AmeletElementType;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.amelet.common.PointColumns;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;

/**
 * Writes a source's selectors again for a mesh that has new elements. The model has each as a
 * group: of nodes at its points, or of elements for its edges or faces.
 */
final class SelectorEncoder {
  /** How far a point may be outside its element, in local coordinates. */
  private static final double TOLERANCE = 1e-4;

  private static final int ANY = -1;

  /** A point's element in the model, its local coordinates, and how far outside it is. */
  private record Place(int element, Vector local, double miss) {}

  private final UnstructuredZone zone;
  private final int[] fileElements;
  private final NewObject mesh;

  /** Takes the new zone, the file's number of each of its elements, and its mesh in the file. */
  SelectorEncoder(UnstructuredZone zone, int[] fileElements, NewObject mesh) {
    this.zone = zone;
    this.fileElements = fileElements;
    this.mesh = mesh;
  }

  /** Adds the selector for a group, given the source's. Returns false if that cannot be done. */
  boolean add(String name, Group group, NewObject stored) {
    String type = Objects.requireNonNull(stored.attributes().get("type")).texts().get(0);
    if (type.equals(PointColumns.TYPE)) {
      return addPoints(name, group, Objects.requireNonNull(stored.content()));
    }
    IntList rows = new IntList();
    for (Selection part : group.parts()) {
      if (!(part instanceof Selection.Elements listed)) {
        return false;
      }
      for (int element : listed.elements().toArray()) {
        if (Elements.dimension(zone, element) != Chapter.ENTITIES.indexOf(type)) {
          return false;
        }
        // A line's only edge, and a surface's only face, is itself.
        rows.addAll(IntList.of(fileElements[element], 1));
      }
    }
    if (!rows.isEmpty()) {
      Datasets.addInts(
              mesh.groupIfAbsent(Chapter.SELECTORS), name, rows.toArray(), rows.size() / 2, 2)
          .attribute("type", type);
    }
    return !rows.isEmpty();
  }

  private boolean addPoints(String name, Group group, StoredArray table) {
    if (group.parts().size() != 1
        || !(group.parts().get(0) instanceof Selection.Nodes points)
        || points.nodes().size() != table.count()) {
      return false;
    }
    boolean wasListed =
        table.type().members().get(0).name().equals(PointColumns.ELEMENT_INDEX.get(0));
    PointColumns old = PointColumns.read(table, wasListed ? PointColumns.ELEMENT_INDEX : List.of());
    int count = points.nodes().size();
    int[] elements = new int[count];
    List<double[]> locals = List.of(new double[count], new double[count], new double[count]);
    Map<Long, IntList> children = wasListed ? childrenByParent() : Map.of();
    IntList cells =
        wasListed ? new IntList() : IntList.of(Elements.ofDimension(zone, zone.dimension()));
    for (int row = 0; row < count; row++) {
      IntList candidates =
          wasListed ? children.getOrDefault((long) old.index(row, 0), new IntList()) : cells;
      boolean isWholeElement = old.local(row, 0) == PointColumns.UNUSED_AXIS;
      Place place = nearest(zone.points().at(points.nodes().get(row)), candidates);
      if (place.miss > TOLERANCE || (isWholeElement && candidates.size() > 1)) {
        return false;
      }
      elements[row] = fileElements[place.element];
      for (int axis = 0; axis < 3; axis++) {
        boolean isUsed = !isWholeElement && axis < Elements.dimension(zone, place.element);
        locals.get(axis)[row] = isUsed ? place.local.get(axis) : PointColumns.UNUSED_AXIS;
      }
    }
    new PointColumns(PointColumns.ELEMENT_INDEX, List.of(elements), locals).addTo(mesh, name);
    return true;
  }

  /** A new element keeps the number that its parent had in the source. */
  private Map<Long, IntList> childrenByParent() {
    Map<Long, IntList> children = new HashMap<>();
    for (int element = 0; element < zone.elementCount(); element++) {
      children.computeIfAbsent(zone.number(element), unused -> new IntList(1)).add(element);
    }
    return children;
  }

  private Place nearest(Vector point, IntList candidates) {
    Place best = new Place(ANY, Vector.ZERO, Double.POSITIVE_INFINITY);
    for (int at = 0; at < candidates.size() && best.miss > 0; at++) {
      Place place = placeIn(candidates.get(at), point);
      if (place.miss < best.miss) {
        best = place;
      }
    }
    return best;
  }

  /** The local axes are straight. Those that an element lacks stand at right angles to it. */
  private Place placeIn(int element, Vector point) {
    ElementType modelType = ((ElementBlock) zone.blocks().get(zone.blockOf(element))).type();
    AmeletElementType type = AmeletElementType.nearest(modelType);
    int[] order = type.nodesIn(modelType);
    int[] nodes = Elements.nodes(zone, element);
    Vector origin = zone.points().at(nodes[order[0]]);
    List<Vector> axes = new ArrayList<>();
    for (int end : type.axes()) {
      axes.add(zone.points().at(nodes[order[end]]).minus(origin));
    }
    int dimension = axes.size();
    Vector local = inAxes(point.minus(origin), completed(axes));
    double miss = 0;
    for (int axis = 0; axis < 3; axis++) {
      double limit = axis < dimension ? 1 : 0;
      miss = Math.max(miss, Math.max(-local.get(axis), local.get(axis) - limit));
    }
    if (modelType.shape() == Shape.TRIANGLE || modelType.shape() == Shape.TETRAHEDRON) {
      miss = Math.max(miss, local.x() + local.y() + local.z() - 1);
    }
    return new Place(element, local, miss);
  }

  private static List<Vector> completed(List<Vector> own) {
    List<Vector> axes = new ArrayList<>(own);
    Vector first = axes.get(0);
    if (axes.size() == 1) {
      Vector other = Math.abs(first.unit().x()) < 0.5 ? new Vector(1, 0, 0) : new Vector(0, 1, 0);
      axes.add(first.cross(other));
    }
    if (axes.size() == 2) {
      axes.add(first.cross(axes.get(1)).unit().times(first.length()));
    }
    return axes;
  }

  private static Vector inAxes(Vector offset, List<Vector> axes) {
    Vector a = axes.get(0);
    Vector b = axes.get(1);
    Vector c = axes.get(2);
    return new Vector(offset.dot(b.cross(c)), offset.dot(c.cross(a)), offset.dot(a.cross(b)))
        .times(1 / a.dot(b.cross(c)));
  }
}
