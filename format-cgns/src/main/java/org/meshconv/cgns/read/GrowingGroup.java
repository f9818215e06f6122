package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.source.PartOrigin;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Selection;

/** What has been found under one name so far. */
final class GrowingGroup {
  /** What the file calls it. */
  final String name;

  final List<Part> parts = new ArrayList<>();
  @Nullable Condition condition;
  int number = Group.UNNUMBERED;

  /** Whether it holds a volume, and so needs a number. */
  boolean isVolume;

  /** Whether only the names of sections say that its cells belong together. */
  boolean isMadeUp;

  /** A selection, with the node that it was read from, as in {@link PartOrigin}. */
  record Part(Selection selection, TreeNode node, Family family, String type, boolean needsPatch) {}

  GrowingGroup(String name) {
    this.name = name;
  }

  void add(Selection selection, TreeNode node, Family family) {
    parts.add(new Part(selection, node, family, "", false));
  }

  /** Returns the group under a name that no other has, and enters the origins of its parts. */
  Group finished(String ownName, Ledger ledger) {
    List<Selection> selections = new ArrayList<>();
    for (Part part : parts) {
      selections.add(part.selection);
    }
    Group group = new Group(ownName, selections, List.of(), condition, number);
    List<PartOrigin> origins = new ArrayList<>();
    for (Part part : parts) {
      origins.add(
          new PartOrigin(
              path(part.node),
              part.selection,
              name,
              part.family.path(),
              part.type,
              group,
              part.needsPatch));
    }
    ledger.parts.put(ownName, origins);
    if (parts.isEmpty()) {
      ledger.emptyGroups.add(group);
    }
    return group;
  }

  /** An early FamilyName_t is named after its family, and a copy gives it today's name. */
  private static String path(TreeNode node) {
    boolean early = node.label().equals("FamilyName_t") && !node.hasData();
    return early ? Objects.requireNonNull(node.parent()).path() + "/FamilyName" : node.path();
  }
}
