package org.meshconv.cgns.tree;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** A whole tree in memory, as the reader has understood it, which outlives its file. */
public final class Snapshot {
  /** Links that lead to each other's subtrees can multiply a small file without end. */
  private static final int MAX_LINKED_NODES = 2_000_000;

  private final StoredNode root;
  private final boolean isWhole;

  private Snapshot(StoredNode root, boolean isWhole) {
    this.isWhole = isWhole;
    this.root = root;
  }

  /**
   * Loads a tree. What links to other files lead to is brought in; links within the file, and those
   * that lead nowhere, stay links. A node that cannot be read is reported and left out.
   *
   * @param wanted which nodes to take, with all that is wanted below them; null for all
   */
  public static Snapshot of(TreeNode root, @Nullable Predicate<TreeNode> wanted, Report report) {
    boolean isWhole = wanted == null;
    // A link within the file stays true only while its target is there, and as it was.
    boolean keepLinks = isWhole && !root.isMended();
    Loader loader =
        new Loader(
            root.file(),
            wanted == null ? node -> true : wanted,
            HeldArrays::loaded,
            keepLinks,
            report);
    Snapshot snapshot = new Snapshot(loader.load(root), isWhole);
    loader.reportLinks();
    return snapshot;
  }

  /** Returns the tree with a copy in place of each link, for an edit that may change its target. */
  public Snapshot withoutLinks(Report report) {
    TreeNode top = open().root();
    Loader loader = new Loader(top.file(), node -> true, array -> array, false, report);
    Snapshot snapshot = new Snapshot(loader.load(top), isWhole);
    loader.reportLinks();
    return snapshot;
  }

  /** Returns whether the tree has all of the file's bases, and all that those hold. */
  public boolean isWhole() {
    return isWhole;
  }

  /** Returns the file's stamp. */
  public int version() {
    return root.version();
  }

  /** Returns the tree as a file, for one thread. It needs no closing. */
  public CgnsFile open() {
    return CgnsFile.held(root);
  }

  /** One walk through a tree. */
  private static final class Loader {
    private final CgnsFile file;
    private final Predicate<TreeNode> wanted;
    private final UnaryOperator<StoredArray> hold;
    private final boolean keepLinks;
    private final Report report;
    private final List<String> copiedLinks = new ArrayList<>();
    private final List<String> deadLinks = new ArrayList<>();

    /** The links that have led to the node at hand. */
    private final Set<StoredNode.Target> followed = new HashSet<>();

    private int linkedNodes;

    Loader(
        CgnsFile file,
        Predicate<TreeNode> wanted,
        UnaryOperator<StoredArray> hold,
        boolean keepLinks,
        Report report) {
      this.file = file;
      this.wanted = wanted;
      this.hold = hold;
      this.keepLinks = keepLinks;
      this.report = report;
    }

    StoredNode load(TreeNode node) {
      if (!followed.isEmpty() && ++linkedNodes > MAX_LINKED_NODES) {
        throw node.beyondLimit("the links lead to more than " + MAX_LINKED_NODES + " nodes");
      }
      StoredArray data = node.link() == null && node.hasData() ? hold.apply(node.data()) : null;
      List<StoredNode> children = new ArrayList<>();
      Set<String> names = new HashSet<>();
      for (TreeNode child : node.link() == null ? node.storedChildren() : List.<TreeNode>of()) {
        try {
          if (!NewNode.isAllowed(child.name()) || !names.add(child.name())) {
            throw child.fault("its name is not allowed, or stands there twice");
          }
          addChild(child, children);
        } catch (BadInputException e) {
          report.add(NoteCode.FAULTY_NODE_SKIPPED, child.skipped(e));
        }
      }
      return new HeldNode(
          node.name(),
          node.label(),
          node.type(),
          data,
          List.copyOf(children),
          node.link(),
          node.foreignParts(),
          node.isBareArray(),
          node.version());
    }

    private void addChild(TreeNode child, List<StoredNode> children) {
      StoredNode.Target link = child.link();
      TreeNode target = link == null ? child : target(child);
      if (target == null) {
        deadLinks.add(child.path());
        children.add(load(child));
      } else if (!wanted.test(target)) {
        return;
      } else if (link == null
          || (keepLinks && link.file().isEmpty() && child.file().equals(file))) {
        children.add(load(child));
      } else {
        if (!followed.add(link)) {
          throw child.fault("the link leads to a node that holds it");
        }
        try {
          children.add(load(target));
          copiedLinks.add(child.path());
        } finally {
          followed.remove(link);
        }
      }
    }

    private static @Nullable TreeNode target(TreeNode link) {
      try {
        return link.followed();
      } catch (MeshException e) {
        return null;
      }
    }

    void reportLinks() {
      if (!copiedLinks.isEmpty()) {
        report.add(
            NoteCode.NODE_RESHAPED,
            "links that now hold what they led to: " + Phrases.list(copiedLinks));
      }
      if (!deadLinks.isEmpty()) {
        report.add(
            NoteCode.LINK_AT_RISK,
            "links whose targets cannot be read are kept unchecked: " + Phrases.list(deadLinks));
      }
    }
  }
}
