package org.meshconv.cgns.read;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.Conversion;
import org.meshconv.cgns.source.FieldOrigin;
import org.meshconv.cgns.source.LinkOrigin;
import org.meshconv.cgns.source.PartOrigin;
import org.meshconv.cgns.source.ZoneOrigin;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Group;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * The account of one reading: which nodes the mesh has used, and where each of its items came from.
 * A node that nobody has marked is reported in the end, whatever its label.
 */
final class Ledger {
  /** Labels that only describe other data. A unit of length is reported on its own. */
  private static final Set<String> DESCRIPTIVE =
      Set.of(
          "Descriptor_t",
          "DataClass_t",
          "DimensionalUnits_t",
          "DimensionalExponents_t",
          "Ordinal_t");

  final Map<String, List<PartOrigin>> parts = new LinkedHashMap<>();
  final List<Group> emptyGroups = new ArrayList<>();
  final List<LinkOrigin> links = new ArrayList<>();
  final List<FieldOrigin> fields = new ArrayList<>();
  final List<ZoneOrigin> zones = new ArrayList<>();

  /** The units of the coordinates, other than the metre. */
  final Set<String> units = new TreeSet<>();

  /** The notes that hold only where the tree itself is not written. */
  final Report leftovers = new Report();

  private final Set<TreeNode> used = new HashSet<>();

  /** The nodes that have a note of their own, which covers all below them. */
  private final Set<TreeNode> reported = new HashSet<>();

  /** The names of the arrays whose conversion is not applied, by the words for why. */
  private final Map<String, Set<String>> unconverted = new LinkedHashMap<>();

  /** Marks a node, and so those above it. */
  void use(@Nullable TreeNode node) {
    TreeNode at = node;
    while (at != null && used.add(at)) {
      at = at.parent();
    }
  }

  /** Marks a node, and its children that have one of some labels. */
  void use(TreeNode node, String... labels) {
    use(node);
    for (String label : labels) {
      node.children(label).forEach(this::use);
    }
  }

  boolean isUsed(TreeNode node) {
    return used.contains(node);
  }

  /** Marks a node that has its own note among the leftovers, with all below it. */
  void explain(TreeNode node) {
    use(node);
    reported.add(node);
  }

  /** Runs the reading of a node that the mesh can do without, and reports it if it is faulty. */
  void tolerate(TreeNode node, Runnable reading) {
    try {
      reading.run();
    } catch (BadInputException e) {
      leftovers.add(NoteCode.FAULTY_NODE_SKIPPED, node.skipped(e));
      explain(node);
    }
  }

  /** Takes note of an array that is read as it is stored, in spite of its conversion. */
  void addUnconverted(TreeNode array, Conversion conversion, boolean absurd) {
    String why = absurd ? "it is absurd, and the values" : "the coordinates";
    unconverted
        .computeIfAbsent("(" + conversion + "): " + why, unused -> new LinkedHashSet<>())
        .add(array.name());
  }

  /** Adds the notes on all that is unmarked below a root. */
  void close(TreeNode root) {
    unconverted.forEach(
        (why, names) ->
            leftovers.add(
                NoteCode.DATA_CONVERSION_DROPPED,
                "the DataConversion of " + Phrases.list(names) + " " + why + " stay as stored"));
    Map<String, List<TreeNode>> unused = new TreeMap<>();
    List<String> brokenLinks = new ArrayList<>();
    collect(root, unused, brokenLinks);
    StringJoiner data = new StringJoiner(", ");
    StringJoiner descriptions = new StringJoiner(", ");
    unused.forEach(
        (label, nodes) -> {
          String count = nodes.size() + " " + (label.isEmpty() ? "unlabelled" : label);
          if (DESCRIPTIVE.contains(label)) {
            descriptions.add(count);
          } else {
            data.add(count + (nodes.size() > 1 ? " (first " : " (") + nodes.get(0).path() + ")");
          }
        });
    if (data.length() > 0) {
      leftovers.add(NoteCode.CONTENT_DROPPED, "CGNS nodes that are not converted: " + data);
    }
    if (descriptions.length() > 0) {
      leftovers.add(
          NoteCode.ANNOTATIONS_LEFT, "CGNS annotations that are not carried over: " + descriptions);
    }
    if (!brokenLinks.isEmpty()) {
      leftovers.add(
          NoteCode.BROKEN_LINKS_DROPPED,
          "links that cannot be followed, and by their names or places lead to no part of the mesh:"
              + " "
              + Phrases.list(brokenLinks));
    }
  }

  private void collect(
      TreeNode node, Map<String, List<TreeNode>> unused, List<String> brokenLinks) {
    for (TreeNode child : node.children()) {
      if (!used.contains(child)) {
        unused.computeIfAbsent(child.label(), label -> new ArrayList<>()).add(child);
      } else if (!reported.contains(child)) {
        collect(child, unused, brokenLinks);
      }
    }
    brokenLinks.addAll(node.brokenLinks());
  }
}
