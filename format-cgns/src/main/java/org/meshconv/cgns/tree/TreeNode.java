package org.meshconv.cgns.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.Texts;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.model.TargetLimitException;

/** A node of a CGNS tree in either container, seen through any links that lead to it. */
public final class TreeNode {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_LINKS = 100;

  /**
   * A link that cannot be followed has no label; only its names can tell that it is no mesh part.
   */
  private static final String SOLUTION_WORDS =
      "(?i).*(sol(ution)?\\b|solution|flow|field|discrete|converg|iterative|history"
          + "|referencestate|userdefined|descriptor|dataset).*";

  /** The nodes below which a link without those words may be a part of the mesh. */
  private static final Pattern MESH_LABELS =
      Pattern.compile(
          "Root.*|(CGNSBase|Zone|GridCoordinates|Elements|ZoneBC|BC|Periodic|Family)_t"
              + "|.*GridConnectivity.*");

  /** Names of boundaries that hold one of those words. */
  private static final String BOUNDARY_WORDS = "(?i)(in|out)flow|far.?field";

  private final CgnsFile file;
  private final StoredNode stored;
  private final @Nullable TreeNode parent;
  private final String name;
  private final List<String> brokenLinks = new ArrayList<>();
  private @Nullable List<TreeNode> storedChildren;
  private @Nullable List<TreeNode> children;
  private @Nullable Map<String, List<TreeNode>> byLabel;
  private @Nullable Map<String, TreeNode> storedByName;
  private @Nullable StoredArray data;
  private @Nullable TreeNode followed;
  private boolean mended;

  TreeNode(CgnsFile file, StoredNode stored, @Nullable TreeNode parent, String name) {
    this.file = file;
    this.stored = stored;
    this.parent = parent;
    this.name = name;
  }

  public String name() {
    return name;
  }

  public String label() {
    return stored.label();
  }

  public String type() {
    return stored.type();
  }

  public String path() {
    return parent == null ? "/" : (parent.parent == null ? "" : parent.path()) + "/" + name;
  }

  public @Nullable TreeNode parent() {
    return parent;
  }

  /** Returns the stamp that says what this node's codes mean. */
  public int version() {
    return stored.version() == StoredNode.OWN_FILE ? file.version() : stored.version();
  }

  /** Returns the file that holds this node. */
  public CgnsFile file() {
    return file;
  }

  public StoredNode.@Nullable Target link() {
    return stored.link();
  }

  /** Returns the names of what the container holds here besides CGNS's own data. */
  public List<String> foreignParts() {
    return stored.foreignParts();
  }

  /** Returns whether this is a plain HDF5 dataset, which only looks like a node to us. */
  public boolean isBareArray() {
    return stored.isBareArray();
  }

  /** Returns an error that names this node. */
  public MeshException fault(String cause) {
    return new BadInputException(path() + ": " + cause);
  }

  /**
   * Returns the refusal of a node that is sound, but more than the model or the target can hold.
   */
  public MeshException beyondLimit(String cause) {
    return new TargetLimitException(path() + ": " + cause);
  }

  /** Returns the words of a note on this node, which is left out for a fault in or below it. */
  public String skipped(MeshException fault) {
    String cause = String.valueOf(fault.getMessage());
    return "the faulty node " + (cause.startsWith(path() + ":") ? cause : path() + ": " + cause);
  }

  /** Returns the children with their links left as they are. */
  public List<TreeNode> storedChildren() {
    if (storedChildren == null) {
      int depth = 0;
      for (TreeNode above = parent; above != null; above = above.parent) {
        depth++;
      }
      if (depth > MAX_DEPTH) {
        throw new BadInputException(
            "the tree is more than "
                + MAX_DEPTH
                + " levels deep at node '"
                + name
                + "'; its links may form a cycle");
      }
      List<TreeNode> found = new ArrayList<>();
      for (StoredNode child : stored.children()) {
        found.add(new TreeNode(file, child, this, child.name()));
      }
      storedChildren = found;
    }
    return storedChildren;
  }

  /** Returns the children with their links followed. Dead links to solutions are left out. */
  public List<TreeNode> children() {
    if (children == null) {
      List<TreeNode> found = new ArrayList<>();
      for (TreeNode child : storedChildren()) {
        try {
          found.add(child.followed());
        } catch (MeshException e) {
          String words = child.name + " " + label();
          if ((parent == null || MESH_LABELS.matcher(label()).matches())
              && !words.replaceAll(BOUNDARY_WORDS, "").matches(SOLUTION_WORDS)) {
            throw e;
          }
          brokenLinks.add(child.path());
        }
      }
      children = found;
    }
    return children;
  }

  /** Returns the paths of the links that {@link #children()} leaves out. */
  public List<String> brokenLinks() {
    children();
    return brokenLinks;
  }

  /** Returns the children with a label, in a list that the caller may change. */
  public List<TreeNode> children(String label) {
    return new ArrayList<>(labelled(label));
  }

