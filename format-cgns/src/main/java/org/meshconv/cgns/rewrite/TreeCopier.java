package org.meshconv.cgns.rewrite;

import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.DataTypes;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.Snapshot;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.model.BadInputException;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Plans the copy of a tree, node by node, with the jobs that will fill its arrays. */
public final class TreeCopier {
  /** A node takes far more than this, so only a tree that loops can have more nodes. */
  private static final int LEAST_BYTES_PER_NODE = 16;

  /** The nodes that are allowed beyond those, without and with what links bring in. */
  private static final int SPARE_NODES = 1000;

  private static final int SPARE_NODES_WHEN_FLATTENING = 2_000_000;

  private final CgnsFile file;
  private final RewriteOptions options;
  private final Context context;
  private final ObsoleteNodes obsoleteNodes = new ObsoleteNodes(this);
  private final Predicate<TreeNode> dispensable;
  private final List<TreeNode> keptLinks = new ArrayList<>();
  private final StorageChanges storageChanges = new StorageChanges();
  private final Map<TreeNode, IndexLimits> limits = new HashMap<>();
  private long nodesLeft;
  private int convertedSections;

  private TreeCopier(
      CgnsFile file,
      RewriteOptions options,
      Predicate<TreeNode> dispensable,
      Context context,
      long maxNodes) {
    this.dispensable = dispensable;
    this.file = file;
    this.options = options;
    this.context = context;
    nodesLeft = maxNodes;
  }

  static PlannedCopy plan(CgnsFile file, RewriteOptions options, Context context)
      throws IOException {
    long maxNodes =
        Files.size(file.path()) / LEAST_BYTES_PER_NODE
            + (options.flattenLinks() ? SPARE_NODES_WHEN_FLATTENING : SPARE_NODES);
    TreeCopier copier = new TreeCopier(file, options, node -> false, context, maxNodes);
    NewTree tree = NewTree.of(copier.copyRoot(), List.of());
    return new PlannedCopy(tree, copier.keptLinks, copier.storageChanges, copier.convertedSections);
  }

  /**
   * Returns the copy of a tree in memory, to be edited before it is written.
   *
   * @param stamp the {@link CgnsVersion} to write, which decides the layout of sections
   * @param dispensable the nodes that are reported and left out if they are faulty
   */
  public static NewNode copy(
      Snapshot tree, int stamp, Predicate<TreeNode> dispensable, Context context) {
    CgnsFile file = tree.open();
    TreeCopier copier =
        new TreeCopier(file, RewriteOptions.stamped(stamp), dispensable, context, Long.MAX_VALUE);
    NewNode root = copier.copyRoot();
    copier.storageChanges.reportLosses(file, /* inPlace= */ false, context.report());
    return root;
  }

  private NewNode copyRoot() {
    NewNode root = NewNode.root();
    if (file.root().storedChildren().stream()
        .noneMatch(child -> child.label().equals(CgnsVersion.LABEL))) {
      addStamp(root, CgnsVersion.NAME);
    }
    copyChildren(file.root(), root);
    return root;
  }

  private NewNode addStamp(NewNode parent, String name) {
    return parent.add(name, CgnsVersion.LABEL).floats(CgnsVersion.number(options.stamp(file)));
  }

  StorageChanges storageChanges() {
    return storageChanges;
  }

  Context context() {
    return context;
  }

  void copyChildren(TreeNode node, NewNode copy) {
    storageChanges.add(node);
    for (TreeNode child : node.storedChildren()) {
      try {
        copy(child, copy);
      } catch (BadInputException e) {
        if (!dispensable.test(child)) {
          throw e;
        }
        NewNode begun = copy.named(child.name());
        if (begun != null) {
          begun.remove();
        }
        context.report().add(NoteCode.FAULTY_NODE_SKIPPED, child.skipped(e));
      }
    }
  }

  /** Adds the copy of a node, which may be a link, with all below it. */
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
    if (node.label().equals(CgnsVersion.LABEL)) {
      copyChildren(node, addStamp(parent, node.name()));
    } else if (node.label().equals(Section.LABEL)) {
      Section section = Section.of(node);
      IndexLimits own =
          limits.computeIfAbsent(Objects.requireNonNull(node.parent()), IndexLimits::of);
      if (dispensable.test(node)) {
        ConnectivityCopier.check(section, own, context); // Once writing has begun, it is too late.
      }
      if (new SectionCopier(section, own, options.withOffsets(), this).addTo(parent)) {
        convertedSections++;
      }
    } else if (ObsoleteNodes.isObsolete(node)) {
      obsoleteNodes.addUpdated(node, parent);
    } else {
      NewNode copy = parent.add(node.name(), node.label());
      copyData(node, copy);
      copyChildren(node, copy);
    }
  }

  /** A link cannot stay if it stands in a file that is brought in, or its target changes. */
  boolean staysLink(TreeNode node, StoredNode.Target link) {
    boolean renamed =
        link.file().isEmpty()
            && link.path().matches(".*/(ElementList|ParentData|ZoneBC/[^/]*/ElementRange)");
    return node.file().equals(file)
        && !renamed
        && !node.isMended()
        && !(options.flattenLinks() && !link.file().isEmpty());
  }

  void copyData(TreeNode node, NewNode copy) {
    if (node.hasData()) {
      copyData(node, node.data(), copy, node.dimensions());
    }
  }

  /** Plans the copy of some of a node's values, under any dimensions of that many. */
  void copyData(TreeNode node, StoredArray values, NewNode copy, long... dimensions) {
    String code = DataTypes.codeOf(values, node.type());
    boolean packedText = values.type().isText() && values.type().size() > 1;
    if (code.startsWith("X") && !options.withOffsets()) {
      context
          .report()
          .add(
              NoteCode.COMPLEX_NUMBERS,
              node.path() + " holds complex numbers, which CGNS 3.3 cannot read");
    }
    copy.copyOf(code, values, packedText ? new long[] {values.byteCount()} : dimensions);
  }
}
