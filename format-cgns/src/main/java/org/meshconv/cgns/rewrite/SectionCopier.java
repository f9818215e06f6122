package org.meshconv.cgns.rewrite;

import java.util.List;
import java.util.Objects;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.DataTypes;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.cgns.tree.StoredNode;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.io.Names;
import org.meshconv.spi.NoteCode;

/** Plans the copy of one section in the wanted layout. */
final class SectionCopier {
  private final Section section;
  private final TreeNode node;
  private final IndexLimits limits;
  private final boolean withOffsets;
  private final TreeCopier tree;

  SectionCopier(Section section, IndexLimits limits, boolean withOffsets, TreeCopier tree) {
    this.section = section;
    this.limits = limits;
    this.withOffsets = withOffsets;
    this.tree = tree;
    node = section.node();
  }

  /** Returns whether a section is not yet as a file with the goal's stamp must have it. */
  static boolean isOutdated(Section section, boolean withOffsets) {
    boolean oldCodes =
        section.node().integers(1)[0] != section.code()
            || (section.code() == ElementCodes.MIXED
                && section.node().file().version() / 100 == 30);
    return oldCodes
        || section.connectivity().shape().length > 1
        || (section.isVariable()
            && section.count() > 0
            && withOffsets != (section.offsets() != null));
  }

  /** Adds the section to its zone, and returns whether its layout changes. */
  boolean plan(NewNode zone) {
    List<SectionPart> runs = SectionPart.of(section);
    boolean changes =
        isOutdated(section, withOffsets) || runs.size() > 1 || runs.get(0).code != section.code();
    Names names = new Names(32);
    if (runs.size() > 1) {
      Objects.requireNonNull(node.parent())
          .storedChildren()
          .forEach(sibling -> names.claim(sibling.name()));
      tree.context()
          .report()
          .add(
              NoteCode.NODE_RESHAPED,
              node.path()
                  + " became "
                  + runs.size()
                  + " sections, because polygons can no longer stand in MIXED; the element numbers"
                  + " stay");
    }
    for (SectionPart run : runs) {
      NewNode copy =
          zone.add(run.start == 0 ? node.name() : names.claim(node.name()), Section.LABEL);
      long onBoundary = node.data().count() > 1 ? node.integers(2)[1] : 0;
      copy.longs(
          new long[] {
            run.code,
            runs.size() == 1 ? onBoundary : Math.max(0, Math.min(run.count, onBoundary - run.start))
          });
      tree.storageChanges().add(node);
      for (TreeNode child : node.storedChildren()) {
        tree.storageChanges().add(child);
        child(child, run, runs.size() == 1, changes, copy);
      }
    }
    tree.addJob(new ConnectivityCopier(section, runs, limits, withOffsets, tree.context()));
    return changes;
  }

  private void child(TreeNode child, SectionPart run, boolean whole, boolean changes, NewNode copy) {
    String name = child.name();
    StoredNode.Target link = child.link();
    boolean isConnectivity = name.equalsIgnoreCase(Section.CONNECTIVITY);
    boolean isOffsets = name.equalsIgnoreCase(Section.OFFSETS) && section.isVariable();
    if ((isConnectivity || isOffsets)
        && section.count() > 0
        && (link == null || changes || !tree.staysLink(child, link))) {
      if (link != null && changes) {
        tree.context()
            .report()
            .add(
                NoteCode.NODE_RESHAPED,
                child.path() + " was a link, and now holds its own rewritten data");
      }
      if (isConnectivity) {
        connectivity(child.followed(), run, copy);
      } else if (withOffsets) {
        NewNode array = copy.add(Section.OFFSETS, "DataArray_t");
        run.offsets = array.reserve(offsetType(child.followed().data(), run), run.count + 1);
        tree.children(child.followed(), array);
      }
    } else if (name.equals("ParentData") && section.count() > 0) {
      if (node.named("ParentElements") == null) {
        parents(child.followed(), "ParentElements", 0, run, copy);
        parents(child.followed(), "ParentElementsPosition", 2, run, copy);
      }
    } else if (!whole && name.startsWith("ParentElements")) {
      parents(child.followed(), name, 0, run, copy);
    } else if (!whole && child.followed().label().equals("IndexRange_t")) {
      copy.add(name, "IndexRange_t")
          .longs(
              new long[] {
                section.first() + run.start, section.first() + run.start + run.count - 1
              });
    } else if (!whole && child.label().equals("Rind_t")) {
      throw child.beyondLimit("a section with both polygons and rind elements cannot be rewritten");
    } else if (run.start == 0 && !(isOffsets && !withOffsets)) {
      tree.copy(child, copy);
    }
  }

  private void connectivity(TreeNode source, SectionPart run, NewNode copy) {
    if (withOffsets && section.isVariable() && section.offsets() == null) {
      run.offsets =
          copy.add(Section.OFFSETS, "DataArray_t")
              .reserve(offsetType(source.data(), run), run.count + 1);
    }
    NewNode array = copy.add(Section.CONNECTIVITY, "DataArray_t");
    run.connectivity =
        array.reserve(isNarrow(source.data()) ? "I4" : "I8", run.length(withOffsets));
    tree.children(source, array);
  }

  private String offsetType(StoredArray like, SectionPart run) {
    return isNarrow(like) && run.length(true) <= Integer.MAX_VALUE ? "I4" : "I8";
  }

  private static boolean isNarrow(StoredArray array) {
    return array.type().size() < 4
        || (array.type().size() == 4 && array.type().kind() == ValueType.Kind.SIGNED);
  }

  /** Copies a run's rows of two of the array's columns. */
  private void parents(TreeNode source, String name, int firstColumn, SectionPart run, NewNode copy) {
    StoredArray all = source.data();
    NewNode array = copy.add(name, "DataArray_t");
    ReservedArray region = array.reserve(DataTypes.codeOf(all, source.type()), run.count, 2);
    for (int column = 0; column < 2; column++) {
      tree.data(
          all.slice((firstColumn + column) * section.count() + run.start, run.count),
          region,
          column * run.count * all.type().size());
    }
    tree.children(source, array);
  }
}
