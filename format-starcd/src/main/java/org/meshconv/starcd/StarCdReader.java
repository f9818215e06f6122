package org.meshconv.starcd;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Reads one set of files. Those of boundary faces and of names may be missing. */
final class StarCdReader {
  private static final int TABLE_FIELD = 9;
  private static final int REGION_FIELD = 5;
  private static final int REGION_TYPE_FIELD = 7;

  private final Function<String, Path> files;
  private final Context context;
  private final Vertices vertices = new Vertices();
  private final CellTable solids = new CellTable();
  private final CellTable shells = new CellTable();
  private final CellTable faces = new CellTable();
  private final Map<Integer, String> zoneNames = new LinkedHashMap<>();
  private final Map<Integer, String> regionNames = new HashMap<>();
  private final Map<Integer, String> regionTypes = new HashMap<>();

  /** Takes what gives the path of the file with an ending. */
  StarCdReader(Function<String, Path> files, Context context) {
    this.files = files;
    this.context = context;
  }

  Mesh read() {
    Records.each(files.apply(".vrt"), vertices::add);
    Records.each(files.apply(".cel"), this::addCell);
    readIfPresent(".bnd", this::addFace);
    readIfPresent(".inp", this::addName);
    if (solids.size() > 0 && shells.size() > 0) {
      context
          .report()
          .add(
              NoteCode.ELEMENTS_DROPPED,
              Phrases.count(shells.size(), "surface cell") + " beside the solids");
    }
    List<Block> blocks = new ArrayList<>();
    Map<Integer, IntList> zones = (solids.size() > 0 ? solids : shells).appendTo(blocks);
    Map<Integer, IntList> regions = faces.appendTo(blocks);
    Names names = new Names(Integer.MAX_VALUE);
    List<Group> groups = new ArrayList<>();
    regions.forEach(
        (region, members) -> {
          String type = regionTypes.getOrDefault(region, "");
          groups.add(
              Group.boundary(
                  names.claim(regionNames.getOrDefault(region, "region_" + region)),
                  new Condition(kind(type), type, null),
                  selection(members)));
        });
    // Zones are numbered in the order of their names, and those without one follow.
    zones.keySet().forEach(table -> zoneNames.putIfAbsent(table, "zone_" + table));
    int number = 0;
    for (Map.Entry<Integer, String> zone : zoneNames.entrySet()) {
      number++;
      IntList members = zones.get(zone.getKey());
      if (members != null) {
        groups.add(Group.of(names.claim(zone.getValue()), number, selection(members)));
      }
    }
    return new Mesh(
        List.of(new UnstructuredZone("mesh", vertices.points(), blocks)),
        groups,
        List.of(),
        List.of(),
        List.of());
  }

  private void readIfPresent(String ending, Consumer<Records> visitor) {
    Path path = files.apply(ending);
    try {
      if (Files.exists(path) && Files.size(path) > 0) {
        Records.each(path, visitor);
      }
    } catch (IOException e) {
      throw MeshException.of(path, e);
    }
  }

  private static List<Selection> selection(IntList members) {
    return List.of(new Selection.Elements(0, members.drain()));
  }

  private void addCell(Records line) {
    line.require(TABLE_FIELD + 1, "a number, 8 vertices and a cell table number");
    if (line.whole(5) == 0) {
      shells.addFace(
          line, vertices.named(line, line.whole(4) == 0 ? 3 : 4), line.whole(TABLE_FIELD));
    } else {
      solids.addSolid(line.whole(0), vertices.named(line, 8), line.whole(TABLE_FIELD));
    }
  }

  private void addFace(Records line) {
    line.require(REGION_FIELD + 1, "a number, 4 vertices and a region number");
    int region = line.whole(REGION_FIELD);
    faces.addFace(line, vertices.named(line, line.whole(4) == 0 ? 3 : 4), region);
    if (line.size() > REGION_TYPE_FIELD) {
      regionTypes.putIfAbsent(region, line.word(REGION_TYPE_FIELD));
    }
  }

  /**
   * A name is known by its command, or by the marks that HOPR asks for. Other commands are no mesh.
   */
  private void addName(Records line) {
    if (line.size() < 3 || !line.word(1).matches("[0-9]{1,9}")) {
      return;
    }
    String command = line.word(0).toUpperCase(Locale.ROOT);
    String name = line.rest(2);
    if (command.startsWith("CTNA") || (name.contains("ZONE_") && !command.startsWith("RNAM"))) {
      zoneNames.put(line.whole(1), name);
    } else if (command.startsWith("RNAM") || name.contains("BC_")) {
      regionNames.put(line.whole(1), name);
    }
  }

  private static Condition.Kind kind(String type) {
    return switch (type.substring(0, Math.min(4, type.length())).toUpperCase(Locale.ROOT)) {
      case "WALL" -> Condition.Kind.WALL;
      case "INLE" -> Condition.Kind.INFLOW;
      case "OUTL" -> Condition.Kind.OUTFLOW;
      case "SYMP" -> Condition.Kind.SYMMETRY;
      default -> Condition.Kind.UNSPECIFIED;
    };
  }
}
