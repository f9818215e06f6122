package org.meshconv.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.fit.Form;
import org.meshconv.ops.fit.FormWriter;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.flat.Quality;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.flat.ZoneNumbers;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.inspect.ResolvedMesh;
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
    Mesh mesh = flat.mesh();
    UnstructuredZone zone = flat.zone();
    reportCurvedPyramids(zone, report);
    List<Group> boundaries = mesh.groups().stream().filter(Group::isBoundary).toList();
    int[] boundaryOf = new int[(int) zone.elementCount()];
    for (int number = boundaries.size(); number > 0; number--) {
      for (int face : ResolvedMesh.elements(boundaries.get(number - 1)).toArray()) {
        boundaryOf[face] = number;
      }
    }
    int[] elements = shown(flat);
    ZoneNumbers regions = ZoneNumbers.of(flat);
    VtuFile vtu = new VtuFile().markup("<UnstructuredGrid>").markup("<FieldData>");
    vtu.names("boundary_names", boundaries.stream().map(Group::name).toList());
    vtu.names(
        "zone_names",
        regions.groups().stream().map(group -> group.number() + " " + group.name()).toList());
    vtu.markup("</FieldData>")
        .markup(
            "<Piece NumberOfPoints=\""
                + zone.nodeCount()
                + "\" NumberOfCells=\""
                + elements.length
                + "\">")
        .markup("<Points>");
    vtu.array(
        "Points",
        "Float64",
        3,
        3 * zone.nodeCount(),
        (at, out) -> out.putDouble(zone.points().get(at / 3, at % 3)));
    vtu.markup("</Points>").markup("<Cells>");
    cells(zone, elements, vtu);
    vtu.markup("</Cells>").markup("<PointData>");
    fields(
        mesh,
        Field.Location.NODE,
        new Names(Integer.MAX_VALUE),
        zone.points().size(),
        node -> node,
        vtu,
        report);
    vtu.markup("</PointData>").markup("<CellData>");
    Names names = new Names(Integer.MAX_VALUE);
    double[] quality = Quality.of(zone, context);
    vtu.array(
        names.claim("zone"),
        "Int32",
        1,
        elements.length,
        (at, out) ->
            out.putInt(
                Elements.dimension(zone, elements[at]) == zone.dimension()
                    ? regions.of(elements[at])
                    : 0));
    vtu.array(
        names.claim("boundary"),
        "Int32",
        1,
        elements.length,
        (at, out) -> out.putInt(boundaryOf[elements[at]]));
    vtu.array(
        names.claim("quality"),
        "Float64",
        1,
        elements.length,
        (at, out) -> out.putDouble(quality[elements[at]]));
    fields(mesh, Field.Location.ELEMENT, names, elements.length, at -> elements[at], vtu, report);
    vtu.markup("</CellData>").markup("</Piece>").markup("</UnstructuredGrid>").write(file, context);
    Set<String> kept = regions.groups().stream().map(Group::name).collect(Collectors.toSet());
    List<String> dropped =
        mesh.groups().stream()
            .filter(group -> !group.isBoundary() && !kept.contains(group.name()))
            .map(Group::name)
            .toList();
    if (!dropped.isEmpty()) {
      report.add(
          NoteCode.GROUPS_DROPPED,
          "groups that are neither boundaries nor zones: " + Phrases.list(dropped));
    }
    report.summarize(MeshCounts.summary(mesh, group -> ""));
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
  private static int[] shown(FlatMesh mesh) {
    UnstructuredZone zone = mesh.zone();
    BitSet grouped = Selections.referredElements(mesh);
    boolean resolved =
        mesh.groups().stream().anyMatch(Group::isBoundary)
            || (zone.dimension() == 3 && Polyhedra.occurIn(mesh.mesh()));
    IntList elements = new IntList();
    for (int dimension = 3; dimension >= 0; dimension--) {
      boolean all = dimension != zone.dimension() - 1 || !resolved;
      elements.addAll(
          IntList.of(Elements.ofDimension(zone, dimension).toArray())
              .filter(element -> all || grouped.get(element)));
    }
    return elements.toArray();
  }

  private static void cells(UnstructuredZone zone, int[] elements, VtuFile vtu) {
    Map<ElementType, CellType> types = new HashMap<>();
    IntList nodes = new IntList();
    IntList faces = new IntList();
    int[] ends = new int[elements.length];
    int[] faceEnds = new int[elements.length];
    byte[] codes = new byte[elements.length];
    for (int at = 0; at < elements.length; at++) {
      int index = zone.blockOf(elements[at]);
      int place = elements[at] - zone.start(index);
      Block block = zone.blocks().get(index);
      if (block instanceof ElementBlock fixed) {
        CellType type = types.computeIfAbsent(fixed.type(), CellType::of);
        codes[at] = (byte) type.code();
        for (int node = 0; node < type.nodes().size(); node++) {
          nodes.add(fixed.node(place, type.nodes().get(node)));
        }
      } else {
        codes[at] = (byte) (block instanceof PolygonBlock ? CellType.POLYGON : CellType.POLYHEDRON);
        nodes.addAll(IntList.of(Elements.corners(zone, elements[at])));
      }
      if (block instanceof PolyhedronBlock polyhedra) {
        int[][] rings = Polyhedra.rings(zone, polyhedra, place);
        faces.add(rings.length);
        for (int[] ring : rings) {
          faces.add(ring.length);
          faces.addAll(ring, 0, ring.length);
        }
      }
      ends[at] = nodes.size();
      faceEnds[at] = block instanceof PolyhedronBlock ? faces.size() : -1;
    }
    vtu.array("connectivity", "Int32", 1, nodes.size(), (at, out) -> out.putInt(nodes.get(at)));
    vtu.array("offsets", "Int32", 1, ends.length, (at, out) -> out.putInt(ends[at]));
    vtu.array("types", "UInt8", 1, codes.length, (at, out) -> out.put(codes[at]));
    if (!faces.isEmpty()) {
      vtu.array("faces", "Int64", 1, faces.size(), (at, out) -> out.putLong(faces.get(at)));
      vtu.array("faceoffsets", "Int64", 1, faceEnds.length, (at, out) -> out.putLong(faceEnds[at]));
    }
  }

  private static void fields(
      Mesh mesh,
      Field.Location location,
      Names taken,
      int count,
      IntUnaryOperator placeOf,
      VtuFile vtu,
      Report report) {
    List<Field> fields =
        mesh.fields().stream().filter(field -> field.location() == location).toList();
    List<String> names =
        taken.claimAll(
            fields.stream().map(Field::name).toList(),
            name -> Names.without("", name),
            "field",
            report);
    for (int index = 0; index < fields.size(); index++) {
      Field field = fields.get(index);
      int width = field.components();
      vtu.array(
          names.get(index),
          "Float64",
          width,
          (long) count * width,
          (at, out) ->
              out.putDouble(
                  field.values().get(placeOf.applyAsInt(at / width) * width + at % width)));
    }
  }
}
