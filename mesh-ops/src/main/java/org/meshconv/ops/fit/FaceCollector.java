package org.meshconv.ops.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Motion;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Collects faces in any order, and sorts them into a {@link FaceList}. */
final class FaceCollector {
  private static final String STAGE = "sorting faces";

  /**
   * The periodic faces of one boundary that one motion takes to one other.
   *
   * @param boundary the boundary's place
   * @param partner the other's place
   * @param periodicity the motion's place
   */
  private record Pairing(int boundary, int partner, int periodicity) {}

  /** Some faces of one boundary, which become a patch. */
  private static final class Part {
    final int boundary;
    final IntList faces = new IntList();
    @Nullable Part partner;
    @Nullable Motion motion;

    Part(int boundary) {
      this.boundary = boundary;
    }
  }

  private final List<Group> boundaries;
  private final int cellCount;

  /** Each face's ring; {@code ~ring} if that winds into the owner. */
  private final IntList rings;

  private final IntList owners;

  /** Each face's other cell, or {@code ~boundary}. */
  private final IntList behind;

  private final Map<Pairing, Part> periodic = new LinkedHashMap<>();
  private final BitSet paired = new BitSet();

  /**
   * Starts without faces.
   *
   * @param boundaries their names and conditions, in the order in which faces refer to them
   * @param faces about how many will come
   */
  FaceCollector(List<Group> boundaries, int cellCount, int faces) {
    this.boundaries = boundaries;
    this.cellCount = cellCount;
    rings = new IntList(faces);
    owners = new IntList(faces);
    behind = new IntList(faces);
  }

  /**
   * Adds a face, and returns its number.
   *
   * @param ring its place among the rings that {@link #finish} will get, if it winds around the
   *     normal that leaves the cell; otherwise {@code ~place}
   * @param other the cell behind it, or {@code ~boundary}
   */
  int add(int ring, int cell, int other) {
    boolean turned = other >= 0 && other < cell;
    rings.add(turned ? ~ring : ring);
    owners.add(turned ? other : cell);
    behind.add(turned ? cell : other);
    return owners.size() - 1;
  }

  /** Makes two boundary faces periodic partners, by the motion that has a place. */
  void pair(int face, int other, int periodicity, Motion motion) {
    Pairing key = new Pairing(~behind.get(face), ~behind.get(other), periodicity);
    Part part = periodic.get(key);
    if (part == null) {
      part = new Part(key.boundary);
      part.motion = motion;
      part.partner = new Part(key.partner);
      part.partner.partner = part;
      part.partner.motion = motion.inverse();
      periodic.put(key, part);
    }
    part.faces.add(face);
    Objects.requireNonNull(part.partner).faces.add(other);
    paired.set(face);
    paired.set(other);
  }

  /** Returns a face that was added for a cell, as {@code ~face} if it is now seen from behind. */
  int seenFrom(int cell, int face) {
    return owners.get(face) == cell ? face : ~face;
  }

  /**
   * Returns the list. The groups' faces are given by the numbers that {@link #add} has returned.
   */
  FaceList finish(
      Points points,
      Rings corners,
      Map<String, Ints> cellGroups,
      Map<String, Ints> faceGroups,
      Context context) {
    int[] order = new int[owners.size()];
    int innerCount = sortInnerFaces(order, context);
    int placed = innerCount;
    List<Part> parts = parts();
    List<String> names = names(parts, context.report());
    Map<Part, Integer> places = new HashMap<>();
    parts.forEach(part -> places.put(part, places.size()));
    List<FaceList.Patch> patches = new ArrayList<>();
    for (Part part : parts) {
      Condition condition = Objects.requireNonNull(boundaries.get(part.boundary).condition());
      patches.add(
          new FaceList.Patch(
              names.get(patches.size()),
              part.partner == null ? PlainMesh.withoutPeriodicity(condition) : condition,
              placed,
              part.faces.size(),
              places.getOrDefault(part.partner, -1),
              part.motion));
      for (int face : part.faces.toArray()) {
        order[placed++] = face;
      }
    }
    int[] offsets = offsets(order, corners, context);
    int[] nodes = new int[offsets[order.length]];
    int[] newOwners = new int[order.length];
    int[] neighbours = new int[innerCount];
    Workers.run(
        context,
        STAGE,
        order.length,
        Workers.GRAIN,
        (from, to) -> {
          for (int place = from; place < to; place++) {
            int face = order[place];
            int ring = rings.get(face);
            corners.copyTo(Polyhedra.face(ring), nodes, offsets[place]);
            if (ring < 0) {
              Polyhedra.reverse(nodes, offsets[place], offsets[place + 1]);
            }
            newOwners[place] = owners.get(face);
            if (place < innerCount) {
              neighbours[place] = behind.get(face);
            }
          }
        });
    for (Part part : periodic.values()) {
      FaceList.Patch patch = patches.get(Objects.requireNonNull(places.get(part)));
      alignPartners(patch, patches.get(patch.partner()), offsets, nodes, points);
    }
    return new FaceList(
        withoutUnused(points, nodes),
        Ints.adopt(offsets),
        Ints.adopt(nodes),
        Ints.adopt(newOwners),
        Ints.adopt(neighbours),
        cellCount,
        patches,
        cellGroups,
        renumbered(faceGroups, order));
  }

