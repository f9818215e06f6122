package org.meshconv.amelet.write;

import java.util.Map;
import org.meshconv.amelet.common.MeshTree;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Names;

/**
 * One mesh of a file that is to be written.
 *
 * @param tree the category that it is in
 * @param path its path in the file
 * @param group its group in the tree
 * @param groupNames the names that groups had in this mesh, by those that they have in the model
 * @param selectors the selectors that it had, by the names of their groups in the model
 */
record NewMesh(
    MeshTree tree,
    String path,
    NewObject group,
    Map<String, String> groupNames,
    Map<String, NewObject> selectors) {
  /** Returns a name in the form that HDF5 takes as one step of a path. */
  static String legalName(String name) {
    String legal = Names.without("/", name);
    return legal.equals(".") ? "_" : legal;
  }
}
