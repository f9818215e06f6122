package org.meshconv.amelet;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.fit.GridsAndRest;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.structured.Rectilinear;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Builds /mesh for a mesh from another format: a structured mesh for each rectilinear zone, one
 * unstructured mesh for all others, and node links between them.
 */
final class Category {
  private static final String GROUP = "main";

  private final Item category = new Item("mesh");
  private final Mesh mesh;
  private final GridsAndRest pieces;

  /** The name of the mesh that holds each zone. */
  private final String[] homes;

  private @Nullable Points joinedPoints;
  private @Nullable PointIndex joinedIndex;

  private Category(Mesh mesh, GridsAndRest pieces) {
    this.pieces = pieces;
    this.mesh = mesh;
    homes = new String[mesh.zones().size()];
  }

  static Item of(Mesh mesh, GridsAndRest pieces, Context context) {
    MeshCounts.reportConditions(mesh, "amelet", context.report());
    if (Links.isPeriodic(mesh)) {
      context
          .report()
          .add(NoteCode.PERIODICITY_DROPPED, "the periodicity: Amelet's meshes have none");
    }
    return new Category(mesh, pieces).build(context);
  }

  private Item build(Context context) {
    Item group = category.add(GROUP);
    Names names = new Names(Integer.MAX_VALUE);
    names.claim(AmeletReader.LINKS);
    for (Map.Entry<Integer, GridsAndRest.Grid> entry : pieces.grids().entrySet()) {
      GridsAndRest.Grid grid = entry.getValue();
      List<String> wish = List.of(grid.axes().zone().name());
      String name = names.claimAll(wish, GroupItems::clean, "zone", context.report()).get(0);
      homes[entry.getKey()] = name;
      GridItem.fill(group.add(name), grid.alone(), grid.axes(), context);
    }
    if (pieces.rest().isPresent()) {
      FlatMesh rest = ListItem.reduced(pieces.rest().get(), context.report());
      String name = names.claim(GroupItems.clean(rest.zone().name()));
      Arrays.setAll(homes, zone -> axesOf(zone) == null ? name : homes[zone]);
      ListItem.fill(group.add(name), rest, context);
      joinedPoints = rest.zone().points();
    }
    addLinks(group, pieces.links(), context.report());
    return category;
  }

  private @Nullable Rectilinear axesOf(int zone) {
    GridsAndRest.Grid grid = pieces.grids().get(zone);
    return grid == null ? null : grid.axes();
  }

  private void addLinks(Item group, List<Link> links, Report report) {
    Names names = new Names(Integer.MAX_VALUE);
    Set<List<Integer>> directions =
        links.stream()
            .filter(link -> link.motion() == null)
            .map(link -> Arrays.stream(Selections.ends(link)).boxed().toList())
            .collect(Collectors.toSet());
    for (Link link : links) {
      int[] ends = Selections.ends(link);
      // Each interface is usually declared from both sides.
      if (link.motion() != null
          || ends.length == 0
          || (axesOf(ends[0]) == null && axesOf(ends[1]) == null)
          || (ends[0] > ends[1] && directions.contains(List.of(ends[1], ends[0])))) {
        continue;
      } else if (link instanceof Link.Patch) {
        report.add(
            NoteCode.CONNECTION_DROPPED,
            "the connection '" + link.name() + "', whose nodes do not meet one to one");
        continue;
      }
      Link.Nodes pairs =
          link instanceof Link.Blocks patch ? Grids.nodePairs(mesh, patch) : (Link.Nodes) link;
      int count = pairs.here().nodes().size();
      IntList rows = new IntList();
      for (int at = 0; at < count; at++) {
        addNode(ends[0], pairs.here().nodes().get(at), rows);
        addNode(ends[1], pairs.donor().nodes().get(at), rows);
      }
      if (count > 0) {
        group
            .child(AmeletReader.LINKS)
            .add(names.claim(GroupItems.clean(link.name())))
            .ints(rows.toArray(), count, rows.size() / count)
            .with("type", "node")
            .with("mesh1", "/mesh/" + GROUP + "/" + homes[ends[0]])
            .with("mesh2", "/mesh/" + GROUP + "/" + homes[ends[1]]);
      }
    }
  }

  private void addNode(int zone, int node, IntList rows) {
    Zone source = mesh.zones().get(zone);
    Rectilinear form = axesOf(zone);
    Index place =
        source instanceof StructuredZone grid ? Grids.place(grid.size(), node) : new Index(0, 0, 0);
    if (form != null) {
      rows.addAll(IntList.of(form.place(place).i(), form.place(place).j(), form.place(place).k()));
      return;
    }
    joinedIndex =
        joinedIndex == null
            ? PointIndex.of(Objects.requireNonNull(joinedPoints).toArray())
            : joinedIndex;
    rows.add(
        joinedIndex.nearest(
            source instanceof StructuredZone grid
                ? grid.point(place.i(), place.j(), place.k())
                : ((UnstructuredZone) source).points().at(node)));
  }
}
