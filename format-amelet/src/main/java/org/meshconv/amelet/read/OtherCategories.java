package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.List;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.OriginalMeshes;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Destination;
import org.meshconv.spi.Context;

/**
 * All of a file but /mesh.
 *
 * @param root a copy of the root with these categories, if the mesh may be written as Amelet-HDF
 * @param paths the paths of the categories that hold anything
 */
record OtherCategories(NewObject root, List<String> paths) {
  static OtherCategories read(Hdf5Node root, ObjectCopier copier, Context context) {
    NewObject copy = NewObject.root();
    boolean isWanted = Destination.mayBe(OriginalMeshes.FORMAT, context);
    if (isWanted) {
      copier.copyAttributes(root, copy);
    }
    List<String> paths = new ArrayList<>();
    for (Hdf5Node category : root.children()) {
      if (category.name().equals(Chapter.CATEGORY)) {
        continue;
      }
      if (!Remainder.isEmpty(category)) {
        paths.add(category.path());
      }
      if (isWanted) {
        copier.copy(category, copy);
      }
    }
    return new OtherCategories(copy, List.copyOf(paths));
  }
}
