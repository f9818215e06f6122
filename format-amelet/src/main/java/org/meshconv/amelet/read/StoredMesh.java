package org.meshconv.amelet.read;

import java.util.List;
import org.meshconv.amelet.common.MeshTree;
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
}
