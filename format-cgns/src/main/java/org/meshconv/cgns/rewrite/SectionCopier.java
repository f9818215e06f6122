package org.meshconv.cgns.rewrite;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.DataTypes;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.io.Names;
import org.meshconv.spi.NoteCode;

/** Plans the copy of one section in the wanted layout. */
final class SectionCopier {
  /** ParentData has two columns of parents, and from this one on two of their sides. */
  private static final int POSITION_COLUMN = 2;

  private final Section section;
  private final TreeNode node;
  private final IndexLimits limits;
  private final boolean withOffsets;
  private final TreeCopier copier;

  SectionCopier(Section section, IndexLimits limits, boolean withOffsets, TreeCopier copier) {
    this.section = section;
    this.limits = limits;
    this.withOffsets = withOffsets;
    this.copier = copier;
    node = section.node();
  }

  /** Returns whether a section is not yet as a file with the new stamp must have it. */
  static boolean isOutdated(Section section, boolean withOffsets) {
    boolean oldCodes =
        section.node().integers(1)[0] != section.code()
            || (section.code() == ElementCodes.MIXED
                && ElementCodes.isShifted(section.node().version()));
    return oldCodes
        || section.connectivity().shape().length > 1
        || (section.isVariable()
            && section.count() > 0
            && withOffsets != (section.offsets() != null));
  }

  /** Adds the section to its zone, and returns whether its layout changes. */
  boolean addTo(NewNode zone) {
    List<SectionPart> parts = SectionPart.of(section);
    boolean split = parts.size() > 1;
    boolean changes =
        isOutdated(section, withOffsets) || split || parts.get(0).code() != section.code();
    Names names = new Names(StoredNode.MAX_NAME_BYTES);
    if (split) {
      Objects.requireNonNull(node.parent())
          .storedChildren()
          .forEach(sibling -> names.claim(sibling.name()));
      reportReshaped(
          node.path()
              + " became "
              + parts.size()
              + " sections, because polygons can no longer stand in MIXED; the element numbers"
              + " stay");
    }
    List<OutputSection> outputs = new ArrayList<>();
    List<NewNode> copies = new ArrayList<>();
    for (SectionPart part : parts) {
      NewNode copy =
          zone.add(part.start() == 0 ? node.name() : names.claim(node.name()), Section.LABEL);
      // The second value says how many of the first elements lie on the boundary.
      long onBoundary = node.data().count() > 1 ? node.integers(2)[1] : 0;
      if (split) {
        onBoundary = Math.max(0, Math.min(part.count(), onBoundary - part.start()));
      }
      copy.longs(new long[] {part.code(), onBoundary});
      OutputSection output = new OutputSection(part);
      copier.storageChanges().add(node);
      for (TreeNode child : node.storedChildren()) {
        copier.storageChanges().add(child);
        if (isStreamed(child, changes)) {
          reserveStreamed(child, output, changes, copy);
        } else {
          copyChild(child, part, split, copy);
        }
      }
      outputs.add(output);
      copies.add(copy);
    }
    copies
        .get(0)
        .fillWith(new ConnectivityCopier(section, outputs, limits, withOffsets, copier.context()));
    return changes;
  }

  private void reportReshaped(String message) {
    copier.context().report().add(NoteCode.NODE_RESHAPED, message);
  }

  private static boolean isConnectivity(TreeNode child) {
    return child.name().equalsIgnoreCase(Section.CONNECTIVITY);
  }

  private boolean isOffsets(TreeNode child) {
    return child.name().equalsIgnoreCase(Section.OFFSETS) && section.isVariable();
  }

  /** Returns whether a child is an array that {@link ConnectivityCopier} writes anew. */
  private boolean isStreamed(TreeNode child, boolean changes) {
    StoredNode.Target link = child.link();
    return (isConnectivity(child) || isOffsets(child))
        && section.count() > 0
        && (link == null || changes || !copier.staysLink(child, link));
  }

  private void reserveStreamed(
      TreeNode child, OutputSection output, boolean changes, NewNode copy) {
    if (child.link() != null && changes) {
      reportReshaped(child.path() + " was a link, and now holds its own rewritten data");
    }
    if (isConnectivity(child)) {
      reserveConnectivity(child.followed(), output, copy);
    } else if (withOffsets) {
      NewNode array = copy.add(Section.OFFSETS, "DataArray_t");
      output.offsets =
          array.reserve(offsetType(child.followed().data(), output.part), output.part.count() + 1);
      copier.copyChildren(child.followed(), array);
    }
  }

  /** Each part of a split section gets its own range and parents; the first gets all else. */
  private void copyChild(TreeNode child, SectionPart part, boolean split, NewNode copy) {
    String name = child.name();
    if (name.equals("ParentData") && section.count() > 0) {
      if (node.named("ParentElements") == null) {
        copyParents(child.followed(), "ParentElements", 0, part, copy);
        copyParents(child.followed(), "ParentElementsPosition", POSITION_COLUMN, part, copy);
      }
    } else if (split && name.startsWith("ParentElements")) {
      copyParents(child.followed(), name, 0, part, copy);
    } else if (split && child.followed().label().equals("IndexRange_t")) {
      long first = section.first() + part.start();
      copy.add(name, "IndexRange_t").longs(new long[] {first, first + part.count() - 1});
    } else if (split && child.label().equals("Rind_t")) {
      throw child.beyondLimit("a section with both polygons and rind elements cannot be rewritten");
    } else if (part.start() == 0 && (withOffsets || !isOffsets(child))) {
      copier.copy(child, copy);
    }
  }

  private void reserveConnectivity(TreeNode source, OutputSection output, NewNode copy) {
    SectionPart part = output.part;
    if (withOffsets && section.isVariable() && section.offsets() == null) {
      output.offsets =
          copy.add(Section.OFFSETS, "DataArray_t")
              .reserve(offsetType(source.data(), part), part.count() + 1);
    }
    NewNode array = copy.add(Section.CONNECTIVITY, "DataArray_t");
    output.connectivity =
        array.reserve(isNarrow(source.data()) ? "I4" : "I8", part.connectivityLength(withOffsets));
    copier.copyChildren(source, array);
  }

  private String offsetType(StoredArray like, SectionPart part) {
    return isNarrow(like) && part.connectivityLength(true) <= Integer.MAX_VALUE ? "I4" : "I8";
  }

  /** Returns whether every value of an array's type fits into I4. */
  private static boolean isNarrow(StoredArray array) {
    return array.type().size() < Integer.BYTES
        || (array.type().size() == Integer.BYTES && array.type().kind() == ValueType.Kind.SIGNED);
  }

  /** Copies a part's rows of two of the array's columns. */
  private void copyParents(
      TreeNode source, String name, int firstColumn, SectionPart part, NewNode copy) {
    StoredArray all = source.data();
    NewNode array = copy.add(name, "DataArray_t");
    array.reserve(DataTypes.codeOf(all, source.type()), part.count(), 2);
    for (int column = 0; column < 2; column++) {
      array.fillFrom(
          all.slice((firstColumn + column) * section.count() + part.start(), part.count()),
          column * part.count() * all.type().size());
    }
    copier.copyChildren(source, array);
  }
}
