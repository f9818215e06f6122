package org.meshconv.ops.flat;

import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;

/** Questions about what makes a mesh periodic. */
public final class Links {
  /** The type that HOPR and its solvers give to periodic boundaries. */
  public static final int PERIODIC_TYPE = 1;

  private Links() {}

  /** Returns whether a link or a solver's code makes the mesh periodic. */
  public static boolean isPeriodic(Mesh mesh) {
    for (Link link : mesh.links()) {
      if (link.motion() != null || link instanceof Link.Periodic) {
        return true;
      }
    }
    return hasPeriodicCodes(mesh);
  }

  /** Returns whether a boundary has a solver's code for a periodic one. */
  public static boolean hasPeriodicCodes(Mesh mesh) {
    for (Group group : mesh.groups()) {
      Condition condition = group.condition();
      if (condition != null
          && condition.code() != null
          && condition.code().type() == PERIODIC_TYPE) {
        return true;
      }
    }
    return false;
  }

  /** Returns the periodic index that a solver's code gives a group, or 0. */
  public static int periodicIndex(Group group) {
    Condition.Code code = group.condition() == null ? null : group.condition().code();
    return code != null && code.type() == PERIODIC_TYPE ? code.periodic() : 0;
  }
}