  private int[] offsets(int[] order, Rings corners, Context context) {
    int[] offsets = new int[order.length + 1];
    Workers.run(
        context,
        STAGE,
        order.length,
        Workers.GRAIN,
        (from, to) -> {
          for (int place = from; place < to; place++) {
            offsets[place + 1] = corners.size(Polyhedra.face(rings.get(order[place])));
          }
        });
    long total = 0;
    for (int place = 1; place <= order.length; place++) {
      total += offsets[place];
      offsets[place] = (int) total;
    }
    Sizes.array(total, "corners of faces");
    return offsets;
  }

  private static Map<String, Ints> renumbered(Map<String, Ints> groups, int[] order) {
    int[] places = new int[groups.isEmpty() ? 0 : order.length];
    for (int place = 0; place < places.length; place++) {
      places[order[place]] = place;
    }
    Map<String, Ints> renumbered = new LinkedHashMap<>();
    groups.forEach(
        (name, faces) ->
            renumbered.put(name, faces.map(face -> face < 0 ? ~places[~face] : places[face])));
    return renumbered;
  }

  /**
   * Puts the inner faces at the start of an order, by owner and then by neighbour, and returns
   * their count.
   */
  private int sortInnerFaces(int[] order, Context context) {
    int[] starts = new int[cellCount + 1];
    for (int face = 0; face < owners.size(); face++) {
      if (behind.get(face) >= 0) {
        starts[owners.get(face) + 1]++;
      }
    }
    for (int cell = 0; cell < cellCount; cell++) {
      starts[cell + 1] += starts[cell];
    }
    int[] next = starts.clone();
    for (int face = 0; face < owners.size(); face++) {
      if (behind.get(face) >= 0) {
        order[next[owners.get(face)]++] = face;
      }
    }
    Workers.run(
        context,
        STAGE,
        cellCount,
        Workers.GRAIN,
        (from, to) -> sortByNeighbour(order, starts, from, to));
    return starts[cellCount];
  }

  private void sortByNeighbour(int[] order, int[] starts, int fromCell, int toCell) {
    long[] keys = new long[0];
    for (int cell = fromCell; cell < toCell; cell++) {
      int start = starts[cell];
      int count = starts[cell + 1] - start;
      keys = count > keys.length ? new long[count] : keys;
      for (int at = 0; at < count; at++) {
        keys[at] = ((long) behind.get(order[start + at]) << Integer.SIZE) | order[start + at];
      }
      Arrays.sort(keys, 0, count);
      for (int at = 0; at < count; at++) {
        order[start + at] = (int) keys[at];
      }
    }
  }

  /**
   * Returns the parts in the order of their boundaries, with the faces that are not periodic first.
   */
  private List<Part> parts() {
    List<Part> plain = IntStream.range(0, boundaries.size()).mapToObj(Part::new).toList();
    for (int face = 0; face < owners.size(); face++) {
      if (behind.get(face) < 0 && !paired.get(face)) {
        plain.get(~behind.get(face)).faces.add(face);
      }
    }
    List<Part> parts = new ArrayList<>(plain);
    parts.removeIf(part -> part.faces.isEmpty());
    for (Part part : periodic.values()) {
      parts.add(part);
      parts.add(Objects.requireNonNull(part.partner));
    }
    parts.sort(Comparator.comparingInt(part -> part.boundary));
    return parts;
  }

  private List<String> names(List<Part> parts, Report report) {
    Names taken = Names.of(boundaries);
    BitSet seen = new BitSet();
    List<String> names = new ArrayList<>();
    for (Part part : parts) {
      String own = boundaries.get(part.boundary).name();
      String name = seen.get(part.boundary) ? taken.claim(own) : own;
      if (seen.get(part.boundary)) {
        report.add(
            NoteCode.PERIODIC_SIDES_RENAMED,
            Phrases.count(part.faces.size(), "periodic face")
                + " of '"
                + own
                + "' are now '"
                + name
                + "', since a boundary has one partner");
      }
      seen.set(part.boundary);
      names.add(name);
    }
    return names;
  }

  /** Starts each partner at the corner that meets the first of its face. */
  private static void alignPartners(
      FaceList.Patch patch, FaceList.Patch partner, int[] offsets, int[] nodes, Points points) {
    Motion motion = Objects.requireNonNull(patch.motion());
    for (int at = 0; at < patch.size(); at++) {
      Vector image = motion.apply(points.at(nodes[offsets[patch.start() + at]]));
      int start = offsets[partner.start() + at];
      int[] ring = Arrays.copyOfRange(nodes, start, offsets[partner.start() + at + 1]);
      int nearest = 0;
      for (int corner = 1; corner < ring.length; corner++) {
        if (points.at(ring[corner]).distance(image) < points.at(ring[nearest]).distance(image)) {
          nearest = corner;
        }
      }
      for (int corner = 0; corner < ring.length; corner++) {
        nodes[start + corner] = ring[(nearest + corner) % ring.length];
      }
    }
  }

  /** Returns the points that some node numbers name, and renumbers those. */
  private static Points withoutUnused(Points points, int[] named) {
    int[] numbers = new int[points.size()];
    for (int node : named) {
      numbers[node] = 1;
    }
    int count = 0;
    for (int used : numbers) {
      count += used;
    }
    if (count == numbers.length) {
      return points;
    }
    double[] xyz = new double[3 * count];
    int next = 0;
    for (int node = 0; node < numbers.length; node++) {
      if (numbers[node] != 0) {
        points.at(node).store(xyz, next);
        numbers[node] = next++;
      }
    }
    Arrays.setAll(named, at -> numbers[named[at]]);
    return Points.adopt(xyz);
  }
}
