package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * What coarsening and agglomeration share: a structured mesh whose groups and patches are all boxes
 * of indices, which must end on the grid lines that are kept.
 */
final class GridBoxes {
  private GridBoxes() {}

  /**
   * Returns a mesh of structured zones without its fields, and with every selection as boxes.
   *
   * @throws BadInputException if a zone is not structured
   */
  static Mesh boxed(Mesh mesh, Report report) {
    for (Zone zone : mesh.zones()) {
      if (!(zone instanceof StructuredZone)) {
        throw new BadInputException(
            "only structured zones can be coarsened or agglomerated, and zone '"
                + zone.name()
                + "' is none");
      }
    }
    if (!mesh.fields().isEmpty()) {
      report.add(NoteCode.FIELDS_DROPPED, "the fields, whose nodes and cells are not kept");
    }
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      if (link instanceof Link.Nodes pairs) {
        links.addAll(patches(mesh, link, pairs.here(), pairs.donor().zone()));
      } else if (link instanceof Link.Patch patch) {
        links.addAll(patches(mesh, link, patch.here(), patch.donor()));
      } else {
        links.add(link);
      }
    }
    List<Group> groups = new ArrayList<>();
    for (Group group : mesh.groups()) {
      List<Selection> parts = new ArrayList<>();
      for (Selection part : group.parts()) {
        parts.addAll(boxes(mesh, part, group.isBoundary()));
      }
      groups.add(group.withParts(parts));
    }
    return new Mesh(mesh.zones(), groups, links, List.of(), mesh.attachments());
  }

  private static List<Link.Patch> patches(Mesh mesh, Link link, Selection here, int donor) {
    return boxes(mesh, here, true).stream()
        .map(box -> new Link.Patch(link.name(), box, donor, link.motion()))
        .toList();
  }

  /** In a boundary or a patch, nodes stand for the faces between them. */
  private static List<Selection.Box> boxes(Mesh mesh, Selection part, boolean nodesMeanFaces) {
    StructuredZone grid = (StructuredZone) mesh.zones().get(part.zone());
    if (part instanceof Selection.Nodes listed) {
      if (nodesMeanFaces) {
        return Grids.between(part.zone(), grid, listed.nodes());
      }
      return Arrays.stream(listed.nodes().toArray())
          .mapToObj(node -> Grids.place(grid.size(), node))
          .map(at -> new Selection.Box(part.zone(), at, at, 0, false))
          .toList();
    } else if (part instanceof Selection.Elements cells) {
      return Grids.cover(part.zone(), grid, IntList.of(cells.elements()), -1);
    } else if (part instanceof Selection.Sides sides) {
      return Grids.boxes(part.zone(), grid, sides.elements(), sides.sides());
    }
    return List.of((Selection.Box) part);
  }

  /**
   * Refuses zones, boundary patches and interfaces whose ends are not on a kept grid line.
   *
   * @param steps for each zone, the cells from one kept line to the next along each index
   */
  static void requireDivisible(Mesh boxed, List<Index> steps) {
    for (int zone = 0; zone < steps.size(); zone++) {
      Index last = Grids.last(((StructuredZone) boxed.zones().get(zone)).size());
      requireKept(boxed, steps, zone, last, "its size");
    }
    for (Group group : boxed.groups()) {
      for (Selection part : group.parts()) {
        requireKept(boxed, steps, (Selection.Box) part, "a patch of '" + group.name() + "'");
      }
    }
    for (Link link : boxed.links()) {
      String what = "connection '" + link.name() + "'";
      if (link instanceof Link.Patch patch) {
        requireKept(boxed, steps, (Selection.Box) patch.here(), what);
      } else if (link instanceof Link.Blocks patch) {
        for (Index end : List.of(patch.begin(), patch.end())) {
          requireKept(boxed, steps, patch.zone(), end, what);
          requireKept(boxed, steps, patch.donor(), patch.image(end), what);
        }
      }
    }
  }

  private static void requireKept(Mesh mesh, List<Index> steps, Selection.Box box, String what) {
    requireKept(mesh, steps, box.zone(), box.low(), what);
    requireKept(mesh, steps, box.zone(), box.high(), what);
  }

  private static void requireKept(Mesh mesh, List<Index> steps, int zone, Index node, String what) {
    for (int axis = 0; axis < 3; axis++) {
      int step = steps.get(zone).get(axis);
      if (node.get(axis) % step != 0) {
        throw new BadInputException(
            "zone '"
                + mesh.zones().get(zone).name()
                + "': "
                + what
                + " ends after "
                + Phrases.count(node.get(axis), "cell")
                + " along "
                + "ijk".charAt(axis)
                + ", which is no multiple of "
                + step);
      }
    }
  }
}
