package org.meshconv.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.FormWriter;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.flat.ZoneNumbers;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Writes the cells, and the boundaries' faces as further cells. */
final class VtuWriter implements FormWriter<FlatMesh> {
  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SURFACE_MESHES, Feature.POLYHEDRA, Feature.FIELDS);
  }

  @Override
  public int maxOrder() {
    return ElementType.MAX_ORDER;
  }

  @Override
  public Form<FlatMesh> needs(Mesh mesh, Options options) {
    return Forms.drawable();
  }

  @Override
  public void encode(FlatMesh flat, Mesh source, Path file, Context context) throws IOException {
    Report report = context.report();
    if (Links.isPeriodic(source)) {
      report.add(NoteCode.PERIODICITY_DROPPED, "the periodicity: VTK has none");
    }
    MeshCounts.reportConditions(source, "vtu", report);
    reportCurvedPyramids(flat.zone(), report);
    ZoneNumbers zoneNumbers = ZoneNumbers.of(flat);
    new GridEncoder(flat, shownElements(flat), zoneNumbers, context).write(file);
    reportDroppedGroups(flat.groups(), zoneNumbers, report);
    report.summarize(MeshCounts.summary(flat.mesh(), group -> ""));
  }

  private static void reportDroppedGroups(
      List<Group> groups, ZoneNumbers zoneNumbers, Report report) {
    Set<String> kept = zoneNumbers.groups().stream().map(Group::name).collect(Collectors.toSet());
    List<String> dropped =
        groups.stream()
            .filter(group -> !group.isBoundary() && !kept.contains(group.name()))
            .map(Group::name)
            .toList();
    if (!dropped.isEmpty()) {
      report.add(
          NoteCode.GROUPS_DROPPED,
          "groups that are neither boundaries nor zones: " + Phrases.list(dropped));
    }
  }

  private static void reportCurvedPyramids(UnstructuredZone zone, Report report) {
    for (Block block : zone.blocks()) {
      if (block instanceof ElementBlock fixed
          && fixed.type().shape() == Shape.PYRAMID
          && fixed.type().order() > 1) {
        report.add(
            NoteCode.CURVATURE_DROPPED,
            "nodes of the curved pyramids: VTK has them only with 13 nodes, at even orders, or"
                + " straight");
      }
    }
  }

  /** Returns the cells, then the other elements, except faces that are mere parts or doubles. */
  private static int[] shownElements(FlatMesh mesh) {
    UnstructuredZone zone = mesh.zone();
    BitSet grouped = Selections.referredElements(mesh);
    boolean onlyGroupedFaces =
        mesh.groups().stream().anyMatch(Group::isBoundary)
            || (zone.dimension() == 3 && Polyhedra.occurIn(mesh.mesh()));
    IntList elements = new IntList();
    for (int dimension = 3; dimension >= 0; dimension--) {
      boolean all = dimension != zone.dimension() - 1 || !onlyGroupedFaces;
      elements.addAll(
          IntList.of(Elements.ofDimension(zone, dimension))
              .filter(element -> all || grouped.get(element)));
    }
    return elements.toArray();
  }
}