  /** Each of a base's thousands of zones asks it for its units, so the answer is kept. */
  private List<TreeNode> labelled(String label) {
    if (byLabel == null) {
      Map<String, List<TreeNode>> sorted = new HashMap<>();
      for (TreeNode child : children()) {
        sorted.computeIfAbsent(child.label(), unused -> new ArrayList<>(1)).add(child);
      }
      byLabel = sorted;
    }
    return byLabel.getOrDefault(label, List.of());
  }

  /** Returns the first child with a label. */
  public @Nullable TreeNode child(String label) {
    List<TreeNode> found = labelled(label);
    return found.isEmpty() ? null : found.get(0);
  }

  /** Returns a child by name, for the arrays that only their names tell apart. */
  public @Nullable TreeNode named(String childName) {
    for (TreeNode child : children()) {
      if (child.name.equalsIgnoreCase(childName)) {
        return child;
      }
    }
    return null;
  }

  /** Returns the text of the first child with a label, or an empty text. */
  public String textOf(String label) {
    TreeNode child = child(label);
    return child == null ? "" : child.text();
  }

  /** Returns what a link leads to, under the link's own name; any other node as it is. */
  public TreeNode followed() {
    if (link() == null) {
      return this;
    }
    try {
      if (followed == null) {
        TreeNode target = follow(new int[1]);
        followed = new TreeNode(target.file, target.stored, parent, name);
      }
      return followed;
    } catch (MeshException e) {
      throw e.at(path() + ": the link to " + link() + " cannot be followed");
    }
  }

  /** The array's one value counts the links followed so far, across all steps of all paths. */
  private TreeNode follow(int[] linkCount) {
    StoredNode.Target target = link();
    if (target == null) {
      return this;
    }
    if (++linkCount[0] > MAX_LINKS) {
      throw new BadInputException("the links form a cycle");
    }
    TreeNode at = file.linked(target.file()).root();
    for (String step : target.path().split("/", -1)) {
      if (!step.isEmpty()) {
        TreeNode child = at.storedChild(step);
        if (child == null) {
          throw new BadInputException("there is no node '" + step + "'");
        }
        at = child.follow(linkCount);
      }
    }
    return at;
  }

  /**
   * Returns the child with exactly this name, with a link left as it is. Each of a base's thousands
   * of zones may link to another, so names are looked up in a map.
   */
  public @Nullable TreeNode storedChild(String childName) {
    if (storedByName == null) {
      Map<String, TreeNode> byName = new HashMap<>();
      storedChildren().forEach(child -> byName.putIfAbsent(child.name, child));
      storedByName = byName;
    }
    return storedByName.get(childName);
  }

  /** Gives this node other data, in this view of the file alone. A copy of the tree has it too. */
  public void mend(StoredArray values) {
    data = values.as(path(), values.shape());
    markMended();
  }

  /** Adds a child in this view, or replaces the one of that name, and returns it. */
  public TreeNode mendChild(String childName, String label, @Nullable StoredArray values) {
    String code = values == null ? DataTypes.NO_DATA : DataTypes.codeOf(values, "");
    StoredNode held =
        new HeldNode(childName, label, code, values, List.of(), null, List.of(), false, version());
    TreeNode child = new TreeNode(file, held, this, childName);
    mendWithout(childName);
    storedChildren().add(child);
    return child;
  }

  /** Takes a child out of this view. */
  public void mendWithout(String childName) {
    storedChildren().removeIf(child -> child.name.equals(childName));
    children = null;
    byLabel = null;
    storedByName = null;
    brokenLinks.clear();
    markMended();
  }

  private void markMended() {
    for (TreeNode at = this; at != null; at = at.parent) {
      at.mended = true;
    }
  }

  /** Returns whether this node, or any below it, differs from what the file holds. */
  public boolean isMended() {
    return mended || (followed != null && followed.mended);
  }

  public boolean hasData() {
    return optionalData() != null;
  }

  /** Returns the data; its shape is the dimensions reversed. */
  public StoredArray data() {
    StoredArray array = optionalData();
    if (array == null) {
      throw fault("the node has no data");
    }
    return array;
  }

  private @Nullable StoredArray optionalData() {
    if (data == null) {
      StoredArray array = stored.data();
      data = array == null ? null : array.as(path(), array.shape());
    }
    return data;
  }

  /** Returns the dimensions in CGNS's order, the fastest first. */
  public long[] dimensions() {
    return reversed(data().shape());
  }

  /** Returns the data as text; a node without data gives an empty text. */
  public String text() {
    return hasData() ? Texts.decode(data().bytes()).strip() : "";
  }

  /** Returns the first integers, of which there must be so many. */
  public long[] integers(int count) {
    long[] values = new long[count];
    data().read(0, values, 0, count);
    return values;
  }

  /** Returns the first numbers, of which there must be so many. */
  public double[] reals(int count) {
    double[] values = new double[count];
    data().read(0, values, 0, 1, count);
    return values;
  }

  static long[] reversed(long[] values) {
    long[] reversed = new long[values.length];
    for (int at = 0; at < values.length; at++) {
      reversed[at] = values[values.length - 1 - at];
    }
    return reversed;
  }
}
