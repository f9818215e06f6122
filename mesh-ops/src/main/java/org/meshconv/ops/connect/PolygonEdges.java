package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.UnionFind;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/**
 * Connects a surface mesh that has true polygons. They are cut into triangles for that, which keeps
 * their nodes and edges, and what is found is carried back.
 *
 * @param cut the connected triangles. A boundary's sides are edges of the polygons.
 * @param flat the polygons with merged nodes, and each boundary as lines. Its only links are pairs
 *     of periodic patches.
 */
public record PolygonEdges(ConnectedMesh cut, FlatMesh flat) {
  /** Connects a mesh. Its boundaries are those that a solver would see. */
  public static PolygonEdges of(FlatMesh polygons, Context context) {
    Context cutting = context.with(context.options().with(StandardCells.SPLIT, true), new Report());
    ConnectedMesh cut =
        Connector.connect(
            StandardCells.of(polygons.mesh(), cutting),
            SortCurve.NONE,
            Connector.Purpose.LITERAL,
            context);
    UnstructuredZone zone = polygons.zone();
    IntList lines = new IntList();
    Map<Integer, Integer> lineOfSlot = new HashMap<>();
    Map<String, Group> groups = new LinkedHashMap<>();
    for (Boundary boundary : cut.boundaries()) {
      for (int slot : boundary.sides().toArray()) {
        lineOfSlot.put(slot, (int) zone.elementCount() + lines.size() / 2);
        lines.addAll(IntList.of(cut.sourceNodes(slot)));
      }
      Selection part =
          new Selection.Elements(
              0, boundary.sides().map(slot -> lineOfSlot.getOrDefault(slot, -1)));
      if (!boundary.isEmpty()) {
        groups.put(
            boundary.name(), Group.boundary(boundary.name(), boundary.condition(), List.of(part)));
      }
    }
    for (Group group : polygons.groups()) {
      groups.putIfAbsent(
          group.name(), Group.of(group.name(), group.number(), polygons.mesh().members(group)));
    }
    List<Link> links =
        JoinedMesh.periodicPatches(
            cut.periodicities(),
            slots ->
                new Selection.Elements(0, slots.map(slot -> lineOfSlot.getOrDefault(slot, -1))));
    Mesh mesh = withLines(polygons, lines, List.copyOf(groups.values()), links);
    UnionFind merged = JoinedMesh.merged(cut.flat(), cut.cells());
    return new PolygonEdges(cut, Selections.compacted(FlatMesh.of(mesh), merged::find));
  }

  private static Mesh withLines(
      FlatMesh polygons, IntList lines, List<Group> groups, List<Link> links) {
    UnstructuredZone zone = polygons.zone();
    int before = (int) zone.elementCount();
    int after = before + lines.size() / 2;
    List<Block> blocks = new ArrayList<>(zone.blocks());
    blocks.add(
        new ElementBlock(
            "", ElementType.of(Shape.LINE, 1), lines.drain(), Numbering.from(before + 1L)));
    List<Field> fields = new ArrayList<>();
    for (Field field : polygons.fields()) {
      fields.add(
          field.location() == Field.Location.NODE
              ? field
              : Selections.resampled(field, after, element -> element < before ? element : -1));
    }
    return new Mesh(
        List.of(new UnstructuredZone(zone.name(), zone.points(), blocks)),
        groups,
        links,
        fields,
        polygons.mesh().attachments());
  }
}
