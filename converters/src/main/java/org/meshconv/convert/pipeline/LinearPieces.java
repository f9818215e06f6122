package org.meshconv.convert.pipeline;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Weights;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;

/**
 * Cuts cells into straight bricks, or faces into quadrilaterals, for a plot. Each element has nodes
 * of its own. Other shapes are drawn as cubes and squares with collapsed edges, as Tecplot has
 * them.
 */
final class LinearPieces {
  private LinearPieces() {}

  /**
   * Returns one zone of one block. Its node fields are each element's number, that of its group,
   * and its values in the fields of one component.
   *
   * @param label the name of the field of groups
   * @param pieces into how many an edge is cut
   * @param wanted takes the elements to show
   */
  static Mesh of(FlatMesh flat, String label, int pieces, IntPredicate wanted) {
    UnstructuredZone zone = flat.zone();
    int dimension = Math.max(2, zone.dimension());
    int[] elements = IntList.of(Elements.ofDimension(zone, dimension)).filter(wanted).toArray();
    Index size = new Index(pieces + 1, pieces + 1, dimension == 3 ? pieces + 1 : 1);
    int each = (int) size.product();
    double[] xyz = new double[Sizes.array(3L * each * elements.length, "coordinates of the plot")];
    double[] source = zone.points().toArray();
    Map<ElementType, List<Weights>> samples = new HashMap<>();
    IntList nodes = new IntList();
    for (int at = 0; at < elements.length; at++) {
      ElementType type = ((ElementBlock) zone.blocks().get(zone.blockOf(elements[at]))).type();
      List<Weights> weights = samples.computeIfAbsent(type, unused -> samples(type, size));
      int[] own = Elements.nodes(zone, elements[at]);
      for (int node = 0; node < each; node++) {
        weights.get(node).position(source, own, 0).store(xyz, at * each + node);
      }
      Grids.addElements(
          size,
          new Selection.Box(0, new Index(0, 0, 0), Grids.last(size), dimension, false),
          at * each,
          nodes);
    }
    double[] groups = groupNumbers(flat);
    List<Field> fields = new ArrayList<>();
    fields.add(field("ElemID", elements, each, element -> element + 1));
    fields.add(field(label, elements, each, element -> groups[element]));
    for (Field field : flat.fields()) {
      if (field.location() == Field.Location.ELEMENT && field.components() == 1) {
        fields.add(field(field.name(), elements, each, field.values()::get));
      }
    }
    ElementBlock block =
        new ElementBlock("", Grids.type(dimension), nodes.drain(), Numbering.from(1));
    return new Mesh(
        List.of(new UnstructuredZone("plot", Points.adopt(xyz), List.of(block))),
        List.of(),
        List.of(),
        fields,
        List.of());
  }

  private static List<Weights> samples(ElementType type, Index size) {
    List<Weights> samples = new ArrayList<>();
    for (int node = 0; node < size.product(); node++) {
      Index at = Grids.place(size, node);
      samples.add(
          Weights.at(
              type,
              collapsed(
                  type.shape(), new Vector(at.i(), at.j(), at.k()).times(1.0 / (size.i() - 1)))));
    }
    return samples;
  }

  private static Vector collapsed(Shape shape, Vector at) {
    return switch (shape) {
      case TRIANGLE, PRISM -> new Vector(at.x() * (1 - at.y()), at.y(), at.z());
      case PYRAMID -> new Vector(at.x() * (1 - at.z()), at.y() * (1 - at.z()), at.z());
      case TETRAHEDRON ->
          new Vector(at.x() * (1 - at.y()) * (1 - at.z()), at.y() * (1 - at.z()), at.z());
      default -> at;
    };
  }

  private static double[] groupNumbers(FlatMesh flat) {
    double[] numbers = new double[(int) flat.zone().elementCount()];
    for (Group group : flat.groups()) {
      if (group.number() != Group.UNNUMBERED) {
        Arrays.stream(ResolvedMesh.elements(group).toArray())
            .forEach(element -> numbers[element] = group.number());
      }
    }
    return numbers;
  }

  private static Field field(String name, int[] elements, int each, IntToDoubleFunction valueOf) {
    double[] values = new double[elements.length * each];
    Arrays.setAll(values, node -> valueOf.applyAsDouble(elements[node / each]));
    return new Field(name, 0, Field.Location.NODE, 1, Doubles.adopt(values));
  }
}
