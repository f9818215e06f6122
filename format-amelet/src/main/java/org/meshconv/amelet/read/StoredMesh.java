package org.meshconv.amelet.read;

import java.util.List;
import org.meshconv.amelet.common.MeshTree;
import org.meshconv.amelet.common.PointColumns;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.spi.Report;

/**
 * One mesh of a file, and where it goes.
 *
 * @param node its group in the file
 * @param zoneIndex the place of its zone in the model
 * @param zoneName the name of its zone, which no other has
 * @param tree the copy of the category
 * @param copy its own group in that tree
 * @param report receives the flaws that are tolerated
 */
record StoredMesh(
    Hdf5Node node, int zoneIndex, String zoneName, MeshTree tree, NewObject copy, Report report) {
  /** Returns the members of one of the mesh's folders, which may be missing. */
  List<Hdf5Node> membersOf(String folderName) {
    Hdf5Node folder = node.child(folderName);
    return folder == null ? List.of() : folder.children();
  }

  /** Reads a pointInElement selector whose integer columns have these names, and copies it. */
  PointColumns points(Hdf5Node selector, List<String> indexNames) {
    PointColumns columns = PointColumns.read(selector.data(), indexNames);
    NewObject table = columns.addTo(copy, selector.name());
    for (String name : table.attributes().keySet()) {
      if (!selector.text(name).isEmpty()) {
        table.attribute(name, selector.text(name));
      }
    }
    return columns;
  }
}
