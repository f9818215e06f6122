package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.ExtraData;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;

/** A base's Family_t nodes by their paths below it, such as wall or body/wing. */
final class Families {
  private static final int MAX_COUNT = 1_000_000;

  private final String basePath;
  private final Map<String, TreeNode> byName;

  private Families(String basePath, Map<String, TreeNode> byName) {
    this.basePath = basePath;
    this.byName = byName;
  }

  static Families of(TreeNode base, UnreadNodes unread) {
    Map<String, TreeNode> byName = new LinkedHashMap<>();
    collect(base, "", byName, unread);
    return new Families("/" + base.name() + "/", byName);
  }

  private static void collect(
      TreeNode parent, String prefix, Map<String, TreeNode> byName, UnreadNodes unread) {
    for (TreeNode family : parent.children("Family_t")) {
      byName.put(prefix + family.name(), family);
      unread.addChildrenExcept(family, "FamilyBC_t", "Family_t");
      if (byName.size() > MAX_COUNT) {
        throw family.fault("there are more than a million families; the links may form a cycle");
      }
      collect(family, prefix + family.name() + "/", byName, unread);
    }
  }

  /** Returns the family that a FamilyName_t refers to. Since CGNS 4.0 it may hold a path. */
  String nameIn(TreeNode reference) {
    if (!reference.hasData()) {
      return reference.file().version() <= CgnsVersion.V1_2 ? reference.name() : "";
    }
    String name = reference.text();
    return name.startsWith(basePath) ? name.substring(basePath.length()) : name;
  }

  /** Returns the families of boundaries that meshconv wrote, in the file's order. */
  List<String> ownBoundaries() {
    List<String> names = new ArrayList<>();
    for (Map.Entry<String, TreeNode> entry : byName.entrySet()) {
      TreeNode family = entry.getValue();
      if (family.named(ExtraData.NODE) != null && family.child("FamilyBC_t") != null) {
        names.add(entry.getKey());
      }
    }
    return names;
  }

  /** Returns the type of a family's FamilyBC_t, or the fallback if there is no such node. */
  String boundaryType(String name, String fallback) {
    TreeNode family = byName.get(name);
    TreeNode type = family == null ? null : family.child("FamilyBC_t");
    return type == null ? fallback : type.text();
  }

  /** Returns a boundary's condition. A code in the family's extra data outranks the type. */
  Condition condition(String name, String type) {
    TreeNode array = extra(name, ExtraData.CODE);
    if (array == null || array.data().count() < ExtraData.CODE_LENGTH) {
      return new Condition(BoundaryTypes.kind(type), type, null);
    }
    int[] numbers = array.data().slice(0, ExtraData.CODE_LENGTH).ints();
    Condition coded =
        Condition.of(new Condition.Code(numbers[0], numbers[1], numbers[2], numbers[3]));
    return new Condition(coded.kind(), type, coded.code());
  }

  /** Returns the number in a family's extra data, or {@link Group#UNNUMBERED}. */
  int number(String name) {
    TreeNode number = extra(name, ExtraData.NUMBER);
    return number == null ? Group.UNNUMBERED : (int) number.integers(1)[0];
  }

  private @Nullable TreeNode extra(String name, String arrayName) {
    TreeNode family = byName.get(name);
    TreeNode extra = family == null ? null : family.named(ExtraData.NODE);
    return extra == null ? null : extra.named(arrayName);
  }
}
