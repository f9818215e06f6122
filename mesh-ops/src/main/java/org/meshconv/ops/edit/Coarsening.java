package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.model.BadInputException;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/** Keeps every n-th grid line of structured zones. */
public final class Coarsening {
  private static final int MAX_STEP = 1 << 20;

  /** An index runs along z if the cosine of its first edge's angle to that axis exceeds this. */
  private static final double ALONG_Z = 0.99;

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
    if (step < 1 || stepZ < 1 || (long) step * stepZ > MAX_STEP) {
      throw new BadInputException("a step between grid lines must be 1 to " + MAX_STEP);
    } else if (step == 1 && stepZ == 1) {
      return source;
    }
    Mesh mesh = GridBoxes.boxed(source, context.report());
    List<Index> steps = new ArrayList<>();
    for (Zone zone : mesh.zones()) {
      int[] own = {1, 1, 1};
      Arrays.fill(own, 0, zone.dimension(), step);
      if (stepZ > 1) {
        own[axisAlongZ((StructuredZone) zone)] *= stepZ;
      }
      steps.add(Index.of(own));
    }
    GridBoxes.requireDivisible(mesh, steps);
    return new Coarsening(mesh, steps).coarsen();
  }

  private static int axisAlongZ(StructuredZone grid) {
    for (int axis = 0; axis < grid.dimension(); axis++) {
      Index end = Grids.with(new Index(0, 0, 0), axis, 1);
      if (Math.abs(grid.point(end.i(), end.j(), end.k()).minus(grid.point(0, 0, 0)).unit().z())
          > ALONG_Z) {
        return axis;
      }
    }
    throw new BadInputException(
        "zone '"
            + grid.name()
            + "' has no index that runs along z, so it cannot take a step of its own there");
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
    List<Link> links = mesh.links().stream().map(this::divided).toList();
    return new Mesh(
        zones,
        mesh.groups().stream()
            .map(group -> group.withParts(group.parts().stream().map(this::divided).toList()))
            .toList(),
        links,
        List.of(),
        mesh.attachments());
  }

  private Link divided(Link link) {
    if (link instanceof Link.Blocks patch) {
      return new Link.Blocks(
          link.name(),
          patch.zone(),
          divided(patch.zone(), patch.begin()),
          divided(patch.zone(), patch.end()),
          patch.donor(),
          divided(patch.donor(), patch.donorBegin()),
          patch.transform(),
          link.motion());
    } else if (link instanceof Link.Patch patch) {
      return new Link.Patch(link.name(), divided(patch.here()), patch.donor(), link.motion());
    }
    return link;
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
