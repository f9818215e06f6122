package org.meshconv.model;

import java.util.List;

/**
 * A structured zone that is the product of its axes, and so takes no memory per node.
 *
 * @param name the zone's name
 * @param x the grid lines along i
 * @param y the grid lines along j; a single value in one dimension
 * @param z the grid lines along k; a single value in one or two dimensions
 */
public record CartesianZone(String name, Doubles x, Doubles y, Doubles z)
    implements StructuredZone {
  /**
   * Checks that the axes are finite and span at least one cell.
   *
   * @throws BadInputException if they do not
   */
  public CartesianZone {
    Invariants.requireCells(name, new Index(x.size(), y.size(), z.size()));
    for (Doubles axis : List.of(x, y, z)) {
      for (int line = 0; line < axis.size(); line++) {
        if (!Double.isFinite(axis.get(line))) {
          throw new BadInputException(
              "zone '" + name + "': grid line " + line + " is " + axis.get(line));
        }
      }
    }
  }

  @Override
  public Index size() {
    return new Index(x.size(), y.size(), z.size());
  }

  @Override
  public Vector point(int i, int j, int k) {
    return new Vector(x.get(i), y.get(j), z.get(k));
  }
}
