package org.meshconv.fluent;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.plugin.ElementCollector;
import org.meshconv.plugin.FaceMeshBuilder;
import org.meshconv.plugin.Losses;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Makes a mesh of what a file's sections said. */
final class GridAssembler {
  private final ParsedGrid grid;
  private final Points points;
  private final Context context;

  private GridAssembler(ParsedGrid grid, Points points, Context context) {
    this.grid = grid;
    this.points = points;
    this.context = context;
  }

  static Mesh assemble(ParsedGrid grid, Context context) {
    if (!grid.nodeNumbers.countsFromOne()
        || !grid.faces.countNodesFromZero(grid.nodeNumbers.count())) {
      grid.faces.renumberNodes(
          number -> {
            int place = grid.nodeNumbers.place(number);
            if (place < 0) {
              throw new BadInputException(
                  "a face names the node "
                      + Integer.toHexString(number)
                      + " (hexadecimal), which is in no zone");
            }
            return place;
          });
    }
    int withCells = grid.faces.countWithCells();
    GridAssembler assembler = new GridAssembler(grid, grid.points(), context);
    return withCells > 0 ? assembler.cells(withCells < grid.faces.count()) : assembler.surface();
  }

  /** A mesh that is not filled yet has only faces. */
  private Mesh surface() {
    ElementCollector elements = new ElementCollector();
    for (int face = 0; face < grid.faces.count(); face++) {
      int[] ring = grid.faces.ring(face);
      if (ring.length < 2) {
        throw new BadInputException("a face has " + ring.length + " nodes");
      } else if (ring.length > 4) {
        elements.addPolygon(ring);
      } else {
        elements.add(
            NodeOrder.ofCorners(Shape.of(Math.min(2, ring.length - 1), ring.length)), ring);
      }
    }
    int[] numbers = grid.faceNumbers.numbers();
    ElementCollector.Collected collected =
        elements.build("Zone", points, face -> numbers[face], context);
    List<FaceZones.Zone> zones = FaceZones.of(grid, face -> true);
    List<String> names =
        Losses.fitNames(
            zones.stream().map(FaceZones.Zone::name).toList(), name -> name, "zone", context);
    List<Group> groups = new ArrayList<>();
    for (FaceZones.Zone zone : zones) {
      groups.add(
          Group.of(
              names.get(groups.size()),
              groups.size() + 1,
              List.of(new Selection.Elements(0, zone.faces().map(collected.elements()::get)))));
    }
    Losses.report(
        NoteCode.BOUNDARY_TYPES_DROPPED,
        "the types of the zones",
        names,
        "the file has no cells, so its faces are the mesh",
        context);
    return new Mesh(List.of(collected.zone()), groups, List.of(), List.of(), List.of());
  }

  private Mesh cells(boolean hasLooseFaces) {
    FaceTable faces = grid.faces;
    if (hasLooseFaces) {
      reportFacesWithoutCells();
    }
    dropOverlaps();
    Optional<UnaryOperator<int[]>> completion = Leaves.keep(grid, points);
    for (Map.Entry<Integer, Integer> pair : grid.shadows.entrySet()) {
      // A periodic face may also name the cell beyond its shadow.
      for (int face : List.of(grid.placeOfFace(pair.getKey()), grid.placeOfFace(pair.getValue()))) {
        if (faces.hasTwoCells(face)) {
          faces.setCell(face, 1, FaceTable.NO_CELL);
        }
      }
    }
    List<FaceZones.Zone> zones =
        FaceZones.withShadows(FaceZones.of(grid, faces::hasCell), faces, context);
    CellNumbers cells = CellNumbers.of(faces);
    int[] kept = new int[faces.countWithCells()];
    int[] places = new int[faces.count()];
    for (int face = 0, place = 0; face < places.length; face++) {
      if (faces.hasCell(face)) {
        places[face] = place;
        kept[place++] = face;
      }
    }
    FaceMeshBuilder builder = builder(Ints.adopt(kept), completion, cells);
    addCellZones(builder, cells);
    addFaceZones(builder, zones, places);
    addPeriodicPairs(builder, zones, places);
    return builder.build(context);
  }

  private void reportFacesWithoutCells() {
    List<String> loose =
        FaceZones.of(grid, face -> !grid.faces.hasCell(face)).stream()
            .map(FaceZones.Zone::name)
            .toList();
    Losses.report(
        NoteCode.ELEMENTS_DROPPED, "the faces of", loose, "they belong to no cell", context);
  }

  private void dropOverlaps() {
    for (int number : grid.overlaps) {
      grid.faces.setCell(grid.placeOfFace(number), 0, FaceTable.NO_CELL);
      grid.faces.setCell(grid.placeOfFace(number), 1, FaceTable.NO_CELL);
    }
    if (!grid.overlaps.isEmpty()) {
      context
          .report()
          .add(
              NoteCode.CONNECTION_DROPPED,
              "the coupling of the mesh interfaces: their faces need not match, so they are plain"
                  + " boundaries");
    }
  }

