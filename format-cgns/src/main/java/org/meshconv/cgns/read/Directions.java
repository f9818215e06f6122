package org.meshconv.cgns.read;

import org.meshconv.cgns.sids.ExtraData;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Selection;
import org.meshconv.ops.structured.Grids;

/** Gives the range of a block's patch or subregion what the {@link ExtraData} says of it. */
final class Directions {
  private Directions() {}

  /** Returns a part with the dimension and the direction that its node states, if it does. */
  static Selection applied(Selection part, TreeNode owner, Ledger ledger) {
    TreeNode extra = owner.named(ExtraData.NODE);
    TreeNode array = extra == null ? null : extra.named(ExtraData.DIRECTION);
    if (array == null || !(part instanceof Selection.Box box)) {
      return part;
    }
    long[] stated = array.integers(2);
    if (stated[0] < 0 || stated[0] > Grids.extent(box.low(), box.high())) {
      throw array.fault("its range has no elements of the dimension " + stated[0]);
    }
    ledger.use(array);
    return new Selection.Box(box.zone(), box.low(), box.high(), (int) stated[0], stated[1] < 0);
  }
}
