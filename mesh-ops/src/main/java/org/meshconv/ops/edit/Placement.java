package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.CurvilinearZone;
import org.meshconv.model.Doubles;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.flat.Companion;

/** Scales and shifts a mesh, keeping its structure and its periodicity. */
public final class Placement {
  private Placement() {}

  /** Returns the mesh with every position multiplied by the scale, and then shifted. */
  public static Mesh of(Mesh mesh, double scale, Vector shift) {
    if (scale == 0 || !Double.isFinite(scale + shift.length())) {
      throw new BadInputException("the scale must be finite and not 0, and the shift finite");
    } else if (scale == 1 && shift.length() == 0) {
      return mesh;
    }
    List<Zone> zones = new ArrayList<>();
    for (Zone zone : mesh.zones()) {
      if (zone instanceof CartesianZone grid) {
        zones.add(
            new CartesianZone(
                zone.name(),
                axis(grid.x(), scale, shift.x()),
                axis(grid.y(), scale, shift.y()),
                axis(grid.z(), scale, shift.z())));
      } else if (zone instanceof CurvilinearZone grid) {
        zones.add(
            new CurvilinearZone(zone.name(), grid.size(), points(grid.points(), scale, shift)));
      } else if (zone instanceof UnstructuredZone listed) {
        zones.add(
            new UnstructuredZone(
                zone.name(),
                points(listed.points(), scale, shift),
                scale > 0
                    ? listed.blocks()
                    : listed.blocks().stream().map(Placement::insideOut).toList()));
      }
    }
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      links.add(placed(link, scale, shift));
    }
    Mesh placed = new Mesh(zones, mesh.groups(), links, mesh.fields(), mesh.attachments());
    return Companion.updated(placed, companion -> companion.placed(mesh, placed, scale, shift));
  }

  /** Returns a link as it is in the scaled and shifted mesh. */
  public static Link placed(Link link, double scale, Vector shift) {
    Motion motion = link.motion();
    if (motion == null) {
      return link;
    }
    Vector centre = motion.isTranslation() ? Vector.ZERO : motion.centre().times(scale).plus(shift);
    return withMotion(link, new Motion(centre, motion.angles(), motion.translation().times(scale)));
  }

  /** Returns a link with another motion. */
  public static Link withMotion(Link link, Motion motion) {
    if (link instanceof Link.Blocks patch) {
      return new Link.Blocks(
          link.name(),
          patch.zone(),
          patch.begin(),
          patch.end(),
          patch.donor(),
          patch.donorBegin(),
          patch.transform(),
          motion);
    } else if (link instanceof Link.Nodes pairs) {
      return new Link.Nodes(link.name(), pairs.here(), pairs.donor(), motion);
    }
    return link instanceof Link.Patch patch
        ? new Link.Patch(link.name(), patch.here(), patch.donor(), motion)
        : new Link.Periodic(link.name(), ((Link.Periodic) link).donor(), motion);
  }

  /** A negative scale mirrors the mesh, so the faces of polyhedra change their signs. */
  private static Block insideOut(Block block) {
    return block instanceof PolyhedronBlock polyhedra
        ? new PolyhedronBlock(
            block.name(),
            polyhedra.offsets(),
            polyhedra.faces().map(face -> ~face),
            block.numbering())
        : block;
  }

  private static Doubles axis(Doubles lines, double scale, double shift) {
    return Doubles.adopt(
        Arrays.stream(lines.toArray()).map(value -> value * scale + shift).toArray());
  }

  private static Points points(Points points, double scale, Vector shift) {
    double[] xyz = points.toArray();
    for (int at = 0; at < xyz.length; at += 3) {
      xyz[at] = xyz[at] * scale + shift.x();
      xyz[at + 1] = xyz[at + 1] * scale + shift.y();
      xyz[at + 2] = xyz[at + 2] * scale + shift.z();
    }
    return Points.adopt(xyz);
  }
}
