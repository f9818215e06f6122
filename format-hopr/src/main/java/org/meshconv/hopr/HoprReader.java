package org.meshconv.hopr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.Tolerance;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads what HOPR and PyHOPE write. Neighbours and mortars are found again from the nodes. */
final class HoprReader implements MeshReader {
  @Override
  public boolean recognises(Path path) throws IOException {
    if (!Hdf5File.isHdf5(path)) {
      return false;
    }
    try (Hdf5File file = Hdf5File.open(path)) {
      return file.root().child("ElemInfo") != null && file.root().child("NodeCoords") != null;
    }
  }

  @Override
  public String version(Path path) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      String pyhope = file.root().text("PyHOPEVersion");
      return pyhope.isEmpty() ? file.root().text("HoprVersion") : "PyHOPE " + pyhope;
    }
  }

  @Override
  public Mesh read(Path path, Context context) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      return new Reading(new StoredMesh(file), context).mesh(context.report());
    }
  }

  @Override
  public void audit(Path path, Context context, Consumer<Fault> faults) throws IOException {
    try (Hdf5File file = Hdf5File.open(path)) {
      new Audit(new Reading(new StoredMesh(file), context), faults).run(context);
    }
  }

  /** One file on its way into the model. */
  static final class Reading {
    private static final int MOST_SHIFTS = 1000;

    final StoredMesh stored;
    final StoredSides sides;
    final StoredNodes nodes;
    final UnstructuredZone zone;

    /** The model's number of each of the file's elements. */
    final int[] places;

    private final int[] elements;
    private final List<String> names;
    private final int[] codes;

    Reading(StoredMesh stored, Context context) {
      this.stored = stored;
      if (stored.count == 0) {
        throw stored.elements.fault("there are no elements");
      }
      elements = stored.elementRows(0, stored.count);
      boolean any = stored.root.child("BCNames") != null && stored.root.data("BCNames").count() > 0;
      names = any ? stored.root.data("BCNames").texts() : List.of();
      codes = any ? stored.table("BCType", 4).ints() : new int[0];
      if (codes.length != 4 * names.size()) {
        throw new BadInputException(
            "/BCType: it has "
                + codes.length / 4
                + " rows for "
                + Phrases.count(names.size(), "name"));
      }
      sides = new StoredSides(stored, elements, names.size());
      nodes = new StoredNodes(stored, elements, sides, context);
      places = new int[stored.count];
      zone = new UnstructuredZone("Zone", nodes.points(), blocks());
    }

    Mesh mesh(Report report) {
      if (nodes.doubled() > 0) {
        report.add(
            NoteCode.NODE_IDS_DIFFER,
            Phrases.count(nodes.doubled(), "row")
                + " of NodeCoords differ from an earlier one with the same GlobalNodeID, and keep"
                + " their own position");
      }
      List<String> unique =
          new Names(Integer.MAX_VALUE)
              .claimAll(names, name -> name.isEmpty() ? "unnamed" : name, "boundary", report);
      List<Link> links = new ArrayList<>();
      List<Group> groups = boundaries(unique, links);
      addZones(groups);
      return new Mesh(
          List.of(zone), groups, links, List.of(), List.of(new Extras(stored, zone, report)));
    }

    private List<Block> blocks() {
      List<Block> blocks = new ArrayList<>();
      int next = 0;
      for (int corners : new int[] {8, 6, 5, 4}) {
        IntList own = new IntList();
        for (int element = 0; element < stored.count; element++) {
          if (elements[ElementRows.COLUMNS * element] % 10 == corners) {
            places[element] = next++;
            own.add(element);
          }
        }
        if (own.size() == stored.count) {
          return List.of(
              new ElementBlock(
                  "", stored.type(corners), Ints.adopt(nodes.nodes()), Numbering.from(1)));
        } else if (!own.isEmpty()) {
          int width = stored.type(corners).nodeCount();
          IntList list = new IntList(own.size() * width);
          Arrays.stream(own.toArray())
              .forEach(element -> list.addAll(nodes.nodes(), nodes.start(element), width));
          blocks.add(
              new ElementBlock(
                  "",
                  stored.type(corners),
                  list.drain(),
                  Numbering.adopt(
                      Arrays.stream(own.toArray()).mapToLong(element -> element + 1L).toArray())));
        }
      }
      return blocks;
    }

    private List<Group> boundaries(List<String> unique, List<Link> links) {
      List<IntList> owners = new ArrayList<>();
      List<IntList> locals = new ArrayList<>();
      for (int index = 0; index < unique.size(); index++) {
        owners.add(new IntList());
        locals.add(new IntList());
      }
      BitSet connected = new BitSet();
      for (int element = 0; element < stored.count; element++) {
        for (int side = 0, row = sides.row(element, 0);
            side < sides.count(element);
            side++, row += 1 + sides.virtualRows(row)) {
          int index = sides.get(row, StoredSides.BOUNDARY) - 1;
          if (index >= 0) {
            owners.get(index).add(places[element]);
            locals.get(index).add(side);
            connected.set(
                index, connected.get(index) || sides.get(row, StoredSides.NEIGHBOUR) != 0);
            if (codes[4 * index] == 1) {
              addShift(element, side, row, unique, links);
            }
          }
        }
      }
      List<Group> groups = new ArrayList<>();
      for (int index = 0; index < unique.size(); index++) {
        Condition condition =
            Condition.of(
                new Condition.Code(
                    codes[4 * index],
                    codes[4 * index + 1],
                    codes[4 * index + 2],
                    codes[4 * index + 3]));
        // Whatever its type, a boundary on connected sides does not part them.
        boolean inner = connected.get(index) && condition.kind() != Condition.Kind.PERIODIC;
        groups.add(
            Group.boundary(
                unique.get(index),
                inner ? new Condition(Condition.Kind.INNER, "", condition.code()) : condition,
                List.of(
                    new Selection.Sides(0, owners.get(index).drain(), locals.get(index).drain()))));
      }
      return groups;
    }

    /** Notes the shift from a periodic side to its stored partner, unless it is known. */
    private void addShift(int element, int side, int row, List<String> unique, List<Link> links) {
      int[] other = sides.facing(row);
      int donor =
          other == null ? 0 : sides.get(sides.row(other[0], other[1]), StoredSides.BOUNDARY);
      if (other == null || donor == 0 || links.size() > MOST_SHIFTS) {
        return;
      }
      int[] here = nodes.sideRows(element, side, 0, 1);
      Vector start = point(here[0]);
      Vector shift = point(nodes.sideRows(other[0], other[1], other[2], -1)[0]).minus(start);
      String name = unique.get(sides.get(row, StoredSides.BOUNDARY) - 1);
      double limit = Tolerance.restated(start.distance(point(here[here.length - 1])));
      for (Link link : links) {
        Link.Periodic pair = (Link.Periodic) link;
        Vector known = Objects.requireNonNull(pair.motion()).translation();
        if ((pair.name().equals(name)
                && pair.donor().equals(unique.get(donor - 1))
                && known.distance(shift) <= limit)
            || (pair.donor().equals(name)
                && pair.name().equals(unique.get(donor - 1))
                && known.plus(shift).length() <= limit)) {
          return;
        }
      }
      links.add(new Link.Periodic(name, unique.get(donor - 1), Motion.translation(shift)));
    }

    private Vector point(int row) {
      return zone.points().at(nodes.nodes()[row]);
    }

    private void addZones(List<Group> groups) {
      Map<Integer, IntList> zones = new TreeMap<>();
      IntList current = new IntList();
      for (int element = 0; element < stored.count; element++) {
        int number = elements[ElementRows.COLUMNS * element + 1];
        if (element == 0 || number != elements[ElementRows.COLUMNS * element - 5]) {
          current = zones.computeIfAbsent(number, unused -> new IntList());
        }
        current.add(places[element]);
      }
      Names taken = Names.of(groups);
      zones.forEach(
          (number, members) ->
              groups.add(
                  Group.of(
                      taken.claim(Losses.zoneName(number)),
                      number,
                      List.of(new Selection.Elements(0, members.drain())))));
    }
  }
}
