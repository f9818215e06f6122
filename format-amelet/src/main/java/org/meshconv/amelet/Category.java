package org.meshconv.amelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.Census;
import org.meshconv.ops.Flatten;
import org.meshconv.ops.Grids;
import org.meshconv.ops.Joined;
import org.meshconv.ops.Rectilinear;
import org.meshconv.ops.Selections;
import org.meshconv.ops.ZoneLinks;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Names;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/**
 * Builds /mesh for a mesh from another format: a structured mesh for each rectilinear zone, one
 * unstructured mesh for all others, and node links between them.
 */
final class Category {
  private static final String GROUP = "main";

  private final Item category = new Item("mesh");
  private final Mesh mesh;
  private final List<@Nullable Rectilinear> forms = new ArrayList<>();

  /** The name of the mesh that holds each zone. */
  private final String[] homes;

  private @Nullable Points joinedPoints;
  private @Nullable PointIndex joinedIndex;

  private Category(Mesh mesh) {
    this.mesh = mesh;
    homes = new String[mesh.zones().size()];
    mesh.zones().forEach(zone -> forms.add(Rectilinear.of(zone)));
  }

  static Item of(Mesh mesh, Context context) {
    Census.reportConditions(mesh, "amelet", context.report());
    if (Joined.isPeriodic(mesh)) {
      context.report().add(Report.Kind.DROPPED, "the periodicity: Amelet's meshes have none");
    }
    return new Category(mesh).build(context);
  }

  private Item build(Context context) {
    Item group = category.add(GROUP);
    Names names = new Names(Integer.MAX_VALUE);
    names.claim(AmeletReader.LINKS);
    boolean hasGrids = forms.stream().anyMatch(Objects::nonNull);
    List<Mesh> alone = hasGrids ? Selections.ofEachZone(mesh) : List.of();
    for (int zone = 0; zone < homes.length; zone++) {
      Rectilinear form = forms.get(zone);
      if (form != null) {
        homes[zone] =
            names
                .claimAll(List.of(form.zone().name()), GroupItems::clean, "zone", context.report())
                .get(0);
        GridItem.fill(group.add(homes[zone]), alone.get(zone), form, context);
      }
    }
    if (forms.contains(null)) {
      Mesh rest = hasGrids ? Selections.ofZones(mesh, zone -> forms.get(zone) == null) : mesh;
      Mesh plain = ListItem.reduced(Joined.of(rest, context), context.report());
      String name = names.claim(GroupItems.clean(plain.zones().get(0).name()));
      Arrays.setAll(homes, zone -> forms.get(zone) == null ? name : homes[zone]);
      ListItem.fill(group.add(name), plain, context);
      joinedPoints = Flatten.zone(plain).points();
    }
    if (group.children.size() > 1) {
      addLinks(
          group,
          mesh.links().stream().anyMatch(Link.Patch.class::isInstance)
              ? ZoneLinks.explicit(mesh, false, context)
              : mesh.links(),
          context.report());
    }
    return category;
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
          || (forms.get(ends[0]) == null && forms.get(ends[1]) == null)
          || (ends[0] > ends[1] && directions.contains(List.of(ends[1], ends[0])))) {
        continue;
      } else if (link instanceof Link.Patch) {
        report.add(
            Report.Kind.DROPPED,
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
    Rectilinear form = forms.get(zone);
    Index place =
        source instanceof StructuredZone grid ? Grids.place(grid.size(), node) : new Index(0, 0, 0);
    if (form != null) {
      rows.addAll(IntList.of(form.place(place).i(), form.place(place).j(), form.place(place).k()));
      return;
    }
    joinedIndex =
        joinedIndex == null
            ? new PointIndex(Objects.requireNonNull(joinedPoints).toArray())
            : joinedIndex;
    rows.add(
        joinedIndex.nearest(
            source instanceof StructuredZone grid
                ? grid.point(place.i(), place.j(), place.k())
                : ((UnstructuredZone) source).points().at(node)));
  }
}
