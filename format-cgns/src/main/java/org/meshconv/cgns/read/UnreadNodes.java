package org.meshconv.cgns.read;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import org.meshconv.cgns.sids.ExtraData;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Counts the nodes that the reader passes by, so that none is lost in silence. */
final class UnreadNodes {
  /** Labels that only describe other data. */
  private static final Set<String> DESCRIPTIVE =
      Set.of(
          "Descriptor_t",
          "DataClass_t",
          "DimensionalUnits_t",
          "DimensionalExponents_t",
          "Ordinal_t");

  private final Map<String, Integer> counts = new TreeMap<>();
  private final Set<String> brokenLinks = new LinkedHashSet<>();

  /** Counts the children whose labels are not among those that the caller reads. */
  void addChildrenExcept(TreeNode node, String... labels) {
    List<String> read = List.of(labels);
    for (TreeNode child : node.children()) {
      if (!read.contains(child.label()) && !child.name().equals(ExtraData.NODE)) {
        add(child);
      }
    }
    brokenLinks.addAll(node.brokenLinks());
  }

  void add(TreeNode node) {
    counts.merge(node.label().isEmpty() ? "unlabelled" : node.label(), 1, Integer::sum);
  }

  void report(Report report) {
    StringJoiner data = new StringJoiner(", ");
    StringJoiner descriptions = new StringJoiner(", ");
    counts.forEach(
        (label, count) ->
            (DESCRIPTIVE.contains(label) ? descriptions : data).add(count + " " + label));
    if (data.length() > 0) {
      report.add(NoteCode.CONTENT_DROPPED, "CGNS nodes that are not converted: " + data);
    }
    if (descriptions.length() > 0) {
      report.add(
          NoteCode.ANNOTATIONS_LEFT, "CGNS annotations that are not carried over: " + descriptions);
    }
    if (!brokenLinks.isEmpty()) {
      report.add(
          NoteCode.BROKEN_LINKS_DROPPED,
          "links that cannot be followed, and by their names lead to solutions: "
              + Phrases.list(brokenLinks));
    }
  }
}
