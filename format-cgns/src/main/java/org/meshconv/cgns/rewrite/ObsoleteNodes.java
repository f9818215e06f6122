package org.meshconv.cgns.rewrite;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.PointSet;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.ElementCursor;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.hdf5.StoredArray;

/**
 * Brings up to date the nodes whose form a current CGNS library accepts only under an old stamp.
 */
final class ObsoleteNodes {
  private final TreeCopier tree;

  ObsoleteNodes(TreeCopier tree) {
    this.tree = tree;
  }

  /** Returns whether a node has one of the old forms. */
  static boolean isOld(TreeNode node) {
    boolean early = node.file().version() <= 1270;
    return switch (node.label()) {
      case "CGNSBase_t" -> node.hasData() && node.data().count() == 1;
      case "Zone_t" ->
          early && node.hasData() && (hasTwoColumns(node) || stored(node, "ZoneType") == null);
      case "FamilyName_t" -> early && !node.hasData();
      case "StructuredDonor_t", "UnstructuredDonor_t" -> true;
      case "BC_t" ->
          early || stored(node, "ElementList") != null || stored(node, "ElementRange") != null;
      default -> false;
    };
  }

  /** Plans the node's new form, or returns false if it has none. */
  boolean update(TreeNode node, NewNode parent) {
    if (!isOld(node)) {
      return false;
    }
    switch (node.label()) {
      case "CGNSBase_t" ->
          tree.children(
              node,
              parent
                  .add(node.name(), node.label())
                  .longs(new long[] {node.integers(1)[0], node.integers(1)[0]}));
      case "Zone_t" -> zone(node, parent.add(node.name(), node.label()));
      case "FamilyName_t" ->
          tree.children(node, parent.add("FamilyName", node.label()).text(node.name()));
      case "BC_t" -> boundary(node, parent.add(node.name(), node.label()));
      default ->
          tree.children(node, parent); // The donor's lists now stand in the connection itself.
    }
    return true;
  }

  private static boolean hasTwoColumns(TreeNode zone) {
    return zone.dimensions().length == 2 && zone.dimensions()[1] == 2 && zone.dimensions()[0] <= 3;
  }

  private void zone(TreeNode node, NewNode copy) {
    if (hasTwoColumns(node)) {
      int rows = (int) node.dimensions()[0];
      copy.longs(Arrays.copyOf(node.integers(2 * rows), 3 * rows), rows, 3);
    } else {
      tree.data(node, copy);
    }
    if (node.storedChildren().stream().noneMatch(child -> child.label().equals("ZoneType_t"))) {
      copy.add("ZoneType", "ZoneType_t").text("Structured");
    }
    tree.children(node, copy);
  }

  private void boundary(TreeNode node, NewNode copy) {
    tree.data(node, copy);
    PointSet set = PointSet.of(node, false);
    if (set == null) {
      tree.children(node, copy);
      return;
    }
    TreeNode zone = ancestor(node, "Zone_t");
    long indexDimension =
        zone == null ? 1 : Math.max(1, zone.dimensions().length == 2 ? zone.dimensions()[0] : 1);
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
          tree.data(
              set.node(),
              values,
              points,
              values.count() % indexDimension == 0
                  ? new long[] {indexDimension, values.count() / indexDimension}
                  : set.node().dimensions());
        }
        tree.children(set.node(), points);
      } else if (child.followed().label().equals("GridLocation_t")) {
        tree.children(child.followed(), copy.add(child.name(), "GridLocation_t").text(location));
        located = true;
      } else {
        tree.copy(child, copy);
      }
    }
    if (!located && !location.isEmpty()) {
      copy.add("GridLocation", "GridLocation_t").text(location);
    }
  }

  /**
   * The listed elements are sides of the cells, unless a surface mesh lists the cells themselves.
   */
  private static String elementLocation(PointSet set, @Nullable TreeNode zone, @Nullable TreeNode base) {
    long cellDimension = base == null ? 3 : base.integers(1)[0];
    if (zone != null && set.node().hasData() && set.node().data().count() > 0) {
      long number = Math.max(1, set.node().integers(1)[0]);
      for (TreeNode child : zone.children(Section.LABEL)) {
        Section section = new Section(child);
        if (number >= section.first()
            && number - section.first() < section.count()
            && dimension(section, number - section.first()) == cellDimension) {
          return "CellCenter";
        }
      }
    }
    return cellDimension == 3 ? "FaceCenter" : cellDimension == 2 ? "EdgeCenter" : "Vertex";
  }

  private static int dimension(Section section, long index) {
    int code = section.code();
    if (code == ElementCodes.MIXED) {
      ElementCursor cursor = new ElementCursor(section);
      while (cursor.index() < index && cursor.next()) {
        code = cursor.code();
      }
    }
    return code == ElementCodes.NGON_N
        ? 2
        : code == ElementCodes.NFACE_N ? 3 : ElementCodes.type(code).shape().dimension();
  }

  private static @Nullable TreeNode stored(TreeNode node, String name) {
    return node.storedChildren().stream()
        .filter(child -> child.name().equals(name))
        .findFirst()
        .orElse(null);
  }

  private static @Nullable TreeNode ancestor(TreeNode node, String label) {
    TreeNode at = node.parent();
    while (at != null && !at.label().equals(label)) {
      at = at.parent();
    }
    return at;
  }
}
