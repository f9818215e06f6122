package org.meshconv.cgns.carry;

import java.util.Objects;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.NodePaths;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.source.ZoneOrigin;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.write.TreeBuilder;
import org.meshconv.model.Mesh;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;

/** Brings what a base says of all its zones into line with those that are rebuilt. */
final class BaseEdits {
  /** What has a value for each coordinate, or holds only in a plane. */
  private static final String[] BY_DIMENSION = {
    "Axisymmetry_t", "Gravity_t", "RotatingCoordinates_t", "RigidGridMotion_t", "\"int\""
  };

  /** A DiffusionModel has a value for each pair of indices. */
  private static final String BY_INDEX = "\"int[1+...+IndexDimension]\"";

  private final SourceTree source;
  private final EditedTree tree;
  private final NewNode base;
  private final ZoneMatch match;

  BaseEdits(SourceTree source, EditedTree tree, NewNode base, ZoneMatch match) {
    this.source = source;
    this.tree = tree;
    this.base = base;
    this.match = match;
  }

  /** Returns the axes that the base's coordinates and vectors have afterwards. */
  Axes fitTo(Mesh mesh) {
    for (ZoneOrigin gone : match.originsOf(ZoneMatch.GONE)) {
      NewNode node = tree.at(gone.path());
      if (node != null) {
        tree.drop(node);
      }
    }
    long[] stated = Objects.requireNonNull(base.values()).longs();
    if (match.keepsAny()) {
      Axes axes = match.originsOf(match.keptPlaces().nextSetBit(0)).get(0).axes();
      boolean addsZones = match.keptPlaces().cardinality() < mesh.zones().size();
      if (addsZones) {
        dropAll("ElementInterpolation_t");
      }
      return axes == null || addsZones ? Axes.first((int) stated[1]) : axes;
    }
    dropAll("ElementInterpolation_t");
    int physicalDimension = TreeBuilder.physicalDimension(mesh.zones(), (int) stated[1]);
    if (physicalDimension != stated[1] || mesh.dimension() != stated[0]) {
      base.ints(new int[] {mesh.dimension(), physicalDimension});
      dropAll(BY_DIMENSION);
    }
    if (indexDimension(mesh.zones().get(0))
        != indexDimension(source.origins().zones().get(0).zone())) {
      dropAll(BY_INDEX);
    }
    return Axes.first(physicalDimension);
  }

  private static int indexDimension(Zone zone) {
    return zone instanceof StructuredZone ? zone.dimension() : 1;
  }

  private void dropAll(String... labels) {
    for (NewNode node : tree.all(labels)) {
      if (NodePaths.baseOf(tree.pathOf(node)).equals(source.base())) {
        tree.drop(node);
      }
    }
  }
}
