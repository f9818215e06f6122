package org.meshconv.cgns.carry;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.source.PartOrigin;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.write.FamilyBuilder;
import org.meshconv.cgns.write.NodeNames;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.spi.Report;

/**
 * Gives the patches of each boundary its present name and type, and touches no others.
 *
 * <p>A boundary's name is that of its family, or without one that of its patches, and whichever it
 * is gets renamed. A patch gets a family where its own name cannot say where it belongs.
 */
final class BoundaryLabels {
  private final EditedTree tree;
  private final FamilyEdits families;
  private final Map<String, String> sharedNames;

  /** The family for each name that a boundary has in the file. */
  private final Map<String, NewNode> byName = new HashMap<>();

  BoundaryLabels(EditedTree tree, NewNode base, Map<String, String> sharedNames, Report report) {
    this.tree = tree;
    this.sharedNames = sharedNames;
    families = new FamilyEdits(tree, base, report);
  }

  /** Returns what the file is to call a group. One that has got a type of its own stands alone. */
  private String nameOf(TracedGroup traced) {
    String own = traced.group().name();
    boolean changed =
        traced.origins().stream()
            .anyMatch(origin -> traced.retypes(origin) || traced.changesExtraData(origin));
    return changed ? own : sharedNames.getOrDefault(own, own);
  }

  void apply(List<TracedGroup> groups) {
    moveFamilies(groups);
    renamePatches(groups);
    for (TracedGroup traced : groups) {
      String name = nameOf(traced);
      traced.patches().forEach((patch, origin) -> label(traced, name, patch, origin));
      if (traced.group().isBoundary()
          && traced.patches().isEmpty()
          && !traced.origins().isEmpty()) {
        traced.origins().forEach(origin -> describe(familyOf(traced), traced, origin));
      }
    }
    // Only now is it known what each family says, which may have changed for another's sake.
    groups.forEach(
        traced -> traced.patches().forEach((patch, origin) -> type(traced, patch, origin)));
  }

  /** A family moves if all that refers to it has one new name. */
  private void moveFamilies(List<TracedGroup> groups) {
    Map<NewNode, String> moves = new LinkedHashMap<>();
    Set<NewNode> staying = new HashSet<>();
    for (TracedGroup traced : groups) {
      String name = nameOf(traced);
      for (PartOrigin origin : traced.origins()) {
        NewNode family = origin.family().isEmpty() ? null : tree.at(origin.family());
        if (family == null) {
          continue;
        }
        if (name.equals(origin.name()) || !traced.group().isBoundary()) {
          if (traced.group().name().equals(origin.group().name()) || traced.group().isBoundary()) {
            byName.putIfAbsent(name, family);
          }
          if (traced.group().isBoundary()) {
            staying.add(family);
          }
        } else if (!name.equals(moves.computeIfAbsent(family, unused -> name))) {
          staying.add(family);
        }
      }
    }
    moves.keySet().removeAll(staying);
    byName.values().removeIf(moves::containsKey);
    families.move(moves, byName);
  }

  /** A patch that has its boundary's old name takes the new one, as far as that is free. */
  private void renamePatches(List<TracedGroup> groups) {
    Map<NewNode, String> renamed = new LinkedHashMap<>();
    for (TracedGroup traced : groups) {
      String name = nameOf(traced);
      traced
          .patches()
          .forEach(
              (patch, origin) -> {
                if (!name.equals(origin.name()) && origin.path().endsWith("/" + origin.name())) {
                  renamed.put(patch.rename(""), name);
                }
              });
    }
    Map<NewNode, Names> taken = new HashMap<>();
    renamed.forEach(
        (patch, name) ->
            patch.rename(
                taken
                    .computeIfAbsent(Objects.requireNonNull(patch.parent()), NodeNames::below)
                    .claim(NodeNames.clean(name))));
  }

  private void label(TracedGroup traced, String name, NewNode patch, PartOrigin origin) {
    boolean hasReference = patch.child("FamilyName_t") != null;
    boolean renamed = !name.equals(origin.name());
    NewNode family = renamed || origin.family().isEmpty() ? null : tree.at(origin.family());
    boolean nameFails = hasReference ? renamed : !patch.name().equals(name);
    if (family == null
        && (nameFails
            || traced.changesExtraData(origin)
            || (renamed && !origin.family().isEmpty()))) {
      family = familyOf(traced);
    }
    if (family == null) {
      return;
    }
    describe(family, traced, origin);
    if (nameFails || (!hasReference && traced.changesExtraData(origin))) {
      patch.childOrNew("FamilyName", "FamilyName_t").text(reference(family));
    }
  }

  private void describe(NewNode family, TracedGroup traced, PartOrigin origin) {
    if (traced.retypes(origin)) {
      families.retype(
          family, BoundaryTypes.type(Objects.requireNonNull(traced.group().condition())));
    }
    if (traced.changesExtraData(origin)) {
      FamilyBuilder.setExtraData(family, traced.group());
    }
  }

  /**
   * A patch that leaves its type to its family goes on doing so, where the family has the right
   * one.
   */
  private void type(TracedGroup traced, NewNode patch, PartOrigin origin) {
    String type = origin.type();
    if (traced.retypes(origin)) {
      type = BoundaryTypes.type(Objects.requireNonNull(traced.group().condition()));
      for (NewNode child : patch.children()) {
        if (child.label().matches("BCDataSet_t|BCProperty_t")) {
          tree.drop(child);
        }
      }
    }
    String own = patch.text();
    boolean defers = BoundaryTypes.kind(own) == Condition.Kind.UNSPECIFIED;
    String present = defers ? families.typeOf(patch).orElse(own) : own;
    if (BoundaryTypes.isStated(type) && !present.equals(type)) {
      patch.text(type);
    }
  }

  /** Returns the family of a group, which is made if the tree has none of its name. */
  NewNode familyOf(TracedGroup traced) {
    return byName.computeIfAbsent(
        nameOf(traced),
        name -> families.named(name, traced.group(), !sharedNames.containsValue(name)));
  }

  String reference(NewNode family) {
    return families.reference(family);
  }
}
