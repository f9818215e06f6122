package org.meshconv.cgns.rewrite;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;

/**
 * Brings up to date the nodes whose form a current CGNS library accepts only under an old stamp.
 */
final class ObsoleteNodes {
  private final TreeCopier copier;

  ObsoleteNodes(TreeCopier copier) {
    this.copier = copier;
  }

  /** Returns whether a node has one of the old forms. */
  static boolean isObsolete(TreeNode node) {
    boolean early = node.version() <= CgnsVersion.V1_27;
    return switch (node.label()) {
      case "CGNSBase_t" -> node.hasData() && node.data().count() == 1;
      case "Zone_t" ->
          early && node.hasData() && (hasTwoColumns(node) || node.storedChild("ZoneType") == null);
      case "FamilyName_t" -> early && !node.hasData();
      case "StructuredDonor_t", "UnstructuredDonor_t" -> true;
      case "BC_t" ->
          early
              || node.storedChild("ElementList") != null
              || node.storedChild("ElementRange") != null;
      default -> false;
    };
  }

  /** Adds the new form of a node that {@link #isObsolete}. */
  void addUpdated(TreeNode node, NewNode parent) {
    switch (node.label()) {
      case "CGNSBase_t" ->
          copier.copyChildren(
              node,
              parent
                  .add(node.name(), node.label())
                  .longs(new long[] {node.integers(1)[0], node.integers(1)[0]}));
      case "Zone_t" -> updateZone(node, parent.add(node.name(), node.label()));
      case "FamilyName_t" ->
          copier.copyChildren(node, parent.add("FamilyName", node.label()).text(node.name()));
      case "BC_t" -> updateBoundary(node, parent.add(node.name(), node.label()));
      default ->
          copier.copyChildren(
              node, parent); // The donor's lists now stand in the connection itself.
    }
  }

  /** In CGNS 1.05 a zone's size lacks the column for boundary nodes. */
  private static boolean hasTwoColumns(TreeNode zone) {
    return zone.dimensions().length == 2 && zone.dimensions()[1] == 2 && zone.dimensions()[0] <= 3;
  }

  private void updateZone(TreeNode node, NewNode copy) {
    if (hasTwoColumns(node)) {
      int rows = (int) node.dimensions()[0];
      copy.longs(Arrays.copyOf(node.integers(2 * rows), 3 * rows), rows, 3);
    } else {
      copier.copyData(node, copy);
    }
    if (node.storedChildren().stream().noneMatch(child -> child.label().equals("ZoneType_t"))) {
      copy.add("ZoneType", "ZoneType_t").text("Structured");
    }
    copier.copyChildren(node, copy);
  }

  /**
   * ElementList and ElementRange become PointList and PointRange, which need a location and two
   * dimensions.
   */
  private void updateBoundary(TreeNode node, NewNode copy) {
    copier.copyData(node, copy);
    PointSet set = PointSet.of(node);
    if (set == null) {
      copier.copyChildren(node, copy);
      return;
    }
    TreeNode zone = ancestor(node, "Zone_t");
    long indexDimension = zone == null ? 1 : indexDimension(zone);
    String location = set.location();
    if (set.namesElements() && (location.isEmpty() || location.equals("Vertex"))) {
      location = elementLocation(set, zone, ancestor(node, "CGNSBase_t"));
    }
    boolean located = false;
    for (TreeNode child : node.storedChildren()) {
      if (child.name().equals(set.node().name())) {
        NewNode points = copy.add(set.isRange() ? "PointRange" : "PointList", set.node().label());
        if (set.node().hasData()) {
          StoredArray values = set.node().data();
          copier.copyData(
              set.node(),
              values,
              points,
              values.count() % indexDimension == 0
                  ? new long[] {indexDimension, values.count() / indexDimension}
                  : set.node().dimensions());
        }
        copier.copyChildren(set.node(), points);
      } else if (child.followed().label().equals("GridLocation_t")) {
        copier.copyChildren(
            child.followed(), copy.add(child.name(), "GridLocation_t").text(location));
        located = true;
      } else {
        copier.copy(child, copy);
      }
    }
    if (!located && !location.isEmpty()) {
      copy.add("GridLocation", "GridLocation_t").text(location);
    }
  }

  private static long indexDimension(TreeNode zone) {
    long[] shape = zone.dimensions();
    return shape.length == 2 ? Math.max(1, shape[0]) : 1;
  }

  /**
   * The listed elements are sides of the cells, unless a surface mesh lists the cells themselves.
   */
  private static String elementLocation(
      PointSet set, @Nullable TreeNode zone, @Nullable TreeNode base) {
    long cellDimension = base == null ? 3 : base.integers(1)[0];
    if (zone != null && set.node().hasData() && set.node().data().count() > 0) {
      long number = Math.max(1, set.node().integers(1)[0]);
      for (TreeNode child : zone.children(Section.LABEL)) {
        Section section = Section.of(child);
        if (number >= section.first()
            && number - section.first() < section.count()
            && dimension(section, number - section.first()) == cellDimension) {
          return "CellCenter";
        }
      }
    }
    if (cellDimension == 3) {
      return "FaceCenter";
    }
    return cellDimension == 2 ? "EdgeCenter" : "Vertex";
  }

  private static int dimension(Section section, long index) {
    int code = section.code();
    if (code == ElementCodes.MIXED) {
      ElementCursor cursor = ElementCursor.over(section);
      while (cursor.index() < index && cursor.next()) {
        code = cursor.code();
      }
    }
    return switch (code) {
      case ElementCodes.NGON_N -> 2;
      case ElementCodes.NFACE_N -> 3;
      default -> ElementCodes.type(code).shape().dimension();
    };
  }

  private static @Nullable TreeNode ancestor(TreeNode node, String label) {
    TreeNode at = node.parent();
    while (at != null && !at.label().equals(label)) {
      at = at.parent();
    }
    return at;
  }
}