  private FaceMeshBuilder builder(
      Ints kept, Optional<UnaryOperator<int[]>> completion, CellNumbers cells) {
    FaceTable faces = grid.faces;
    if (kept.size() < faces.count() || completion.isPresent()) {
      faces = new FaceTable();
      faces.reserve(kept.size(), 0);
      for (int face : kept.toArray()) {
        int[] ring = completion.orElse(UnaryOperator.identity()).apply(grid.faces.ring(face));
        faces.add(ring, ring.length, FaceTable.NO_CELL, FaceTable.NO_CELL);
      }
    }
    // A face's normal points into its first cell, and an edge has that on its left.
    int owner = grid.dimension == 3 ? 1 : 0;
    int[] owners = new int[kept.size()];
    int[] neighbours = new int[kept.size()];
    for (int place = 0; place < owners.length; place++) {
      owners[place] = cells.place(grid.faces.cell(kept.get(place), owner));
      neighbours[place] = cells.place(grid.faces.cell(kept.get(place), 1 - owner));
    }
    return new FaceMeshBuilder(
            points, faces.offsets(), faces.nodes(), Ints.adopt(owners), Ints.adopt(neighbours))
        .numbered(cells.numbering(), faceNumbering(kept));
  }

  /** The back of a wall has no number in the file. */
  private Numbering faceNumbering(Ints kept) {
    if (kept.size() == grid.faces.count() && grid.faceNumbers.countsFromOne()) {
      return Numbering.from(1);
    }
    int[] numbers = grid.faceNumbers.numbers();
    long[] own = new long[kept.size()];
    Arrays.setAll(own, place -> kept.get(place) < numbers.length ? numbers[kept.get(place)] : 0);
    return Numbering.adopt(own);
  }

  private void addCellZones(FaceMeshBuilder builder, CellNumbers cells) {
    Map<Integer, List<ParsedGrid.ZoneRange>> zones = new LinkedHashMap<>();
    grid.cellZones.forEach(
        range -> zones.computeIfAbsent(range.id(), unused -> new ArrayList<>()).add(range));
    zones.forEach(
        (id, ranges) -> {
          Ints members = cells.placesIn(ranges);
          if (members.size() > 0) {
            builder.cellGroup(
                grid.names.getOrDefault(id, new ParsedGrid.ZoneName("", "fluid-" + id)).name(),
                members);
          }
        });
  }

  /**
   * Each zone of cells has one interior zone for its mere bulk, which says nothing. Others are
   * groups.
   */
  private void addFaceZones(FaceMeshBuilder builder, List<FaceZones.Zone> zones, int[] places) {
    NavigableMap<Integer, Integer> zoneOfCell = new TreeMap<>(Map.of(0, 0));
    grid.cellZones.forEach(range -> zoneOfCell.put(range.first(), range.id()));
    Map<Integer, FaceZones.Zone> bulk = new HashMap<>();
    for (FaceZones.Zone zone : zones) {
      int face = zone.faces().get(0);
      int one = Objects.requireNonNull(zoneOfCell.floorEntry(grid.faces.cell(face, 0))).getValue();
      int other =
          Objects.requireNonNull(zoneOfCell.floorEntry(grid.faces.cell(face, 1))).getValue();
      if (zone.isInterior() && (one == other || !grid.faces.hasTwoCells(face))) {
        bulk.merge(
            Math.max(one, other),
            zone,
            (first, second) -> second.faces().size() > first.faces().size() ? second : first);
      }
    }
    Set<String> silent =
        bulk.values().stream().map(FaceZones.Zone::name).collect(Collectors.toSet());
    for (FaceZones.Zone zone : zones) {
      if (!zone.isInterior()) {
        builder.boundary(zone.name(), zone.condition(), zone.faces().map(face -> places[face]));
      } else if (!silent.contains(zone.name())) {
        builder.faceGroup(zone.name(), zone.faces().map(face -> places[face]));
      }
    }
  }

  /** The two sides of a coupled wall are paired too, and stay walls. */
  private void addPeriodicPairs(FaceMeshBuilder builder, List<FaceZones.Zone> zones, int[] places) {
    Map<Integer, String> zoneOfFace = new HashMap<>();
    for (FaceZones.Zone zone : zones) {
      for (int face :
          zone.condition().kind() == Condition.Kind.PERIODIC
              ? zone.faces().toArray()
              : new int[0]) {
        zoneOfFace.put(face, zone.name());
      }
    }
    Map<List<String>, List<int[]>> pairs = new LinkedHashMap<>();
    grid.shadows.forEach(
        (number, shadowNumber) -> {
          int face = grid.placeOfFace(number);
          int shadow = grid.placeOfFace(shadowNumber);
          String one = zoneOfFace.get(face);
          String other = zoneOfFace.get(shadow);
          if (one != null && other != null) {
            pairs
                .computeIfAbsent(List.of(one, other), unused -> new ArrayList<>())
                .add(new int[] {places[face], places[shadow]});
          }
        });
    pairs.forEach(
        (names, faces) ->
            builder.periodic(
                names.get(0),
                names.get(1),
                Ints.range(0, faces.size()).map(at -> faces.get(at)[0]),
                Ints.range(0, faces.size()).map(at -> faces.get(at)[1])));
    List<String> unpaired =
        zones.stream()
            .filter(zone -> zone.condition().kind() == Condition.Kind.PERIODIC)
            .map(FaceZones.Zone::name)
            .filter(name -> pairs.keySet().stream().noneMatch(names -> names.contains(name)))
            .toList();
    Losses.report(
        NoteCode.PERIODICITY_DROPPED,
        "the periodicity of",
        unpaired,
        "no section 18 pairs their faces",
        context);
  }
}
