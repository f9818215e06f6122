package org.meshconv.amelet;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.meshconv.model.Doubles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.structured.Rectilinear;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/** Writes one rectilinear zone as a structured mesh. */
final class GridItem {
  private final StructuredZone source;
  private final Rectilinear form;

  private GridItem(StructuredZone source, Rectilinear form) {
    this.source = source;
    this.form = form;
  }

  /** Fills an item from a mesh that has only that zone. */
  static void fill(Item item, Mesh mesh, Rectilinear form, Context context) {
    item.with("type", "structured");
    List<Doubles> axes = List.of(form.zone().x(), form.zone().y(), form.zone().z());
    for (int axis = 0; axis < form.zone().dimension(); axis++) {
      item.child("cartesianGrid")
          .add("xyz".substring(axis, axis + 1))
          .coordinates(axes.get(axis).toArray(), axes.get(axis).size())
          .with("floatingType", "vector")
          .with("physicalNature", "length")
          .with("unit", "meter");
    }
    GroupItems.add(
        item,
        withFaces(mesh),
        true,
        new GridItem((StructuredZone) mesh.zones().get(0), form)::collect,
        context.report());
  }

  /** Replaces the boundaries that list nodes by the sides that they stand for. */
  private static List<Group> withFaces(Mesh mesh) {
    StructuredZone grid = (StructuredZone) mesh.zones().get(0);
    return mesh.groups().stream()
        .map(
            group ->
                group.withParts(
                    group.parts().stream()
                        .<Selection>flatMap(
                            part ->
                                group.isBoundary() && part instanceof Selection.Nodes listed
                                    ? Grids.between(0, grid, listed.nodes()).stream()
                                    : Stream.of(part))
                        .toList()))
        .toList();
  }

  private void collect(Selection part, List<GroupItems.Rows> rows) {
    if (part instanceof Selection.Nodes nodes) {
      Arrays.stream(nodes.nodes().toArray())
          .forEach(node -> add(form.place(Grids.place(source.size(), node)), rows.get(0)));
    } else if (part instanceof Selection.Elements cells) {
      Grids.cover(0, source, IntList.of(cells.elements().toArray()), -1)
          .forEach(box -> collect(box, rows));
    } else if (part instanceof Selection.Sides sides) {
      Grids.boxes(0, source, sides.elements(), sides.sides()).forEach(box -> collect(box, rows));
    } else if (part instanceof Selection.Box box && box.dimension() == 0) {
      Grids.each(
          box.low(), box.high(), (i, j, k) -> add(form.place(new Index(i, j, k)), rows.get(0)));
    } else if (part instanceof Selection.Box box) {
      GroupItems.Rows own = rows.get(box.dimension());
      add(Grids.min(form.place(box.low()), form.place(box.high())), own);
      add(Grids.max(form.place(box.low()), form.place(box.high())), own);
      if (box.dimension() < 3) {
        own.normals.add(direction(box));
      }
    }
  }

  /** Returns a face's normal, or an edge's own direction. */
  private String direction(Selection.Box box) {
    int index = 0;
    while (index < 2 && (box.low().get(index) == box.high().get(index)) != (box.dimension() == 2)) {
      index++;
    }
    int along = form.transform().get(index);
    return "xyz".charAt(Math.abs(along) - 1) + (box.reversed() != (along < 0) ? "-" : "+");
  }

  private static void add(Index place, GroupItems.Rows rows) {
    rows.values.addAll(IntList.of(place.i(), place.j(), place.k()));
  }
}
