package org.meshconv.hopr.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hopr.common.CarriedArray;
import org.meshconv.hopr.common.CarriedData;
import org.meshconv.io.Phrases;
import org.meshconv.model.Doubles;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Accounts for all of a file's root: what is no part of the mesh is carried along or reported. */
final class CarriedDataReader {
  /** The datasets and attributes that the writer derives from the mesh. */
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

  private CarriedDataReader() {}

  static CarriedData read(MainArrays arrays, UnstructuredZone zone, Report report) {
    Hdf5Node root = arrays.root();
    Doubles weights = Doubles.of();
    List<CarriedArray> datasets = new ArrayList<>();
    List<String> dropped = new ArrayList<>();
    for (Hdf5Node child : root.children()) {
      String name = child.name();
      if (DERIVED.contains(name)) {
        continue;
      }
      if (!child.isDataset()) {
        dropped.add(name);
        continue;
      }
      StoredArray array = child.data();
      if (CarriedData.isByElement(name)) {
        requireRows(array, arrays.elementCount());
      }
      if (name.equals(CarriedData.WEIGHTS)) {
        weights = unlessAllOne(array.doubles());
      } else if (canCarry(array)) {
        datasets.add(CarriedArray.read(name, array));
      } else {
        dropped.add(name);
      }
    }
    List<CarriedArray> attributes = attributes(root, dropped);
    if (!dropped.isEmpty()) {
      report.add(
          NoteCode.CONTENT_DROPPED,
          "HDF5 objects that are no part of a HOPR mesh: " + Phrases.list(dropped));
    }
    boolean hadFem = root.child("FEMElemInfo") != null;
    return new CarriedData(zone, hadFem, weights, List.copyOf(datasets), attributes);
  }

  private static List<CarriedArray> attributes(Hdf5Node root, List<String> dropped) {
    List<CarriedArray> attributes = new ArrayList<>();
    for (Map.Entry<String, StoredArray> attribute : root.attributes().entrySet()) {
      String name = attribute.getKey();
      if (DERIVED.contains(name)) {
        continue;
      }
      if (canCarry(attribute.getValue())) {
        attributes.add(CarriedArray.read(name, attribute.getValue()));
      } else {
        dropped.add(name);
      }
    }
    return List.copyOf(attributes);
  }

  private static void requireRows(StoredArray array, int elementCount) {
    if (array.shape().length == 0 || array.shape()[0] != elementCount) {
      throw array.fault("it has no row for each of the " + elementCount + " elements");
    }
  }

  private static Doubles unlessAllOne(double[] weights) {
    for (double weight : weights) {
      if (weight != 1) {
        return Doubles.adopt(weights);
      }
    }
    return Doubles.of();
  }

  private static boolean canCarry(StoredArray array) {
    return array.type().isInteger() || array.type().isReal() || array.type().isText();
  }
}
