package org.meshconv.cgns.carry;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ExtraData;
import org.meshconv.cgns.sids.NodePaths;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.write.FamilyBuilder;
import org.meshconv.cgns.write.NodeNames;
import org.meshconv.io.Names;
import org.meshconv.model.Group;
import org.meshconv.spi.Report;

/**
 * Renames, merges, retypes and adds the Family_t nodes of a base, and keeps references to them
 * true.
 */
final class FamilyEdits {
  private final EditedTree tree;
  private final NewNode base;
  private final Report report;
  private final Map<String, NewNode> topLevel = new HashMap<>();
  private Names names = NodeNames.forSiblings();

  FamilyEdits(EditedTree tree, NewNode base, Report report) {
    this.tree = tree;
    this.base = base;
    this.report = report;
  }

  /**
   * Gives families new names at the top of the base. This comes before any other change.
   *
   * @param byName the families that keep their names; the moved ones are added
   */
  void move(Map<NewNode, String> moves, Map<String, NewNode> byName) {
    Map<NewNode, NewNode> lifted = new HashMap<>();
    moves.keySet().forEach(family -> lifted.put(family, lifted(family)));
    names = NodeNames.below(base);
    base.children("Family_t").forEach(family -> topLevel.put(family.name(), family));
    Map<NewNode, NewNode> successors = new HashMap<>();
    moves.forEach(
        (old, name) -> {
          NewNode family = Objects.requireNonNull(lifted.get(old));
          NewNode known = byName.getOrDefault(name, topLevel.get(name));
          if (known == null) {
            known = add(family, name);
          } else if (family.equals(old)) {
            dropWhatDiffers(family, known);
          }
          byName.put(name, known);
          successors.put(old, known);
        });
    if (moves.isEmpty()) {
      return;
    }
    for (NewNode reference : tree.all("FamilyName_t", "AdditionalFamilyName_t")) {
      NewNode successor = successors.get(tree.referredToBy(reference, "Family_t"));
      if (successor != null) {
        boolean inBase = NodePaths.baseOf(tree.pathOf(reference)).equals(tree.pathOf(base));
        reference.text(inBase ? reference(successor) : path(successor));
      }
    }
  }

  /** Takes a family out of the base; one that others nest in, or another base's, is copied. */
  private NewNode lifted(NewNode family) {
    NewNode inherited = boundaryNode(family);
    NewNode lifted = family;
    if (family.child("Family_t") != null
        || !NodePaths.baseOf(tree.pathOf(family)).equals(tree.pathOf(base))) {
      lifted = family.copy();
      lifted.children("Family_t").forEach(NewNode::remove);
    }
    if (inherited != null && lifted.child("FamilyBC_t") == null) {
      lifted.adopt(inherited.copy());
    }
    lifted.remove();
    return lifted;
  }

  /**
   * A family that is merged into another loses what that does not say. The patches keep their
   * types.
   */
  private void dropWhatDiffers(NewNode family, NewNode known) {
    for (NewNode child : family.children()) {
      NewNode other =
          child.label().equals("FamilyBC_t")
              ? known.child(child.label())
              : known.named(child.name());
      boolean onlyType = child.label().equals("FamilyBC_t") && child.children().isEmpty();
      boolean describes =
          child.label().matches("Descriptor_t|Ordinal_t") || child.name().equals(ExtraData.NODE);
      if (!onlyType && !describes && !EditedTree.sameContent(child, other)) {
        tree.drop(child);
      }
    }
    tree.replace(family);
  }

  private NewNode add(NewNode family, String name) {
    base.adopt(
        family.rename(names.claimAll(List.of(name), NodeNames::clean, "group", report).get(0)));
    topLevel.put(name, family);
    return family;
  }

  /**
   * Returns the family of a name at the top of the base, which is made for a group if there is
   * none.
   *
   * @param typed whether a new one states the type, which it must not where its patches differ
   */
  NewNode named(String name, Group group, boolean typed) {
    NewNode family = topLevel.get(name);
    if (family == null) {
      family = add(base.add("", "Family_t"), name);
      if (typed) {
        FamilyBuilder.describe(family, group);
      }
    }
    if (family.named(ExtraData.NODE) == null) {
      FamilyBuilder.setExtraData(family, group);
    }
    return family;
  }

  /** Gives a family another type. The families within it keep the one that they had from it. */
  void retype(NewNode family, String type) {
    NewNode old = boundaryNode(family);
    if (old != null && old.text().equals(type)) {
      return;
    }
    for (NewNode nested : family.children("Family_t")) {
      if (old != null && nested.child("FamilyBC_t") == null) {
        nested.adopt(old.copy());
      }
    }
    FamilyBuilder.setType(family, type);
    Objects.requireNonNull(family.child("FamilyBC_t"))
        .children("FamilyBCDataSet_t")
        .forEach(tree::drop);
    Objects.requireNonNull(family.child("FamilyBC_t")).children("BCDataSet_t").forEach(tree::drop);
  }

  /** Returns the type that a patch's family gives it. */
  Optional<String> typeOf(NewNode patch) {
    NewNode reference = patch.child("FamilyName_t");
    NewNode family = topLevel.get(reference == null ? patch.name() : reference.text());
    if (family == null && reference != null) {
      family =
          NodePaths.resolve(reference.text(), tree.pathOf(base), path -> tree.at(path) != null)
              .map(tree::at)
              .orElse(null);
    }
    return Optional.ofNullable(boundaryNode(family)).map(NewNode::text);
  }

  private static @Nullable NewNode boundaryNode(@Nullable NewNode family) {
    for (NewNode at = family; at != null && at.label().equals("Family_t"); at = at.parent()) {
      NewNode own = at.child("FamilyBC_t");
      if (own != null) {
        return own;
      }
    }
    return null;
  }

  /** Returns how a node of the base refers to a family. */
  String reference(NewNode family) {
    return base.equals(family.parent()) ? family.name() : path(family);
  }

  private static String path(NewNode node) {
    NewNode parent = node.parent();
    return parent == null ? "" : path(parent) + "/" + node.name();
  }
}
