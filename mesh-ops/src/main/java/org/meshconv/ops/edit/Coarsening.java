package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Keeps every n-th grid line of structured zones. */
public final class Coarsening {
  private final Mesh mesh;
  private final List<Index> steps;

  private Coarsening(Mesh mesh, List<Index> steps) {
    this.mesh = mesh;
    this.steps = steps;
  }

  /**
   * Returns the coarser mesh, which is still structured.
   *
   * @param stepZ a further factor along the index of each zone that runs along z
   */
  public static Mesh of(Mesh source, int step, int stepZ, Context context) {
    if (step < 1 || stepZ < 1 || (long) step * stepZ > 1 << 20) {
      throw new BadInputException("a step between grid lines must be 1 to " + (1 << 20));
    } else if (step == 1 && stepZ == 1) {
      return source;
    }
    Mesh mesh = boxed(source, context.report());
    List<Index> steps = new ArrayList<>();
    for (Zone zone : mesh.zones()) {
      int along = stepZ == 1 ? -1 : axisAlongZ((StructuredZone) zone);
      steps.add(
          Index.of(
              IntStream.range(0, 3)
                  .map(axis -> axis >= zone.dimension() ? 1 : axis == along ? step * stepZ : step)
                  .toArray()));
    }
    requireDivisible(mesh, steps);
    return new Coarsening(mesh, steps).coarsen();
  }

  /** Returns a mesh of structured zones without its fields, and with its boundaries as boxes. */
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
      Selection here =
          link instanceof Link.Nodes pairs
              ? pairs.here()
              : link instanceof Link.Patch patch ? patch.here() : null;
      links.addAll(
          here == null
              ? List.of(link)
              : boxes(mesh, here, true).stream()
                  .map(
                      box ->
                          new Link.Patch(link.name(), box, Selections.ends(link)[1], link.motion()))
                  .toList());
    }
    List<Group> groups =
        mesh.groups().stream()
            .map(
                group ->
                    group.withParts(
                        group.parts().stream()
                            .flatMap(part -> boxes(mesh, part, group.isBoundary()).stream())
                            .toList()))
            .toList();
    return new Mesh(mesh.zones(), groups, links, List.of(), mesh.attachments());
  }

  private static List<Selection> boxes(Mesh mesh, Selection part, boolean bounds) {
    StructuredZone grid = (StructuredZone) mesh.zones().get(part.zone());
    if (part instanceof Selection.Nodes listed) {
      return List.copyOf(
          bounds
              ? Grids.between(part.zone(), grid, listed.nodes())
              : Arrays.stream(listed.nodes().toArray())
                  .mapToObj(node -> Grids.place(grid.size(), node))
                  .map(at -> new Selection.Box(part.zone(), at, at, 0, false))
                  .toList());
    } else if (part instanceof Selection.Elements cells) {
      return List.copyOf(
          Grids.cover(part.zone(), grid, IntList.of(cells.elements().toArray()), -1));
    }
    return part instanceof Selection.Sides sides
        ? List.copyOf(Grids.boxes(part.zone(), grid, sides.elements(), sides.sides()))
        : List.of(part);
  }

  private static int axisAlongZ(StructuredZone grid) {
    for (int axis = 0; axis < grid.dimension(); axis++) {
      Index end = Grids.with(new Index(0, 0, 0), axis, 1);
      if (Math.abs(grid.point(end.i(), end.j(), end.k()).minus(grid.point(0, 0, 0)).unit().z())
          > 0.99) {
        return axis;
      }
    }
    throw new BadInputException(
        "zone '"
            + grid.name()
            + "' has no index that runs along z, so it cannot take a step of its own there");
  }

  /** Refuses zones, boundary patches and interfaces whose ends are not on a kept grid line. */
  static void requireDivisible(Mesh boxed, List<Index> steps) {
    for (int zone = 0; zone < steps.size(); zone++) {
      require(
          boxed,
          steps,
          zone,
          Grids.last(((StructuredZone) boxed.zones().get(zone)).size()),
          "its size");
    }
    BiConsumer<Selection, String> check =
        (part, what) -> {
          require(boxed, steps, part.zone(), ((Selection.Box) part).low(), what);
          require(boxed, steps, part.zone(), ((Selection.Box) part).high(), what);
        };
    boxed
        .groups()
        .forEach(
            group ->
                group
                    .parts()
                    .forEach(part -> check.accept(part, "a patch of '" + group.name() + "'")));
    for (Link link : boxed.links()) {
      if (link instanceof Link.Patch patch) {
        check.accept(patch.here(), "connection '" + link.name() + "'");
      } else if (link instanceof Link.Blocks patch) {
        List.of(patch.begin(), patch.end())
            .forEach(
                end -> {
                  require(boxed, steps, patch.zone(), end, "connection '" + link.name() + "'");
                  require(
                      boxed,
                      steps,
                      patch.donor(),
                      patch.image(end),
                      "connection '" + link.name() + "'");
                });
      }
    }
  }

  private static void require(Mesh mesh, List<Index> steps, int zone, Index node, String what) {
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

  private Mesh coarsen() {
    List<Zone> zones = new ArrayList<>();
    for (Zone zone : mesh.zones()) {
      StructuredZone grid = (StructuredZone) zone;
      Index step = steps.get(zones.size());
      Index last = divided(zones.size(), Grids.last(grid.size()));
      Index size = new Index(last.i() + 1, last.j() + 1, last.k() + 1);
      double[] xyz = new double[Sizes.array(3 * size.product(), "coordinates")];
      Grids.each(
          new Index(0, 0, 0),
          last,
          (i, j, k) ->
              grid.point(i * step.i(), j * step.j(), k * step.k())
                  .store(xyz, size.offset(i, j, k)));
      zones.add(new CurvilinearZone(zone.name(), size, Points.adopt(xyz)));
    }
    List<Link> links =
        mesh.links().stream()
            .map(
                link ->
                    link instanceof Link.Blocks patch
                        ? new Link.Blocks(
                            link.name(),
                            patch.zone(),
                            divided(patch.zone(), patch.begin()),
                            divided(patch.zone(), patch.end()),
                            patch.donor(),
                            divided(patch.donor(), patch.donorBegin()),
                            patch.transform(),
                            link.motion())
                        : link instanceof Link.Patch patch
                            ? new Link.Patch(
                                link.name(), divided(patch.here()), patch.donor(), link.motion())
                            : link)
            .toList();
    return new Mesh(
        zones,
        mesh.groups().stream()
            .map(group -> group.withParts(group.parts().stream().map(this::divided).toList()))
            .toList(),
        links,
        List.of(),
        mesh.attachments());
  }

  private Selection divided(Selection part) {
    Selection.Box box = (Selection.Box) part;
    return new Selection.Box(
        box.zone(),
        divided(box.zone(), box.low()),
        divided(box.zone(), box.high()),
        box.dimension(),
        box.reversed());
  }

  private Index divided(int zone, Index node) {
    return new Index(
        node.i() / steps.get(zone).i(),
        node.j() / steps.get(zone).j(),
        node.k() / steps.get(zone).k());
  }
}
