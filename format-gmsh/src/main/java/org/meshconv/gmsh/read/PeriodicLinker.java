package org.meshconv.gmsh.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.io.Phrases;
import org.meshconv.model.Doubles;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Turns the entries of $Periodic into links. A side's corners may lie on several entities, so all
 * entries of one motion make one link. Motions are compared after rounding, so two that differ
 * slightly, on either side of a rounding step, make two links.
 */
final class PeriodicLinker {
  /** Angles, and shifts relative to the mesh's size, are rounded to so many steps a unit. */
  private static final double ROUNDING_STEPS = 1e6;

  /** How far a matrix may be from a rotation, or a node from the common shift; relative. */
  private static final double TOLERANCE = 1e-6;

  private final UnstructuredZone zone;
  private final Ints blockEntities;
  private final Map<Long, Entity> allEntities;

  /** The blocks of each entity that is one dimension below the cells. */
  private final Map<Integer, IntList> sideBlocks = new HashMap<>();

  private boolean hasUnlinkedEntries;

  PeriodicLinker(UnstructuredZone zone, Ints blockEntities, Map<Long, Entity> allEntities) {
    this.allEntities = allEntities;
    this.zone = zone;
    this.blockEntities = blockEntities;
  }

  List<Link> link(List<PeriodicEntry> entries, Report report) {
    if (entries.isEmpty()) {
      return List.of();
    }
    for (int block = 0; block < zone.blocks().size(); block++) {
      if (zone.blocks().get(block).dimension() == zone.dimension() - 1) {
        sideBlocks.computeIfAbsent(blockEntities.get(block), unused -> new IntList(1)).add(block);
      }
    }
    Map<String, List<PeriodicEntry>> byMotion = new LinkedHashMap<>();
    double meshSize = Bounds.of(zone.points()).size();
    for (PeriodicEntry entry : entries) {
      if (entry.copyNodes().size() > 0 || entry.hasMatrix()) {
        byMotion
            .computeIfAbsent(keyOf(motionOf(entry), meshSize), unused -> new ArrayList<>())
            .add(entry);
      }
    }
    List<Link> links = new ArrayList<>();
    int number = 0;
    for (List<PeriodicEntry> alike : byMotion.values()) {
      Motion motion = motionOf(alike.get(0));
      if (motion == null) {
        hasUnlinkedEntries = true;
        report.add(
            NoteCode.MOTION_NOT_RIGID,
            Phrases.count(alike.size(), "periodic link")
                + " state no rigid motion, so only Gmsh output keeps them");
      } else {
        number++;
        links.addAll(linksOf("periodic_" + number, alike, motion));
      }
    }
    return links;
  }

  /** Returns whether linking has met entries that state no rigid motion. */
  boolean hasUnlinkedEntries() {
    return hasUnlinkedEntries;
  }

  private static String keyOf(@Nullable Motion motion, double meshSize) {
    if (motion == null) {
      return "none";
    }
    return rounded(motion.translation().times(1 / meshSize)) + " " + rounded(motion.angles());
  }

  private static String rounded(Vector vector) {
    return Math.round(ROUNDING_STEPS * vector.x())
        + " "
        + Math.round(ROUNDING_STEPS * vector.y())
        + " "
        + Math.round(ROUNDING_STEPS * vector.z());
  }

  private List<Link> linksOf(String name, List<PeriodicEntry> entries, Motion motion) {
    TupleIndex paired = new TupleIndex(1);
    IntList masters = new IntList();
    IntList copies = new IntList();
    int[] master = new int[1];
    for (PeriodicEntry entry : entries) {
      for (int at = 0; at < entry.masterNodes().size(); at++) {
        master[0] = entry.masterNodes().get(at);
        if (paired.add(master) == masters.size()) {
          masters.add(master[0]);
          copies.add(entry.copyNodes().get(at));
        }
      }
    }
    List<Link> links = new ArrayList<>();
    if (!masters.isEmpty()) {
      links.add(
          new Link.Nodes(
              name,
              new Selection.Nodes(0, masters.drain()),
              new Selection.Nodes(0, copies.drain()),
              motion));
    }
    Ints from = facesOf(entries, PeriodicEntry::master);
    Ints to = facesOf(entries, PeriodicEntry::copy);
    // Where the node pairs do not cover the faces, as with hanging nodes, positions must decide.
    boolean covered =
        from.size() == to.size()
            && Arrays.stream(from.toArray())
                .flatMap(face -> Arrays.stream(Elements.corners(zone, face)))
                .allMatch(node -> paired.find(new int[] {node}) >= 0);
    if (!covered) {
      links.add(new Link.Patch(name + "_faces", new Selection.Elements(0, from), 0, motion));
      links.add(
          new Link.Patch(name + "_faces_back", new Selection.Elements(0, to), 0, motion.inverse()));
    }
    return links;
  }

  private Ints facesOf(List<PeriodicEntry> entries, ToIntFunction<PeriodicEntry> entityOf) {
    int sideDimension = zone.dimension() - 1;
    Set<Integer> entities =
        entries.stream()
            .filter(entry -> entry.dimension() == sideDimension)
            .map(entry -> Entity.key(sideDimension, entityOf.applyAsInt(entry)))
            .map(
                key ->
                    allEntities.getOrDefault(
                        key, Entity.bare(sideDimension, Entity.tagOf(key), Ints.of())))
            .filter(entity -> !entity.isBetweenPartitions())
            .map(Entity::wholeTag)
            .collect(Collectors.toSet());
    IntList blocks = new IntList();
    for (int entity : entities) {
      blocks.addAll(sideBlocks.getOrDefault(entity, new IntList(0)));
    }
    IntList faces = new IntList();
    for (int block : blocks.distinct().toArray()) {
      faces.addRange(zone.start(block), zone.start(block + 1));
    }
    return faces.drain();
  }

  private @Nullable Motion motionOf(PeriodicEntry entry) {
    return entry.hasMatrix() ? rigidMotion(entry.affine()) : commonShift(entry);
  }

  /** Returns a matrix's motion, if that moves one skew vector as the matrix does. */
  private static @Nullable Motion rigidMotion(Doubles matrix) {
    Vector imageOfX = column(matrix, 0);
    Vector imageOfY = column(matrix, 1);
    Vector imageOfZ = column(matrix, 2);
    Vector shift = column(matrix, 3);
    Motion turn = Motion.of(imageOfX, imageOfY, imageOfZ, Vector.ZERO);
    Vector expected = imageOfX.plus(imageOfY.times(2)).plus(imageOfZ.times(3));
    boolean rigid = turn.apply(new Vector(1, 2, 3)).distance(expected) < TOLERANCE;
    return rigid && Double.isFinite(shift.length())
        ? new Motion(Vector.ZERO, turn.angles(), shift)
        : null;
  }

  private static Vector column(Doubles matrix, int column) {
    return new Vector(matrix.get(column), matrix.get(4 + column), matrix.get(8 + column));
  }

  /** Returns the shift from each master to its copy, if it is the same for all. */
  private @Nullable Motion commonShift(PeriodicEntry entry) {
    Points points = zone.points();
    Vector shift = points.at(entry.copyNodes().get(0)).minus(points.at(entry.masterNodes().get(0)));
    for (int at = 1; at < entry.copyNodes().size(); at++) {
      Vector image = points.at(entry.masterNodes().get(at)).plus(shift);
      if (image.distance(points.at(entry.copyNodes().get(at))) > TOLERANCE * shift.length()) {
        return null;
      }
    }
    return Motion.translation(shift);
  }
}
