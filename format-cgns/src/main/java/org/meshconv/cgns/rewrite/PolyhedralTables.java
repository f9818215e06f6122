package org.meshconv.cgns.rewrite;

import java.util.List;
import org.meshconv.cgns.read.BaseReader;
import org.meshconv.cgns.repair.CellsFromParents;
import org.meshconv.cgns.repair.ParentsFromCells;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * Completes what a file says of its polyhedra: the faces of each cell, and the cells of each face.
 * Each zone is read into memory for that, since a table's signs are checked against the geometry.
 */
final class PolyhedralTables {
  private PolyhedralTables() {}

  static void complete(TreeNode root, RewriteOptions options, Context context) {
    int sections = 0;
    for (TreeNode base : root.children("CGNSBase_t")) {
      CellsFromParents cells = new CellsFromParents();
      for (TreeNode zone : base.children("Zone_t")) {
        List<Section> own = Section.allOf(zone);
        boolean hasCells = has(ElementCodes.NFACE_N, own);
        if (options.addCells() && !hasCells && has(ElementCodes.NGON_N, own)) {
          BaseReader.mendElements(base, zone, cells, context);
          sections += zone.children(Section.LABEL).size() - own.size();
        } else if (options.addParents() && hasCells && lacksParents(own)) {
          BaseReader.mendElements(base, zone, cells, context);
          sections += ParentsFromCells.addTo(zone, context.report());
        }
      }
      cells.mendDonors(base);
    }
    context
        .report()
        .add(
            NoteCode.SECTIONS_REWRITTEN,
            sections == 0
                ? "no zone lacks a table that its other sections give"
                : "added " + Phrases.count(sections, "table") + " of cells or of parents");
  }

  private static boolean has(int code, List<Section> sections) {
    return sections.stream().anyMatch(section -> section.code() == code);
  }

  private static boolean lacksParents(List<Section> sections) {
    return sections.stream()
        .anyMatch(section -> section.code() != ElementCodes.NFACE_N && section.parents() == null);
  }
}
