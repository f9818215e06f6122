package org.meshconv.cgns.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.DataTypes;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Plans the copy of a tree, node by node, and collects the jobs that will fill its arrays. */
final class TreeCopier {
  private static final String STAMP = "CGNSLibraryVersion_t";
  private static final long JOB_BYTES = 1 << 24;

  private final CgnsFile file;
  private final FileRewriter.Goal goal;
  private final Context context;
  private final ObsoleteNodes oldForms = new ObsoleteNodes(this);
  private final List<Runnable> longJobs = new ArrayList<>();
  private final List<Runnable> jobs = new ArrayList<>();
  private final List<TreeNode> keptLinks = new ArrayList<>();
  private final StorageChanges storageChanges = new StorageChanges();
  private final Map<TreeNode, IndexLimits> limits = new HashMap<>();
  private long nodesLeft;
  private int converted;

  TreeCopier(CgnsFile file, FileRewriter.Goal goal, Context context) throws IOException {
    this.file = file;
    this.goal = goal;
    this.context = context;
    // A node takes far more than 16 bytes, so only a tree that loops can have more.
    nodesLeft = Files.size(file.path()) / 16 + (goal.flatten() ? 2_000_000 : 1000);
  }

  NewNode plan() {
    NewNode root = NewNode.root();
    if (file.root().storedChildren().stream().noneMatch(child -> child.label().equals(STAMP))) {
      root.add("CGNSLibraryVersion", STAMP).floats(stamp() / 1000.0);
    }
    children(file.root(), root);
    return root;
  }

  int stamp() {
    return goal.offsets() ? Math.max(4000, file.version()) : 3300;
  }

  /** Returns the jobs, with those that cannot be cut into pieces first. */
  List<Runnable> jobs() {
    return Stream.concat(longJobs.stream(), jobs.stream()).toList();
  }

  /** Returns the links to other files that stay links. */
  List<TreeNode> keptLinks() {
    return keptLinks;
  }

  StorageChanges storageChanges() {
    return storageChanges;
  }

  int converted() {
    return converted;
  }

  Context context() {
    return context;
  }

  void addJob(Runnable job) {
    longJobs.add(job);
  }

  void children(TreeNode node, NewNode copy) {
    storageChanges.add(node);
    for (TreeNode child : node.storedChildren()) {
      copy(child, copy);
    }
  }

  void copy(TreeNode stored, NewNode parent) {
    if (--nodesLeft < 0) {
      throw new BadInputException(
          "the tree has more nodes than the file can hold; it may contain itself");
    }
    StoredNode.Target link = stored.link();
    if (link != null && staysLink(stored, link)) {
      storageChanges.add(stored);
      parent.link(stored.name(), link);
      if (!link.file().isEmpty()) {
        keptLinks.add(stored);
      }
      return;
    }
    TreeNode node = stored.followed();
    if (node.label().equals(STAMP)) {
      children(node, parent.add(node.name(), STAMP).floats(stamp() / 1000.0));
    } else if (node.label().equals(Section.LABEL)) {
      SectionCopier section =
          new SectionCopier(
              new Section(node),
              limits.computeIfAbsent(Objects.requireNonNull(node.parent()), IndexLimits::new),
              goal.offsets(),
              this);
      converted += section.plan(parent) ? 1 : 0;
    } else if (!oldForms.update(node, parent)) {
      NewNode copy = parent.add(node.name(), node.label());
      data(node, copy);
      children(node, copy);
    }
  }

  /** A link cannot stay if it stands in a file that is brought in, or leads to a renamed node. */
  boolean staysLink(TreeNode node, StoredNode.Target link) {
    boolean renamed =
        link.file().isEmpty()
            && link.path().matches(".*/(ElementList|ParentData|ZoneBC/[^/]*/ElementRange)");
    return node.file().equals(file) && !renamed && !(goal.flatten() && !link.file().isEmpty());
  }

  void data(TreeNode node, NewNode copy) {
    if (node.hasData()) {
      data(node, node.data(), copy, node.dimensions());
    }
  }

  /** Plans the copy of some of a node's values, under any dimensions of that many. */
  void data(TreeNode node, StoredArray values, NewNode copy, long... dimensions) {
    String code = DataTypes.codeOf(values, node.type());
    boolean packedText = values.type().isText() && values.type().size() > 1;
    if (code.startsWith("X") && !goal.offsets()) {
      context
          .report()
          .add(
              NoteCode.COMPLEX_NUMBERS,
              node.path() + " holds complex numbers, which CGNS 3.3 cannot read");
    }
    data(values, copy.reserve(code, packedText ? new long[] {values.byteCount()} : dimensions), 0);
  }

  /** Plans the copy of values to a byte offset of a region. */
  void data(StoredArray values, ReservedArray region, long offset) {
    long step =
        values.isSequential() ? values.count() : Math.max(1, JOB_BYTES / values.type().size());
    for (long from = 0; from < values.count(); from += step) {
      StoredArray part = values.slice(from, Math.min(step, values.count() - from));
      long at = offset + from * values.type().size();
      jobs.add(() -> part.copyTo(region, at));
    }
  }
}
