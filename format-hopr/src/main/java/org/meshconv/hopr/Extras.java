package org.meshconv.hopr;

import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;
import org.meshconv.model.Attachment;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.Cells;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * All that a HOPR file holds besides the mesh: weights, Elem_IJK, octrees, and anything unknown. It
 * belongs to the elements as they were read, and is dropped once they change.
 */
final class Extras implements Attachment {
  /** What the writer derives from the mesh. */
  private static final Set<String> DERIVED =
      Set.of(
          "ElemInfo",
          "SideInfo",
          "NodeCoords",
          "GlobalNodeIDs",
          "BCNames",
          "BCType",
          "ElemCounter",
          "ElemBarycenters",
          "FEMElemInfo",
          "EdgeInfo",
          "EdgeConnectInfo",
          "VertexInfo",
          "VertexConnectInfo",
          "Version",
          "HoprVersion",
          "HoprVersionInt",
          "PyHOPEVersion",
          "PyHOPEVersionInt",
          "_jHDF",
          "Ngeo",
          "NGeo",
          "nElems",
          "nSides",
          "nNodes",
          "nBCs",
          "nUniqueSides",
          "nUniqueNodes",
          "FEMconnect",
          "nEdges",
          "nVertices",
          "nUniqueEdges",
          "nFEMSides",
          "nFEMEdges",
          "nFEMVertices",
          "nFEMEdgeConnections",
          "nFEMVertexConnections");

  /** The arrays with a row for each element. */
  private static final Set<String> BY_ELEMENT = Set.of("Elem_IJK", "ElemToTree", "xiMinMax");

  private final UnstructuredZone zone;
  private final boolean fem;
  private final double[] weights;
  private final List<Item> datasets = new ArrayList<>();
  private final List<Item> attributes = new ArrayList<>();

  private record Item(String name, ValueType type, List<Long> shape, ByteBuffer bytes) {
    static Item of(String name, StoredArray array) {
      return new Item(
          name,
          array.type(),
          Arrays.stream(array.shape()).boxed().toList(),
          ByteBuffer.wrap(array.littleEndianBytes()));
    }

    long[] extents() {
      return shape.stream().mapToLong(Long::longValue).toArray();
    }

    byte[] content() {
      byte[] content = new byte[bytes.limit()];
      bytes.get(0, content);
      return content;
    }
  }

  Extras(StoredMesh stored, UnstructuredZone zone, Report report) {
    this.zone = zone;
    fem = stored.root.child("FEMElemInfo") != null;
    double[] found = new double[0];
    List<String> dropped = new ArrayList<>();
    for (Hdf5Node child : stored.root.children()) {
      StoredArray array =
          DERIVED.contains(child.name()) || !child.isDataset() ? null : child.data();
      boolean byElement = BY_ELEMENT.contains(child.name()) || child.name().equals("ElemWeight");
      if (array != null
          && byElement
          && (array.shape().length == 0 || array.shape()[0] != stored.count)) {
        throw array.fault("it has no row for each of the " + stored.count + " elements");
      } else if (array != null && child.name().equals("ElemWeight")) {
        found = array.doubles();
      } else if (array != null && isPlain(array)) {
        datasets.add(Item.of(child.name(), array));
      } else if (!DERIVED.contains(child.name())) {
        dropped.add(child.name());
      }
    }
    weights = Arrays.stream(found).allMatch(weight -> weight == 1) ? new double[0] : found;
    stored
        .root
        .attributes()
        .forEach(
            (name, array) -> {
              if (!DERIVED.contains(name) && isPlain(array)) {
                attributes.add(Item.of(name, array));
              } else if (!DERIVED.contains(name)) {
                dropped.add(name);
              }
            });
    if (!dropped.isEmpty()) {
      report.add(
          NoteCode.CONTENT_DROPPED,
          "HDF5 objects that are no part of a HOPR mesh: " + Phrases.list(dropped));
    }
  }

  private static boolean isPlain(StoredArray array) {
    return array.type().isInteger() || array.type().isReal() || array.type().isText();
  }

  @Override
  public String format() {
    return "hopr";
  }

  @Override
  public List<String> contents() {
    List<String> contents = arrays();
    if (fem) {
      contents.add("the FEM arrays");
    }
    return contents;
  }

  /** Returns the names of what cannot be derived again. */
  List<String> arrays() {
    List<String> names = new ArrayList<>(weights.length > 0 ? List.of("ElemWeight") : List.of());
    Stream.concat(datasets.stream(), attributes.stream()).forEach(item -> names.add(item.name));
    return names;
  }

  boolean hadFem() {
    return fem;
  }

  /** Returns whether the mesh still has the very zone that was read. */
  boolean fits(Mesh mesh) {
    return mesh.zones().size() == 1 && mesh.zones().get(0).equals(zone);
  }

  /** Adds the data, with its rows in the cells' order. */
  void addTo(NewObject root, Cells cells, ElementRows rows) {
    IntUnaryOperator sourceOf = cell -> (int) zone.number(cells.element(cell)) - 1;
    if (weights.length > 0) {
      rows.weighBy(cell -> weights[sourceOf.applyAsInt(cell)]);
    }
    attributes.forEach(
        item -> root.attribute(item.name, item.type, item.content(), item.extents()));
    for (Item item : datasets) {
      byte[] bytes = item.content();
      int width = bytes.length / cells.count();
      for (int cell = 0; cell < cells.count() && BY_ELEMENT.contains(item.name); cell++) {
        item.bytes.get(sourceOf.applyAsInt(cell) * width, bytes, cell * width, width);
      }
      root.dataset(item.name, item.type, bytes, item.extents());
    }
  }
}
