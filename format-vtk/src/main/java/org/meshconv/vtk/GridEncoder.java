package org.meshconv.vtk;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.function.IntUnaryOperator;
import org.meshconv.io.Names;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Points;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Quality;
import org.meshconv.ops.flat.ZoneNumbers;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;

/** Lays out a mesh as the one piece of an unstructured grid. */
final class GridEncoder {
  /** The zone number of a face, edge or point. */
  private static final int NO_ZONE = 0;

  private final FlatMesh mesh;
  private final UnstructuredZone zone;

  /** The element behind each of VTK's cells. */
  private final int[] elements;

  private final ZoneNumbers zoneNumbers;
  private final Context context;
  private final VtuFile vtu = new VtuFile();

  GridEncoder(FlatMesh mesh, int[] elements, ZoneNumbers zoneNumbers, Context context) {
    this.mesh = mesh;
    this.elements = elements;
    this.zoneNumbers = zoneNumbers;
    this.context = context;
    zone = mesh.zone();
  }

  void write(Path file) throws IOException {
    List<Group> boundaries = mesh.groups().stream().filter(Group::isBoundary).toList();
    vtu.markup("<UnstructuredGrid>");
    addNames(boundaries);
    vtu.markup(
        "<Piece NumberOfPoints=\""
            + zone.nodeCount()
            + "\" NumberOfCells=\""
            + elements.length
            + "\">");
    addPoints();
    vtu.markup("<Cells>");
    CellArrays.of(zone, elements).addTo(vtu);
    vtu.markup("</Cells>");
    addPointData();
    addCellData(boundaryNumbers(boundaries));
    vtu.markup("</Piece>").markup("</UnstructuredGrid>").write(file, context);
  }

  /** Says what the numbers of the arrays "boundary" and "zone" mean. */
  private void addNames(List<Group> boundaries) {
    vtu.markup("<FieldData>");
    vtu.names("boundary_names", boundaries.stream().map(Group::name).toList());
    vtu.names(
        "zone_names",
        zoneNumbers.groups().stream().map(group -> group.number() + " " + group.name()).toList());
    vtu.markup("</FieldData>");
  }

  private void addPoints() {
    Points points = zone.points();
    vtu.markup("<Points>");
    vtu.array(
        "Points",
        ValueType.FLOAT64,
        3,
        3 * zone.nodeCount(),
        (at, out) -> out.putDouble(points.get(at / 3, at % 3)));
    vtu.markup("</Points>");
  }

  private void addPointData() {
    vtu.markup("<PointData>");
    addFields(
        Field.Location.NODE, new Names(Integer.MAX_VALUE), zone.points().size(), node -> node);
    vtu.markup("</PointData>");
  }

  private void addCellData(int[] boundaryOf) {
    Names names = new Names(Integer.MAX_VALUE);
    double[] quality = Quality.of(zone, context);
    int count = elements.length;
    vtu.markup("<CellData>");
    vtu.array(
        names.claim("zone"),
        ValueType.INT32,
        1,
        count,
        (at, out) -> out.putInt(zoneOf(elements[at])));
    vtu.array(
        names.claim("boundary"),
        ValueType.INT32,
        1,
        count,
        (at, out) -> out.putInt(boundaryOf[elements[at]]));
    vtu.array(
        names.claim("quality"),
        ValueType.FLOAT64,
        1,
        count,
        (at, out) -> out.putDouble(quality[elements[at]]));
    addFields(Field.Location.ELEMENT, names, count, at -> elements[at]);
    vtu.markup("</CellData>");
  }

  private int zoneOf(int element) {
    return Elements.dimension(zone, element) == zone.dimension()
        ? zoneNumbers.of(element)
        : NO_ZONE;
  }

  /** Returns each element's first boundary, counted from 1, or 0. */
  private int[] boundaryNumbers(List<Group> boundaries) {
    int[] numbers = new int[(int) zone.elementCount()];
    for (int number = boundaries.size(); number > 0; number--) {
      for (int face : ResolvedMesh.elements(boundaries.get(number - 1)).toArray()) {
        numbers[face] = number;
      }
    }
    return numbers;
  }

  /** Adds the fields of one location, under names that are not yet taken. */
  private void addFields(
      Field.Location location, Names taken, int count, IntUnaryOperator placeOf) {
    List<Field> fields =
        mesh.mesh().fields().stream().filter(field -> field.location() == location).toList();
    List<String> names =
        taken.claimAll(
            fields.stream().map(Field::name).toList(),
            name -> Names.without("", name),
            "field",
            context.report());
    for (int index = 0; index < fields.size(); index++) {
      Doubles values = fields.get(index).values();
      int width = fields.get(index).components();
      vtu.array(
          names.get(index),
          ValueType.FLOAT64,
          width,
          (long) count * width,
          (at, out) ->
              out.putDouble(values.get(placeOf.applyAsInt(at / width) * width + at % width)));
    }
  }
}
