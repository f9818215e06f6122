package org.meshconv.cgns.read;

import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.ExtraData;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;

/**
 * A family that something refers to.
 *
 * @param name the name of its group
 * @param node its Family_t, which a file may lack
 */
record Family(String name, @Nullable TreeNode node) {
  /** Returns the node's path, or an empty text. */
  String path() {
    return node == null ? "" : node.path();
  }

  /** Returns the FamilyBC_t of this family, or else that of the nearest one around it. */
  @Nullable TreeNode boundaryNode() {
    for (TreeNode at = node; at != null && at.label().equals("Family_t"); at = at.parent()) {
      TreeNode own = at.child("FamilyBC_t");
      if (own != null) {
        return own;
      }
    }
    return null;
  }

  /** Returns the type of that node, or the fallback if there is none. */
  String boundaryType(String fallback) {
    TreeNode type = boundaryNode();
    return type == null ? fallback : type.text();
  }

  /** Returns a boundary's condition. A code in the family's extra data outranks the type. */
  Condition condition(String type) {
    TreeNode array = extra(ExtraData.CODE);
    if (array == null || array.data().count() < ExtraData.CODE_LENGTH) {
      return new Condition(BoundaryTypes.kind(type), type, null);
    }
    int[] numbers = array.data().slice(0, ExtraData.CODE_LENGTH).ints();
    Condition coded =
        Condition.of(new Condition.Code(numbers[0], numbers[1], numbers[2], numbers[3]));
    return new Condition(coded.kind(), type, coded.code());
  }

  /** Returns the number in the family's extra data, or {@link Group#UNNUMBERED}. */
  int number() {
    TreeNode number = extra(ExtraData.NUMBER);
    return number == null ? Group.UNNUMBERED : (int) number.integers(1)[0];
  }

  private @Nullable TreeNode extra(String arrayName) {
    TreeNode extra = node == null ? null : node.named(ExtraData.NODE);
    return extra == null ? null : extra.named(arrayName);
  }
}
