package org.meshconv.cgns.carry;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;

/** Mends the nodes that name other nodes, which may have been renamed or dropped. */
final class Pointers {
  private final EditedTree tree;

  private Pointers(EditedTree tree) {
    this.tree = tree;
  }

  static void mend(EditedTree tree) {
    Pointers pointers = new Pointers(tree);
    tree.all("ZoneSubRegion_t").forEach(pointers::mendSubregion);
    for (NewNode steps : tree.all("BaseIterativeData_t", "ZoneIterativeData_t")) {
      for (NewNode array : steps.children("DataArray_t")) {
        if (array.name().endsWith("Pointers") && !pointers.mendNames(array)) {
          tree.drop(array);
          NewNode counts =
              steps.named(array.name().startsWith("Zone") ? "NumberOfZones" : "NumberOfFamilies");
          if (counts != null) {
            tree.drop(counts);
          }
        }
      }
    }
  }

  /** Returns the source's path of the node that holds another. */
  private String above(NewNode node, int levels) {
    return tree.pathOf(node).replaceFirst("(/[^/]*){" + levels + "}$", "");
  }

  /** A subregion may take its points from a patch or a connection. */
  private void mendSubregion(NewNode subregion) {
    for (NewNode name : subregion.children("Descriptor_t")) {
      if (!name.name().matches("(BC|GridConnectivity)RegionName")) {
        continue;
      }
      String holder = name.name().startsWith("BC") ? "/ZoneBC/" : "/ZoneGridConnectivity/";
      NewNode target = tree.at(above(subregion, 1) + holder + name.text());
      if (target == null) {
        continue;
      }
      if (!tree.has(target) || tree.isRestated(target)) {
        tree.drop(subregion);
      } else if (!target.name().equals(name.text())) {
        name.text(target.name());
      }
    }
  }

  /**
   * Gives an array of names the present ones, and returns whether all its nodes are still there.
   */
  private boolean mendNames(NewNode array) {
    StoredArray values = array.values();
    if (values == null
        || values.type().size() != 1
        || array.dimensions()[0] < StoredNode.MAX_NAME_BYTES) {
      return true;
    }
    int width = (int) array.dimensions()[0];
    byte[] names = values.bytes();
    boolean changed = false;
    for (int from = 0; from < names.length; from += width) {
      String name = Texts.decode(names, from, width).strip();
      NewNode target = name.isEmpty() ? null : tree.at(above(array, 2) + "/" + name);
      if (target != null && !tree.has(target)) {
        return false;
      }
      if (target != null && !name.contains("/") && !target.name().equals(name)) {
        byte[] renamed = target.name().getBytes(StandardCharsets.UTF_8);
        Arrays.fill(names, from, from + width, (byte) ' ');
        System.arraycopy(renamed, 0, names, from, renamed.length);
        changed = true;
      }
    }
    if (changed) {
      array.bytes("C1", names, array.dimensions());
    }
    return true;
  }
}
