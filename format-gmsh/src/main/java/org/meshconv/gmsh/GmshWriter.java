package org.meshconv.gmsh;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Names;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.FormWriter;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** Writes .msh files. */
final class GmshWriter implements FormWriter<FlatMesh> {
  /** Gmsh itself handles incomplete elements reliably only up to this order. */
  private static final int HIGHEST_INCOMPLETE_ORDER = 2;

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.SURFACE_MESHES, Feature.PERIODICITY, Feature.FIELDS);
  }

  @Override
  public int maxOrder() {
    return ElementCodes.MAX_ORDER;
  }

  @Override
  public Form<FlatMesh> needs(Mesh mesh, Options options) {
    return unchangedGeometry(mesh) != null ? Forms.flat() : Forms.joined(HIGHEST_INCOMPLETE_ORDER);
  }

  /** Returns the tags and entities that the mesh was read with, if it can be written as it was. */
  private static @Nullable Geometry unchangedGeometry(Mesh mesh) {
    if (Forms.hasIncompleteAbove(HIGHEST_INCOMPLETE_ORDER, mesh)) {
      return null;
    }
    return mesh.attachment(Geometry.class).filter(geometry -> geometry.fits(mesh)).orElse(null);
  }

  @Override
  public void encode(FlatMesh fitted, Mesh source, Path file, Context context) throws IOException {
    Report report = context.report();
    boolean legacy =
        GmshFormat.VERSION
            .parse(context.options().get(GmshFormat.VERSION).orElse("4.1"))
            .equals("2.2");
    Geometry geometry = unchangedGeometry(source);
    FlatMesh flat = fitted;
    if (geometry == null) {
      flat = withPointElements(withCellGroups(fitted, source.attachment(Geometry.class).isEmpty()));
    }
    Mesh mesh = flat.mesh();
    MeshCounts.reportConditions(mesh, "gmsh", report);
    MeshCounts.reportNesting(mesh, report);
    EntityPlan plan = new EntityPlan(flat, geometry, report);
    List<PeriodicLink> periodic =
        geometry != null ? geometry.periodic() : PeriodicEntries.of(mesh, plan);
    Ints nodeRuns = nodeRuns(plan, geometry);
    for (PeriodicLink entry : periodic) {
      plan.require(entry.dimension(), entry.copy());
      plan.require(entry.dimension(), entry.master());
    }
    try (MshOutput out = new MshOutput(file, context.options().isOn(GmshFormat.BINARY), context)) {
      MshSections sections =
          new MshSections(
              out, plan, geometry == null ? null : geometry.nodeTags(), legacy, context);
      sections.header();
      if (!legacy) {
        sections.entities();
      }
      sections.nodes(nodeRuns);
      sections.elements();
      if (!periodic.isEmpty()) {
        sections.periodic(periodic);
      }
      fields(mesh, sections, report);
    }
    report.summarize(MeshCounts.summary(mesh, group -> ""));
  }

  /**
   * Once a file has physical groups, Gmsh saves only their elements again, so the cells get one.
   */
  private static FlatMesh withCellGroups(FlatMesh mesh, boolean foreign) {
    UnstructuredZone zone = mesh.zone();
    BitSet grouped = Selections.referredElements(mesh);
    Map<String, IntList> sections = new LinkedHashMap<>();
    for (int index = 0; index < zone.blocks().size() && foreign; index++) {
      int first = grouped.nextSetBit(zone.start(index));
      if (zone.blocks().get(index).dimension() == zone.dimension()
          && (first < 0 || first >= zone.start(index + 1))) {
        sections
            .computeIfAbsent(zone.blocks().get(index).name(), unused -> new IntList(0))
            .addRange(zone.start(index), zone.start(index + 1));
      }
    }
    List<Group> groups = new ArrayList<>(mesh.groups());
    Names names = Names.of(groups);
    sections.forEach(
        (name, cells) ->
            groups.add(
                Group.of(
                    names.claim(sections.size() == 1 || name.isEmpty() ? zone.name() : name),
                    Group.UNNUMBERED,
                    List.of(new Selection.Elements(0, cells.drain())))));
    return mesh.withGroups(groups);
  }

  /** Physical groups hold only elements, so each node of a group becomes a point element. */
  private static FlatMesh withPointElements(FlatMesh mesh) {
    UnstructuredZone zone = mesh.zone();
    IntList all = new IntList();
    Selections.each(
        mesh.mesh(),
        part ->
            all.addAll(
                IntList.of(
                    part instanceof Selection.Nodes listed
                        ? listed.nodes().toArray()
                        : new int[0])));
    if (all.isEmpty()) {
      return mesh;
    }
    int[] nodes = all.distinct().toArray();
    int first = (int) zone.elementCount();
    List<Block> blocks = new ArrayList<>(zone.blocks());
    blocks.add(
        new ElementBlock(
            "", ElementType.of(Shape.POINT, 1), Ints.adopt(nodes), Numbering.from(first + 1L)));
    List<Field> fields =
        mesh.fields().stream()
            .map(
                field ->
                    field.location() == Field.Location.NODE
                        ? field
                        : Selections.resampled(
                            field, first + nodes.length, element -> element < first ? element : -1))
            .toList();
    return mesh.withZone(
        new UnstructuredZone(zone.name(), zone.points(), blocks),
        fields,
        part ->
            part instanceof Selection.Nodes listed
                ? new Selection.Elements(
                    0, listed.nodes().map(node -> first + Arrays.binarySearch(nodes, node)))
                : part);
  }

  /**
   * Without the source's classification, all nodes belong to one entity of the highest dimension.
   */
  private static Ints nodeRuns(EntityPlan plan, @Nullable Geometry geometry) {
    Ints runs = geometry == null ? Ints.of() : geometry.nodeRuns();
    if (runs.size() == 0) {
      int dimension = plan.zone.dimension();
      int tag =
          plan.runs.stream()
              .map(EntityPlan.Run::entity)
              .filter(entity -> entity.dimension() == dimension)
              .mapToInt(Entity::tag)
              .findFirst()
              .orElse(1);
      runs = Ints.of(dimension, tag, plan.zone.points().size());
    }
    for (int at = 0; at < runs.size(); at += 3) {
      plan.require(runs.get(at), runs.get(at + 1));
    }
    return runs;
  }

  /** Gmsh knows scalars, vectors and tensors; any other field is written component by component. */
  private static void fields(Mesh mesh, MshSections sections, Report report) throws IOException {
    for (Field field : mesh.fields()) {
      String name =
          new Names(250)
              .claimAll(
                  List.of(field.name()),
                  wish -> Names.without("", wish.replace('"', '\'')),
                  "field",
                  report)
              .get(0);
      int width = field.components() == 3 || field.components() == 9 ? field.components() : 1;
      for (int first = 0; first < field.components(); first += width) {
        sections.field(
            width == field.components() ? name : name + "_" + (first + 1), field, first, width);
      }
    }
  }
}
