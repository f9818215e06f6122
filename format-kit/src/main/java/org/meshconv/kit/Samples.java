package org.meshconv.kit;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.convert.Editor;
import org.meshconv.convert.MeshConv;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshBuilder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Report;

/** Makes the meshes that the kit writes. */
final class Samples {
  private static final Condition WALL = new Condition(Condition.Kind.WALL, "", null);
  private static final List<String> SIDES = List.of("xmin", "xmax", "ymin", "ymax", "zmin", "zmax");
  private static final int MOST_ORDER = 3;

  private Samples() {}

  /** Returns all samples, with curved ones up to a format's highest order. */
  static List<Sample> upTo(int maxOrder) {
    Map<String, Mesh> plain = new LinkedHashMap<>();
    plain.put("two blocks", blocks(3));
    plain.put("hexahedra", edit(blocks(3)).join().mesh());
    plain.put("triangles", triangles());
    List<Sample> samples = new ArrayList<>();
    plain.forEach(
        (name, mesh) -> {
          samples.add(new Sample(name, mesh, featureOf(mesh)));
          samples.add(new Sample(name + " with fields", withFields(mesh), Feature.FIELDS));
          samples.add(
              new Sample(
                  name + ", periodic",
                  edit(mesh).periodic("ymin", "ymax").mesh(),
                  Feature.PERIODICITY));
          samples.add(new Sample(name + " with odd names", withOddNames(mesh), null));
          for (int order = 2; order <= Math.min(maxOrder, MOST_ORDER); order++) {
            samples.add(new Sample(name + " of order " + order, curved(mesh, order), null));
          }
        });
    samples.add(new Sample("two plane blocks", blocks(2), Feature.SURFACE_MESHES));
    samples.add(new Sample("four shapes", fourShapes(), null));
    samples.add(new Sample("a pentagonal prism", pentagonalPrism(), Feature.POLYHEDRA));
    return samples;
  }

  private static @Nullable Feature featureOf(Mesh mesh) {
    if (mesh.dimension() < 3) {
      return Feature.SURFACE_MESHES;
    }
    return mesh.zones().get(0) instanceof StructuredZone ? Feature.STRUCTURED_ZONES : null;
  }

  private static Editor edit(Mesh mesh) {
    return MeshConv.create(List.of()).edit(mesh, new Report());
  }

  /** Two sheared blocks of 3 x 2 x 2 cells side by side, with a boundary on each outer side. */
  private static Mesh blocks(int dimension) {
    Index size = new Index(4, 3, dimension == 3 ? 3 : 1);
    Index last = new Index(size.i() - 1, size.j() - 1, size.k() - 1);
    List<Group> groups = new ArrayList<>();
    for (int side = 0; side < 2 * dimension; side++) {
      int axis = side / 2;
      int[] low = {0, 0, 0};
      int[] high = {last.i(), last.j(), last.k()};
      low[axis] = side % 2 * high[axis];
      high[axis] = low[axis];
      List<Selection> parts = new ArrayList<>();
      for (int zone : axis == 0 ? List.of(side) : List.of(0, 1)) {
        parts.add(
            new Selection.Box(zone, Index.of(low), Index.of(high), dimension - 1, side % 2 == 0));
      }
      groups.add(Group.boundary(SIDES.get(side), side == 0 ? WALL : Condition.UNSPECIFIED, parts));
    }
    Index origin = new Index(0, 0, 0);
    Link link =
        new Link.Blocks(
            "between", 0, new Index(last.i(), 0, 0), last, 1, origin, new Index(1, 2, 3), null);
    return new Mesh(
        List.of(block("left", size, 0), block("right", size, last.i())),
        groups,
        List.of(link),
        List.of(),
        List.of());
  }

  private static Zone block(String name, Index size, int firstX) {
    double[] xyz = new double[3 * (int) size.product()];
    for (int node = 0; node < size.product(); node++) {
      int j = node / size.i() % size.j();
      int k = node / size.i() / size.j();
      new Vector(firstX + node % size.i() + 0.25 * k, 1.5 * j, 0.5 * k).store(xyz, node);
    }
    return new CurvilinearZone(name, size, Points.adopt(xyz));
  }

