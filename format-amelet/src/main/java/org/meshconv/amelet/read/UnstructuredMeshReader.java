package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.PointColumns;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.io.Phrases;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;

/** Reads an unstructured mesh. */
final class UnstructuredMeshReader {

  private UnstructuredMeshReader() {}

  static ParsedMesh read(StoredMesh mesh) {
    String path = mesh.node().path();
    long[] shape = nodeShape(mesh.node().data(Chapter.NODES));
    int nodeCount = (int) shape[0];
    int spaceDimension = (int) shape[1];
    double[] xyz = inThreeDimensions(readNodes(mesh, shape), spaceDimension);
    StoredElements elements = StoredElements.read(mesh, nodeCount);
    ElementBlocks blocks = ElementBlocks.of(elements, xyz);
    UnstructuredZone zone =
        new UnstructuredZone(mesh.zoneName(), Points.adopt(xyz), blocks.blocks());
    // Surfaces and wires in space bound nothing, so their groups are regions.
    int boundaryDimension =
        zone.dimension() == spaceDimension ? spaceDimension - 1 : ParsedMesh.NO_BOUNDARY;

    Addressing addressing = new ListAddressing(mesh.zoneIndex(), nodeCount, blocks.modelElements());
    List<LocalGroup> groups = GroupReader.read(mesh, addressing);

    SelectorReader selectors = new SelectorReader(mesh, elements, blocks.modelElements(), zone);
    for (Hdf5Node selector : mesh.membersOf(Chapter.SELECTORS)) {
      switch (selector.text("type")) {
        case PointColumns.TYPE -> groups.add(selectors.readPoints(selector));
        case "edge" -> groups.add(selectors.readEdges(selector));
        case "face" -> groups.add(selectors.readFaces(selector));
        default -> {
          // It is carried along with all else that is not read.
        }
      }
    }

    List<String> unmodelled = new ArrayList<>();
    blocks
        .canonicalCounts()
        .forEach(
            (type, count) ->
                unmodelled.add(Phrases.count(count, "canonical " + type) + " of " + path));
    unmodelled.addAll(selectors.unmodelled());
    return new ParsedMesh(
        path,
        selectors.extendedZone(),
        addressing,
        boundaryDimension,
        groups,
        Map.of(),
        new ParsedMesh.Remarks(unmodelled, blocks.unmirroredPrisms()));
  }

  /** Returns the number of nodes and of their coordinates. A flat list lies on a line. */
  private static long[] nodeShape(StoredArray nodes) {
    long[] stated = nodes.shape();
    long[] shape = stated.length == 2 ? stated : new long[] {nodes.count(), 1};
    if (stated.length > 2 || shape[1] < 1 || shape[1] > 3 || shape[0] > Points.MAX_COUNT) {
      throw nodes.fault(
          "its shape "
              + Arrays.toString(stated)
              + " is not one to three coordinates for each node");
    }
    return shape;
  }

  private static double[] readNodes(StoredMesh mesh, long[] shape) {
    Hdf5Node nodes = Objects.requireNonNull(mesh.node().child(Chapter.NODES));
    double[] values = Tables.finiteValues(nodes.data());
    mesh.tree().addCoordinates(mesh.copy(), nodes.path(), values, shape);
    return values;
  }

  private static double[] inThreeDimensions(double[] values, int dimension) {
    if (dimension == 3) {
      return values;
    }
    int nodeCount = values.length / dimension;
    double[] xyz = new double[3 * nodeCount];
    for (int node = 0; node < nodeCount; node++) {
      System.arraycopy(values, dimension * node, xyz, 3 * node, dimension);
    }
    return xyz;
  }
}
