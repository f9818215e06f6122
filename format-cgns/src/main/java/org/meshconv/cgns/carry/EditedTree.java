package org.meshconv.cgns.carry;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.NodePaths;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.io.Phrases;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** The copy of a source's tree while it is edited, and the account of what that costs. */
final class EditedTree {
  private final NewNode root;
  private final Map<String, NewNode> byPath = new LinkedHashMap<>();
  private final Map<NewNode, String> paths = new HashMap<>();
  private final List<String> outdated = new ArrayList<>();
  private final List<String> replaced = new ArrayList<>();

  private final Set<NewNode> restated = new HashSet<>();

  private EditedTree(NewNode root) {
    this.root = root;
  }

  static EditedTree of(NewNode root) {
    EditedTree tree = new EditedTree(root);
    tree.enter(root, "");
    return tree;
  }

  private void enter(NewNode node, String path) {
    byPath.put(path, node);
    paths.put(node, path);
    node.children().forEach(child -> enter(child, path + "/" + child.name()));
  }

  NewNode root() {
    return root;
  }

  /** Returns the node that the source has at a path, wherever it is by now. */
  @Nullable NewNode at(String path) {
    return byPath.get(path);
  }

  /** Returns the path that a node has in the source, or its name if it is new. */
  String pathOf(NewNode node) {
    return paths.getOrDefault(node, node.name());
  }

  /** Returns the source's nodes with one of some labels that are still in the tree. */
  List<NewNode> all(String... labels) {
    List<String> wanted = List.of(labels);
    return byPath.values().stream()
        .filter(node -> wanted.contains(node.label()) && has(node))
        .toList();
  }

  /** Returns whether a node is still in the tree. */
  boolean has(NewNode node) {
    NewNode top = node;
    for (NewNode above = node; above != null; above = above.parent()) {
      top = above;
    }
    return top.equals(root);
  }

  /** Returns the source's node of a label that the text of another one refers to. */
  @Nullable NewNode referredToBy(NewNode reference, String label) {
    String base = NodePaths.baseOf(pathOf(reference));
    return NodePaths.resolve(reference.text(), base, path -> isLabelled(byPath.get(path), label))
        .map(byPath::get)
        .orElse(null);
  }

  private static boolean isLabelled(@Nullable NewNode node, String label) {
    return node != null && node.label().equals(label);
  }

  /** Removes a node that an edit has made false. */
  void drop(NewNode node) {
    outdated.add(pathOf(node));
    node.remove();
  }

  /** Removes a node whose meaning the result has in another form, and returns it. */
  NewNode replace(NewNode node) {
    replaced.add(pathOf(node));
    node.remove();
    return node;
  }

  /** Takes note that a patch stays, but with other points or faces. */
  void markRestated(NewNode patch) {
    restated.add(patch);
  }

  boolean isRestated(NewNode patch) {
    return restated.contains(patch);
  }

  /** Returns whether two nodes have the same label and values, and children that do so too. */
  static boolean sameContent(NewNode one, @Nullable NewNode other) {
    if (other == null
        || !one.label().equals(other.label())
        || one.children().size() != other.children().size()
        || !Arrays.equals(bytes(one), bytes(other))) {
      return false;
    }
    return one.children().stream().allMatch(child -> sameContent(child, other.named(child.name())));
  }

  private static byte[] bytes(NewNode node) {
    StoredArray values = node.values();
    return values == null ? new byte[0] : values.littleEndianBytes();
  }

  void report(Report report) {
    if (!outdated.isEmpty()) {
      report.add(
          NoteCode.NODES_OUTDATED, "CGNS nodes that an edit has made false: " + byKind(outdated));
    }
    if (!replaced.isEmpty()) {
      report.add(
          NoteCode.NODE_RESHAPED,
          "CGNS nodes whose content the result has in another form: " + byKind(replaced));
    }
  }

  /** Lists paths label by label, so that the many of one kind do not hide the few of another. */
  String byKind(List<String> listed) {
    Map<String, List<String>> byLabel = new LinkedHashMap<>();
    for (String path : listed) {
      NewNode node = byPath.get(path);
      byLabel
          .computeIfAbsent(node == null ? "" : node.label(), unused -> new ArrayList<>())
          .add(path);
    }
    return byLabel.values().stream().map(Phrases::list).collect(Collectors.joining("; "));
  }
}
