package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ExtraData;
import org.meshconv.cgns.sids.NodePaths;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.TreeNode;

/** Finds the Family_t nodes that a base refers to: its own, nested ones, and other bases'. */
final class Families {
  private static final int MAX_COUNT = 1_000_000;
  private static final String INTERPOLATION = "ElementInterpolation_t";

  /** Gmsh makes a family for each point, line, surface and volume, which lists its groups. */
  private static final Pattern GMSH_ENTITY = Pattern.compile("[PLSV]_[0-9]+(_.*)?");

  private final TreeNode base;
  private final Ledger ledger;
  private final Map<String, TreeNode> byPath = new LinkedHashMap<>();
  private final Map<String, List<TreeNode>> byLastName = new HashMap<>();
  private final List<TreeNode> interpolating = new ArrayList<>();
  private boolean hasOtherBases;

  Families(TreeNode base, Ledger ledger) {
    this.base = base;
    this.ledger = ledger;
  }

  /** Finds the base's own families. Those of other bases are sought only when one is missing. */
  void collect() {
    collect(base);
    byPath.values().forEach(this::use);
  }

  private void collect(TreeNode parent) {
    for (TreeNode family : parent.children("Family_t")) {
      byPath.put(family.path(), family);
      byLastName.computeIfAbsent(family.name(), unused -> new ArrayList<>()).add(family);
      if (family.child(INTERPOLATION) != null) {
        interpolating.add(family);
      }
      if (byPath.size() > MAX_COUNT) {
        throw family.fault("there are more than a million families; the links may form a cycle");
      }
      collect(family);
    }
  }

  private void use(TreeNode family) {
    ledger.use(family, "FamilyBC_t");
    TreeNode extra = family.named(ExtraData.NODE);
    if (extra != null) {
      ledger.use(extra, "DataArray_t");
    }
  }

  /** Returns the family that a FamilyName_t refers to; it has no name if that holds none. */
  Family of(TreeNode reference) {
    ledger.use(reference);
    if (!reference.hasData()) {
      return named(reference.version() <= CgnsVersion.V1_2 ? reference.name() : "");
    }
    String text = reference.text();
    TreeNode node = find(text);
    if (node == null) {
      String prefix = "^/?" + Pattern.quote(base.name()) + "/";
      return new Family(text.replaceFirst(prefix, ""), null);
    }
    Family family = new Family(nameOf(node), node);
    use(node);
    ledger.use(family.boundaryNode());
    return family;
  }

  /** Returns the base's own family of a name, whether or not there is a node. */
  Family named(String name) {
    return new Family(name, byPath.get(base.path() + "/" + name));
  }

  /** A bare name may also stand for a nested family, or another base's, if only one has it. */
  private @Nullable TreeNode find(String reference) {
    Optional<String> path = NodePaths.resolve(reference, base.path(), byPath::containsKey);
    if (path.isPresent()) {
      return byPath.get(path.get());
    }
    if (!hasOtherBases) {
      hasOtherBases = true;
      for (TreeNode other : Objects.requireNonNull(base.parent()).children("CGNSBase_t")) {
        if (!other.equals(base)) {
          collect(other);
        }
      }
      return find(reference);
    }
    List<TreeNode> namesakes = byLastName.getOrDefault(reference, List.of());
    return namesakes.size() == 1 ? namesakes.get(0) : null;
  }

  /** Returns a family's path below its base, or with another base before it if that is taken. */
  private String nameOf(TreeNode family) {
    TreeNode physical = family.child("FamilyName_t");
    if (physical != null
        && !physical.text().isEmpty()
        && GMSH_ENTITY.matcher(family.name()).matches()) {
      ledger.use(physical);
      return physical.text();
    }
    String path = family.path();
    String below = path.substring(NodePaths.baseOf(path).length() + 1);
    TreeNode own = byPath.get(base.path() + "/" + below);
    return own == null || own.equals(family) ? below : path.substring(1);
  }

  /** Returns the families that a zone says it belongs to, by the nodes that say so. */
  Map<TreeNode, Family> ofZone(TreeNode zone) {
    Map<TreeNode, Family> families = new LinkedHashMap<>();
    for (TreeNode child : zone.children()) {
      if (child.label().equals("FamilyName_t") || child.label().equals("AdditionalFamilyName_t")) {
        ledger.tolerate(child, () -> families.put(child, of(child)));
      }
    }
    return families;
  }

  /** Returns the families of boundaries that meshconv wrote, in the file's order. */
  List<Family> ownBoundaries() {
    List<Family> own = new ArrayList<>();
    for (TreeNode family : byPath.values()) {
      if (ledger.isUsed(family)
          && family.named(ExtraData.NODE) != null
          && family.child("FamilyBC_t") != null) {
        own.add(new Family(nameOf(family), family));
      }
    }
    return own;
  }

  /**
   * Returns the statements of control points that hold in a zone: those of its families. Where no
   * zone names a family that has any, they can only be meant for all.
   */
  List<TreeNode> interpolations(TreeNode zone) {
    List<TreeNode> statements = ownInterpolations(zone);
    if (statements.isEmpty()
        && !interpolating.isEmpty()
        && base.children("Zone_t").stream().allMatch(other -> ownInterpolations(other).isEmpty())) {
      for (TreeNode family : interpolating) {
        if (NodePaths.baseOf(family.path()).equals(base.path())) {
          statements.addAll(family.children(INTERPOLATION));
        }
      }
    }
    return statements;
  }

  private List<TreeNode> ownInterpolations(TreeNode zone) {
    List<TreeNode> statements = new ArrayList<>();
    for (Family family : ofZone(zone).values()) {
      for (TreeNode at = family.node(); at != null; at = at.parent()) {
        statements.addAll(at.children(INTERPOLATION));
      }
    }
    return statements;
  }
}
