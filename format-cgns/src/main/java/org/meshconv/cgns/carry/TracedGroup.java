package org.meshconv.cgns.carry;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.meshconv.cgns.source.PartOrigin;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.write.FamilyBuilder;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;

/**
 * A group of the mesh, and what the tree has of it.
 *
 * @param group the group
 * @param origins the origins of those of its parts that have one
 * @param patches its BC_t nodes, if it is a boundary
 * @param newParts the parts for which the tree has no node
 */
record TracedGroup(
    Group group,
    List<PartOrigin> origins,
    Map<NewNode, PartOrigin> patches,
    List<Selection> newParts) {
  /**
   * Returns whether a patch's type is no longer the group's. Merging alone changes no wall's kind.
   */
  boolean retypes(PartOrigin origin) {
    Condition now = group.condition();
    Condition before = origin.group().condition();
    if (now == null || before == null) {
      return now != null;
    }
    return now.kind() != before.kind()
        || (!now.label().isEmpty()
            && origins.stream().noneMatch(other -> hasLabel(other, now.label())));
  }

  private static boolean hasLabel(PartOrigin origin, String label) {
    Condition condition = origin.group().condition();
    return condition != null && condition.label().equals(label);
  }

  /** Returns whether the extra data that a part was read with is no longer the group's. */
  boolean changesExtraData(PartOrigin origin) {
    return !Objects.equals(FamilyBuilder.code(group), FamilyBuilder.code(origin.group()))
        || group.number() != origin.group().number();
  }
}
