package org.meshconv.convert;

import java.util.List;
import org.meshconv.model.Mesh;
import org.meshconv.ops.inspect.MeshDiff;
import org.meshconv.ops.inspect.OrderComparison;
import org.meshconv.spi.Context;

/**
 * How two meshes differ, whatever their formats, numbering and local axes, as {@code meshconv diff}
 * says it. The first is called A, and the second B.
 */
public final class DiffResult {
  private final MeshDiff diff;
  private final List<String> formats;
  private final List<String> orderDifferences;

  private DiffResult(MeshDiff diff, List<String> formats, List<String> orderDifferences) {
    this.formats = formats;
    this.diff = diff;
    this.orderDifferences = orderDifferences;
  }

  static DiffResult of(
      Mesh first, Mesh second, List<String> formats, boolean compareOrder, Context context) {
    MeshDiff diff = MeshDiff.compare(first, second, context);
    if (!compareOrder) {
      return new DiffResult(diff, formats, List.of());
    }
    // Corners must be closer for this than for the diff, whose silence would then pass for
    // agreement.
    List<String> unknown =
        diff.differences().isEmpty()
            ? List.of("the corners are too far apart to compare the elements' order")
            : List.of();
    return new DiffResult(
        diff, formats, OrderComparison.differences(first, second, context).orElse(unknown));
  }

  /** Returns the names of the two files' formats; none if meshes were compared. */
  public List<String> formats() {
    return List.copyOf(formats);
  }

  /** Returns whether the cells, boundaries, groups and periodicity agree. Fields do not count. */
  public boolean isSame() {
    return diff.differences().isEmpty();
  }

  /** Returns what makes them different meshes. */
  public List<String> differences() {
    return diff.differences();
  }

  /**
   * Returns, for two HOPR files, how the order or the local axes of their elements differ. That
   * would scramble a solver's state on a restart.
   */
  public List<String> orderDifferences() {
    return orderDifferences;
  }

  /** Returns what else differs without making them different meshes. */
  public List<String> remarks() {
    return diff.remarks();
  }
}