  private static Mesh triangles() {
    return new MeshBuilder(0, 0, 0, 2, 0, 0, 2, 1.5, 0, 0, 1.5, 0, 0.75, 0.5, 0)
        .cells(Shape.TRIANGLE, 0, 1, 4, 1, 2, 4)
        .inGroup("one")
        .cells(Shape.TRIANGLE, 2, 3, 4, 3, 0, 4)
        .inGroup("other")
        .boundary("xmin", WALL, Shape.LINE, 3, 0)
        .boundary("xmax", Condition.UNSPECIFIED, Shape.LINE, 1, 2)
        .boundary("ymin", Condition.UNSPECIFIED, Shape.LINE, 0, 1)
        .boundary("ymax", Condition.UNSPECIFIED, Shape.LINE, 2, 3)
        .build();
  }

  /** A cube with a prism at its side, a pyramid on top, and a tetrahedron on that. */
  private static Mesh fourShapes() {
    double[] xyz = {
      0, 0, 0, 1, 0, 0, 1, 1, 0, 0, 1, 0, 0, 0, 1, 1, 0, 1, 1, 1, 1, 0, 1, 1, 2, 0.5, 0, 2, 0.5, 1,
      0.5, 0.5, 2, 0.5, -1, 2
    };
    return new MeshBuilder(xyz)
        .cells(Shape.HEXAHEDRON, 0, 1, 2, 3, 4, 5, 6, 7)
        .inGroup("fluid")
        .cells(Shape.PRISM, 1, 8, 2, 5, 9, 6)
        .inGroup("fluid")
        .cells(Shape.PYRAMID, 4, 5, 6, 7, 10)
        .inGroup("solid")
        .cells(Shape.TETRAHEDRON, 4, 5, 10, 11)
        .inGroup("solid")
        .boundary("floor", WALL, Shape.QUADRILATERAL, 0, 3, 2, 1)
        .boundary("floor", WALL, Shape.TRIANGLE, 1, 2, 8)
        .build();
  }

  private static Mesh pentagonalPrism() {
    double[] xyz = new double[30];
    double[][] corners = {{0, 0}, {2, 0}, {2.5, 1}, {1, 2}, {-0.5, 1}};
    for (int node = 0; node < 10; node++) {
      new Vector(corners[node % 5][0], corners[node % 5][1], node < 5 ? 0 : 1).store(xyz, node);
    }
    Ints nodes =
        Ints.of(
            0, 4, 3, 2, 1, 5, 6, 7, 8, 9, 0, 1, 6, 5, 1, 2, 7, 6, 2, 3, 8, 7, 3, 4, 9, 8, 4, 0, 5,
            9);
    List<Block> blocks =
        List.of(
            new PolygonBlock(
                "Faces", Ints.of(0, 5, 10, 14, 18, 22, 26, 30), nodes, Numbering.from(1)),
            new PolyhedronBlock("Cells", Ints.of(0, 7), Ints.range(0, 7), Numbering.from(8)));
    Group floor =
        Group.boundary(
            "floor", Condition.UNSPECIFIED, List.of(new Selection.Elements(0, Ints.of(0))));
    return new Mesh(
        List.of(new UnstructuredZone("Zone", Points.adopt(xyz), blocks)),
        List.of(floor),
        List.of(),
        List.of(),
        List.of());
  }

  /** Adds the field "height" on the nodes, which is their y. */
  private static Mesh withFields(Mesh mesh) {
    List<Field> fields = new ArrayList<>();
    for (Zone zone : mesh.zones()) {
      Points points = Comparison.points(zone);
      double[] values =
          IntStream.range(0, points.size()).mapToDouble(node -> points.get(node, 1)).toArray();
      fields.add(
          new Field(
              Comparison.FIELD, fields.size(), Field.Location.NODE, 1, Doubles.adopt(values)));
    }
    return mesh.withFields(fields);
  }

  /** The first two become one name where blanks turn into underscores. */
  private static Mesh withOddNames(Mesh mesh) {
    return edit(mesh)
        .rename("xmin", "far field")
        .rename("xmax", "far_field")
        .rename("ymin", "1 \"entr\u00E9e\"; (a/b) <#%>")
        .mesh();
  }

  private static Mesh curved(Mesh mesh, int order) {
    return edit(mesh)
        .order(order)
        .deform(
            at ->
                new Vector((float) at.x(), (float) (at.y() + at.x() * at.x() / 32), (float) at.z()))
        .mesh();
  }
}
