package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.amelet.common.OriginalLink;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.structured.Rectilinear;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Encodes the links between zones that became different meshes, as pairs of nodes. */
final class LinkEncoder {
  private final Mesh mesh;
  private final Map<Integer, End> ends;
  private final @Nullable SourceTree source;
  private final Supplier<NewObject> meshGroup;
  private final Names names = new Names(Integer.MAX_VALUE);

  /** The Amelet mesh that a zone has gone into. */
  interface End {
    String path();

    /** Appends the columns by which that mesh knows one of the zone's nodes. */
    void addNode(Zone zone, int node, IntList row);
  }

  /** A structured mesh, whose axes may be turned against the indices of its one zone. */
  record GridEnd(String path, Rectilinear axes) implements End {
    @Override
    public void addNode(Zone zone, int node, IntList row) {
      Index place = axes.place(Grids.place(((StructuredZone) zone).size(), node));
      row.add(place.i());
      row.add(place.j());
      row.add(place.k());
    }
  }

  /** A mesh that is copied from the source, and so numbers its nodes as its zone does. */
  record KeptEnd(String path) implements End {
    @Override
    public void addNode(Zone zone, int node, IntList row) {
      if (zone instanceof StructuredZone grid) {
        Index place = Grids.place(grid.size(), node);
        row.addAll(IntList.of(place.i(), place.j(), place.k()));
      } else {
        row.add(node);
      }
    }
  }

  /**
   * An unstructured mesh. Joining has renumbered its nodes, so they are found by position, which
   * cannot tell the two sides of a thin wall apart.
   */
  static final class ListEnd implements End {
    private final String path;
    private final Points points;
    private @Nullable PointIndex index;

    ListEnd(String path, Points points) {
      this.path = path;
      this.points = points;
    }

    @Override
    public String path() {
      return path;
    }

    @Override
    public void addNode(Zone zone, int node, IntList row) {
      if (index == null) {
        index = PointIndex.of(points.toArray());
      }
      row.add(index.nearest(position(zone, node)));
    }

    private static Vector position(Zone zone, int node) {
      if (zone instanceof StructuredZone grid) {
        Index place = Grids.place(grid.size(), node);
        return grid.point(place.i(), place.j(), place.k());
      }
      return ((UnstructuredZone) zone).points().at(node);
    }
  }

  /**
   * Takes the end of each of the mesh's zones, and the group that is to hold the links that are not
   * an Amelet source's own.
   */
  LinkEncoder(
      Mesh mesh,
      Map<Integer, End> ends,
      @Nullable SourceTree source,
      Supplier<NewObject> meshGroup) {
    this.source = source;
    this.mesh = mesh;
    this.ends = ends;
    this.meshGroup = meshGroup;
  }

  void encode(List<Link> links, Context context) {
    List<Link> foreign = new ArrayList<>();
    for (Link link : links) {
      if (link.motion() != null || link instanceof Link.Periodic) {
        continue;
      }
      OriginalLink own = source == null ? null : source.sourceOf(link);
      if (source == null || own == null || !(link instanceof Link.Nodes pairs)) {
        foreign.add(link);
      } else if (!source.isKept(own) && pairs.here().nodes().size() > 0) {
        add(source.linkFolder(own), own.name(), pairs);
      }
    }
    encodeForeign(foreign, context);
  }

  private void encodeForeign(List<Link> interfaces, Context context) {
    Report report = context.report();
    boolean isWanted = !context.options().isOn(AmeletWriter.NO_MESH_LINKS);
    List<String> made = new ArrayList<>();
    for (Link link : betweenMeshes(interfaces)) {
      if (link instanceof Link.Patch) {
        report.add(
            NoteCode.CONNECTION_DROPPED,
            "the connection '" + link.name() + "', whose nodes do not meet one to one");
        continue;
      }
      Link.Nodes pairs =
          link instanceof Link.Blocks blocks ? Grids.nodePairs(mesh, blocks) : (Link.Nodes) link;
      if (pairs.here().nodes().size() > 0) {
        made.add(link.name());
        if (isWanted) {
          NewObject folder = meshGroup.get().groupIfAbsent(Chapter.LINKS);
          add(folder, freeName(link, folder), pairs);
        }
      }
    }
    if (!made.isEmpty() && isWanted) {
      report.add(
          NoteCode.MESH_LINKS_ADDED,
          "the connections "
              + Phrases.list(made)
              + " are written as meshLinks, on which the reference C library aborts",
          "--" + AmeletWriter.NO_MESH_LINKS.name() + " leaves them out");
    } else if (!made.isEmpty()) {
      report.add(
          NoteCode.CONNECTION_DROPPED,
          "the connections " + Phrases.list(made) + ", since no meshLinks are wanted");
    }
  }

  private String freeName(Link link, NewObject folder) {
    String name = names.claim(NewMesh.legalName(link.name()));
    while (folder.child(name) != null) {
      name = names.claim(name);
    }
    return name;
  }

  /** Returns each interface once, unless its two sides have been joined in one mesh. */
  private List<Link> betweenMeshes(List<Link> interfaces) {
    Set<Long> directions = new HashSet<>();
    for (Link link : interfaces) {
      int[] zones = Selections.ends(link);
      directions.add(direction(zones[0], zones[1]));
    }
    List<Link> between = new ArrayList<>();
    for (Link link : interfaces) {
      int[] zones = Selections.ends(link);
      boolean joined = end(zones[0]) instanceof ListEnd && end(zones[0]).equals(end(zones[1]));
      // Each interface is usually declared from both sides.
      boolean repeated = zones[0] > zones[1] && directions.contains(direction(zones[1], zones[0]));
      if (!joined && !repeated) {
        between.add(link);
      }
    }
    return between;
  }

  private long direction(int fromZone, int toZone) {
    return (long) fromZone * mesh.zones().size() + toZone;
  }

  private End end(int zone) {
    return Objects.requireNonNull(ends.get(zone));
  }

  private void add(NewObject folder, String name, Link.Nodes pairs) {
    int count = pairs.here().nodes().size();
    End here = end(pairs.here().zone());
    End donor = end(pairs.donor().zone());
    Zone hereZone = mesh.zones().get(pairs.here().zone());
    Zone donorZone = mesh.zones().get(pairs.donor().zone());
    IntList rows = new IntList();
    for (int at = 0; at < count; at++) {
      here.addNode(hereZone, pairs.here().nodes().get(at), rows);
      donor.addNode(donorZone, pairs.donor().nodes().get(at), rows);
    }
    Datasets.addInts(folder, name, rows.toArray(), count, rows.size() / count)
        .attribute("type", "node")
        .attribute("mesh1", here.path())
        .attribute("mesh2", donor.path());
  }
}
