package org.meshconv.hopr.common;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.meshconv.model.Attachment;
import org.meshconv.model.Doubles;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;

/**
 * All that a HOPR file holds besides the mesh: weights, Elem_IJK, octrees, and anything unknown. It
 * belongs to the elements as they were read, and is dropped once they change.
 *
 * @param zone the zone that was read, whose elements are numbered by their rows in the file
 * @param hadFem whether the file had the FEM arrays, which are derived anew
 * @param weights ElemWeight, or nothing if all weights are 1
 * @param datasets the root's other datasets
 * @param attributes the root's other attributes
 */
public record CarriedData(
    UnstructuredZone zone,
    boolean hadFem,
    Doubles weights,
    List<CarriedArray> datasets,
    List<CarriedArray> attributes)
    implements Attachment {
  public static final String WEIGHTS = "ElemWeight";
  public static final String GRID_RANKS = "Elem_IJK";

  /** Each element's part of its octree, along the element's own axes. */
  public static final String PLACE_IN_TREE = "xiMinMax";

  private static final Set<String> BY_ELEMENT =
      Set.of(WEIGHTS, GRID_RANKS, "ElemToTree", PLACE_IN_TREE);

  /** Returns whether a dataset is known to have a row for each element. */
  public static boolean isByElement(String dataset) {
    return BY_ELEMENT.contains(dataset);
  }

  @Override
  public String format() {
    return "hopr";
  }

  @Override
  public List<String> contents() {
    List<String> contents = arrayNames();
    if (hadFem) {
      contents.add("the FEM arrays");
    }
    return contents;
  }

  /** Returns a new list with the names of what cannot be derived again. */
  public List<String> arrayNames() {
    List<String> names = new ArrayList<>();
    if (weights.size() > 0) {
      names.add(WEIGHTS);
    }
    for (CarriedArray dataset : datasets) {
      names.add(dataset.name());
    }
    for (CarriedArray attribute : attributes) {
      names.add(attribute.name());
    }
    return names;
  }

  /** Returns whether a mesh still has the very zone that was read. */
  public boolean fits(Mesh mesh) {
    return mesh.zones().size() == 1 && mesh.zones().get(0).equals(zone);
  }
}
