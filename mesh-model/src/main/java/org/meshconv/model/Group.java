package org.meshconv.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A named set of nodes, elements or sides. Groups may overlap and nest.
 *
 * @param name a name that no other group of the mesh has
 * @param parts the group's own members
 * @param children the names of the groups whose members also belong to it
 * @param condition present if the group is a boundary
 * @param number the number by which the source or a solver knows it, or {@link #UNNUMBERED}.
 *     Numbered groups of cells become HOPR's zones.
 */
public record Group(
    String name,
    List<Selection> parts,
    List<String> children,
    @Nullable Condition condition,
    int number) {
  /** The number of a group that has none. */
  public static final int UNNUMBERED = -1;

  /** Copies the lists. */
  public Group {
    parts = List.copyOf(parts);
    children = List.copyOf(children);
  }

  /** Returns a plain group. */
  public static Group of(String name, int number, List<Selection> parts) {
    return new Group(name, parts, List.of(), null, number);
  }

  /** Returns a boundary. */
  public static Group boundary(String name, Condition condition, List<Selection> parts) {
    return new Group(name, parts, List.of(), condition, UNNUMBERED);
  }

  /** Returns whether the group has a condition. */
  public boolean isBoundary() {
    return condition != null;
  }

  /** Returns this group with other members of its own. */
  public Group withParts(List<Selection> newParts) {
    return new Group(name, newParts, children, condition, number);
  }

  /** Returns this group with another condition. */
  public Group withCondition(@Nullable Condition newCondition) {
    return new Group(name, parts, children, newCondition, number);
  }
}
