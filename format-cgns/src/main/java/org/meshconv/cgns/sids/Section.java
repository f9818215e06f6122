package org.meshconv.cgns.sids;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.model.MeshException;

/** An Elements_t node. Its layout follows from its content, never from the version stamp. */
public final class Section {
  public static final String LABEL = "Elements_t";
  public static final String CONNECTIVITY = "ElementConnectivity";
  public static final String OFFSETS = "ElementStartOffset";
  public static final String PARENTS = "ParentElements";
  public static final String POSITIONS = "ParentElementsPosition";

  /** Before CGNS 3.1.3, one array held the parents and then their positions. */
  public static final String OLD_PARENTS = "ParentData";

  /** The names of all arrays that describe the elements. */
  public static final List<String> ARRAYS =
      List.of(CONNECTIVITY, OFFSETS, PARENTS, POSITIONS, OLD_PARENTS);

  /** Element numbers end here, so that sums of them cannot overflow. */
  private static final long MAX_NUMBER = 1L << 60;

  private final TreeNode node;
  private final int code;
  private final long first;
  private final long count;
  private final StoredArray connectivity;
  private final @Nullable StoredArray offsets;

  /** How many elements at a section's start and at its end are rind, and so no part of the mesh. */
  public record Rind(long leading, long trailing) {}

  private Section(
      TreeNode node,
      int code,
      long first,
      long count,
      StoredArray connectivity,
      @Nullable StoredArray offsets) {
    this.node = node;
    this.code = code;
    this.first = first;
    this.count = count;
    this.connectivity = connectivity;
    this.offsets = offsets;
  }

  /**
   * Reads a section's type and range, and checks the lengths of its arrays but not their values.
   */
  public static Section of(TreeNode node) {
    long statedCode = node.integers(1)[0];
    int version = node.version();
    long code = ElementCodes.current(statedCode, version);
    TreeNode range = node.child("IndexRange_t");
    if (range == null) {
      throw node.fault("the section has no ElementRange");
    }
    long[] ends = range.integers(2);
    long count = ends[1] - ends[0] + 1;
    if (ends[0] < 0 || count < 0 || ends[1] > MAX_NUMBER) {
      throw range.fault("the range " + ends[0] + " to " + ends[1] + " is impossible");
    }
    if (!ElementCodes.isFixed(code) && !ElementCodes.isVariable(code)) {
      throw node.fault(
          "the element type " + statedCode + " is unknown in CGNS " + CgnsVersion.number(version));
    }
    TreeNode values = node.named(CONNECTIVITY);
    if (count > 0 && values == null) {
      throw node.fault("the section has no " + CONNECTIVITY);
    }
    StoredArray connectivity =
        values == null || (count == 0 && !values.hasData())
            ? range.data().slice(0, 0)
            : values.data();
    TreeNode starts = node.named(OFFSETS);
    StoredArray offsets =
        starts != null && ElementCodes.isVariable(code) && count > 0 ? starts.data() : null;
    Section section = new Section(node, (int) code, ends[0], count, connectivity, offsets);
    section.requireFittingLengths();
    return section;
  }

  private void requireFittingLengths() {
    if (offsets != null && offsets.count() != count + 1) {
      throw offsets.fault(
          "it has "
              + offsets.count()
              + " values, but the section's "
              + count
              + " elements need "
              + (count + 1));
    }
    long width = isVariable() ? 1 : ElementCodes.type(code).nodeCount();
    if (count > connectivity.count() / width
        || (!isVariable() && count > 0 && connectivity.count() != count * width)) {
      throw connectivity.fault(
          "its "
              + connectivity.count()
              + " values do not make the "
              + count
              + " elements of the section's range");
    }
  }

  /** Returns the sections of a zone. */
  public static List<Section> allOf(TreeNode zone) {
    List<Section> sections = new ArrayList<>();
    for (TreeNode node : zone.children(LABEL)) {
      sections.add(of(node));
    }
    return sections;
  }

  public TreeNode node() {
    return node;
  }

  /** Returns the element type, as today's code. */
  public int code() {
    return code;
  }

  /** Returns whether this is a MIXED, NGON_n or NFACE_n section. */
  public boolean isVariable() {
    return ElementCodes.isVariable(code);
  }

  /** Returns the number of the first element. */
  public long first() {
    return first;
  }

  public long count() {
    return count;
  }

  public StoredArray connectivity() {
    return connectivity;
  }

  /** Returns the offsets, or null for the interlaced layout and for fixed types. */
  public @Nullable StoredArray offsets() {
    return offsets;
  }

  /** Returns the array whose first two columns are the elements' parents, if there is one. */
  public @Nullable TreeNode parents() {
    TreeNode parents = node.named(PARENTS);
    return parents == null ? node.named(OLD_PARENTS) : parents;
  }

  /**
   * Returns whether the faces are given only by their parents and their places in those, with zeros
   * for their nodes.
   */
  public boolean lacksNodes() {
    long firstNode = code == ElementCodes.MIXED ? 1 : 0;
    boolean located = node.named(POSITIONS) != null || node.named(OLD_PARENTS) != null;
    return located
        && parents() != null
        && (!isVariable() || code == ElementCodes.MIXED)
        && count > 0
        && connectivity.count() > firstNode
        && connectivity.slice(firstNode, 1).longs()[0] == 0;
  }

  /** Returns whether this is an NGON_n section of edges, as some programs describe surfaces. */
  public boolean holdsEdges() {
    if (code != ElementCodes.NGON_N || count == 0) {
      return false;
    }
    ElementCursor cursor = ElementCursor.over(this);
    return cursor.next() && cursor.size() == 2;
  }

  public Rind rind() {
    TreeNode rind = node.child("Rind_t");
    long[] planes = rind == null ? new long[2] : rind.integers(2);
    if (planes[0] < 0 || planes[1] < 0 || planes[0] > count - planes[1]) {
      throw node.fault("it has more rind elements than elements");
    }
    return new Rind(planes[0], planes[1]);
  }

  /** Returns an error that names an element, by its place in the section. */
  public MeshException fault(long index, String cause) {
    return node.fault("element " + (first + index) + ": " + cause);
  }
}
