package org.meshconv.vtk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import java.util.zip.DeflaterOutputStream;
import net.jpountz.lz4.LZ4Factory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.inspect.MeshDiff;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.testing.Meshes;
import org.meshconv.testing.Notes;
import org.tukaani.xz.LZMA2Options;
import org.tukaani.xz.XZOutputStream;

class VtuReaderTest {
  /** The corners of a 2 x 3 x 4 brick, in the order of a voxel. */
  private static final String CORNERS = "0 0 0 2 0 0 0 3 0 2 3 0 0 0 4 2 0 4 0 3 4 2 3 4";

  @TempDir Path folder;
  private final Context context = Context.of(Options.NONE);

  private static String array(String type, String name, String values) {
    return "<DataArray type='"
        + type
        + "' Name='"
        + name
        + "' format='ascii'>"
        + values
        + "</DataArray>\n";
  }

  private static String piece(
      String xyz, String types, String offsets, String nodes, String moreCells, String data) {
    return "<Piece NumberOfPoints=' "
        + xyz.split(" ").length / 3
        + "' NumberOfCells='"
        + types.split(" ").length
        + "'>\n"
        + "<Points><DataArray type='Float64' NumberOfComponents='3' format='ascii'>"
        + xyz
        + "<Key>9</Key></DataArray></Points>\n"
        + "<Cells>"
        + array("Int32", "connectivity", nodes)
        + array("Int32", "offsets", offsets)
        + array("UInt8", "types", types)
        + moreCells
        + "</Cells>"
        + data
        + "</Piece>\n";
  }

  private static String file(String attributes, String pieces) {
    return "<?xml version='1.0'?>\n<VTKFile type='UnstructuredGrid' "
        + attributes
        + "><UnstructuredGrid>"
        + pieces
        + "</UnstructuredGrid></VTKFile>";
  }

  private static String voxel(String data) {
    return piece(CORNERS, "11", "8", "0 1 2 3 4 5 6 7", "", data);
  }

  private Mesh read(String text) throws IOException {
    return read(Files.write(folder.resolve("in"), text.getBytes(StandardCharsets.ISO_8859_1)));
  }

  private Mesh read(Path file) throws IOException {
    MeshReader reader = new VtkFormat().reader().orElseThrow();
    assertThat(reader.recognises(file)).isTrue();
    return reader.read(file, context);
  }

  @Test
  void piecesAreZonesWithTheirFieldsAndGhostsAreLeftOut() throws IOException {
    String data =
        "<PointData>"
            + array("Float32", "p", "0 1 2 3 4 nan -inf 0.1")
            + array("String", "s", "")
            + "</PointData><CellData>"
            + array("Int8", "c", "-7")
            + "</CellData>";
    Mesh mesh =
        read(
            file(
                "",
                "<FieldData>"
                    + array("Float64", "TIME", "1")
                    + "</FieldData>"
                    + voxel(data)
                    + voxel("<CellData>" + array("UInt8", "vtkGhostType", "1") + "</CellData>")));
    assertThat(Meshes.volume(mesh)).isCloseTo(24, within(1e-13));
    assertThat(mesh.zones()).hasSize(2);
    assertThat(mesh.fields())
        .extracting(Field::values)
        .containsExactly(
            Doubles.of(0, 1, 2, 3, 4, Double.NaN, Double.NEGATIVE_INFINITY, 0.1f), Doubles.of(-7));
    assertThat(Notes.codes(context))
        .containsExactly(
            NoteCode.ELEMENTS_DROPPED, NoteCode.FIELDS_DROPPED, NoteCode.CONTENT_DROPPED);
  }

  private static byte[] packed(String compressor, byte[] bytes) throws IOException {
    if (compressor.equals("LZ4")) {
      return LZ4Factory.safeInstance().fastCompressor().compress(bytes);
    }
    ByteArrayOutputStream all = new ByteArrayOutputStream();
    try (OutputStream out =
        compressor.equals("ZLib")
            ? new DeflaterOutputStream(all)
            : new XZOutputStream(all, new LZMA2Options(0))) {
      out.write(bytes);
    }
    return all.toByteArray();
  }

  /**
   * Returns a file whose node field has the values 1 to 8, as VTK encodes them: in blocks of five.
   */
  private static String encoded(
      String form, String compressor, String type, int headerBytes, ByteOrder order)
      throws IOException {
    int width = Integer.parseInt(type.replaceAll("\\D", "")) / 8;
    ByteBuffer values = ByteBuffer.allocate(8 * width).order(order);
    for (int value = 1; value <= 8; value++) {
      long bits =
          !type.startsWith("Float")
              ? value
              : width == 4 ? Float.floatToIntBits(value) : Double.doubleToLongBits(value);
      byte[] all = ByteBuffer.allocate(8).order(order).putLong(bits).array();
      values.put(all, order == ByteOrder.BIG_ENDIAN ? 8 - width : 0, width);
    }
    List<Integer> header =
        new ArrayList<>(
            compressor.isEmpty() ? List.of(8 * width) : List.of(2, 5 * width, 3 * width));
    ByteArrayOutputStream body = new ByteArrayOutputStream();
    for (byte[] block :
        List.of(
            Arrays.copyOf(values.array(), 5 * width),
            Arrays.copyOfRange(values.array(), 5 * width, 8 * width))) {
      body.writeBytes(compressor.isEmpty() ? block : packed(compressor, block));
      if (!compressor.isEmpty()) {
        header.add(packed(compressor, block).length);
      }
    }
    ByteBuffer head = ByteBuffer.allocate(header.size() * headerBytes).order(order);
    header.forEach(
        number -> (headerBytes == 4 ? head.putInt(number) : head.putLong(number)).position());
    Function<byte[], String> text =
        bytes ->
            form.equals("raw")
                ? new String(bytes, StandardCharsets.ISO_8859_1)
                : Base64.getEncoder().encodeToString(bytes);
    String data = text.apply(head.array()) + text.apply(body.toByteArray());
    String array =
        "<PointData><DataArray type='"
            + type
            + "' Name='v' "
            + (form.equals("inline")
                ? "format='binary'>\n " + data
                : "format='appended' offset='0'>")
            + "</DataArray></PointData>";
    String attributes =
        "header_type='UInt"
            + 8 * headerBytes
            + "' byte_order='"
            + (order == ByteOrder.BIG_ENDIAN ? "Big" : "Little")
            + "Endian'"
            + (compressor.isEmpty() ? "" : " compressor='vtk" + compressor + "DataCompressor'");
    return file(attributes, voxel(array))
        .replace(
            "</VTKFile>",
            form.equals("inline")
                ? "</VTKFile>"
                : "<AppendedData encoding='"
                    + form
                    + "'>\n _"
                    + data
                    + "</AppendedData></VTKFile>");
  }

  @ParameterizedTest
  @CsvSource({
    "inline, '', Int8, 4",
    "inline, ZLib, UInt16, 8",
    "raw, '', Float64, 8",
    "raw, LZ4, Int32, 4",
    "base64, LZMA, Float32, 4",
    "base64, '', Int64, 8",
    "raw, ZLib, UInt32, 4",
    "inline, LZ4, Int16, 4",
    "raw, LZMA, UInt8, 8"
  })
  void everyEncodingGivesTheValues(String form, String compressor, String type, int headerBytes)
      throws IOException {
    for (ByteOrder order : List.of(ByteOrder.LITTLE_ENDIAN, ByteOrder.BIG_ENDIAN)) {
      assertThat(read(encoded(form, compressor, type, headerBytes, order)).fields().get(0).values())
          .isEqualTo(Doubles.of(1, 2, 3, 4, 5, 6, 7, 8));
    }
  }

  @ParameterizedTest
  @CsvSource({"ZLib, LZ4", "LZ4, LZMA", "LZMA, ZLib", "ZLib, Other"})
  void aBlockOfAnotherCompressorIsRefused(String real, String stated) throws IOException {
    String text =
        encoded("raw", real, "Int32", 4, ByteOrder.LITTLE_ENDIAN)
            .replace("vtk" + real, "vtk" + stated);
    assertThatThrownBy(() -> read(text))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining("array 'v'");
  }

  @Test
  void polyhedraShareTheirFacesInEitherFormAndPointOutwards() throws IOException {
    String stream =
        array(
                "Int64",
                "faces",
                "4 3 0 1 2 3 0 1 4 3 0 2 4 3 1 2 4 4 3 1 2 4 3 1 2 7 3 1 4 7 3 2 4 7")
            + array("Int64", "faceoffsets", "17 -1 34");
    String tables =
        array("Int64", "face_connectivity", "0 1 2 0 1 4 0 2 4 1 2 4 1 2 7 1 4 7 2 4 7")
            + array("Int64", "face_offsets", "3 6 9 12 15 18 21")
            + array("Int64", "polyhedron_to_faces", "0 1 2 3 3 4 5 6")
            + array("Int64", "polyhedron_offsets", "4 4 8");
    for (String faces : List.of(stream, tables)) {
      UnstructuredZone zone =
          (UnstructuredZone)
              read(file("", piece(CORNERS, "42 1 42", "4 5 9", "0 1 2 4 3 1 2 4 7", faces, "")))
                  .zones()
                  .get(0);
      assertThat(zone.blocks()).extracting(Block::size).containsExactly(7, 2, 1);
      assertThat(
              IntStream.range(0, 2)
                  .mapToDouble(
                      cell ->
                          Polyhedra.volume(
                              zone.points(),
                              Polyhedra.rings(zone, (PolyhedronBlock) zone.blocks().get(1), cell)))
                  .toArray())
          .containsExactly(new double[] {4, 8}, within(1e-13));
    }
  }

  @Test
  void chainsStripsAndPolygonsBecomeTheirPieces() throws IOException {
    Mesh mesh =
        read(
            file(
                "",
                piece(
                    CORNERS,
                    "6 4 2 7 7 0 8",
                    "4 7 9 13 18 18 22",
                    "0 1 2 3 0 1 3 5 6 4 5 7 6 0 1 3 7 6 0 1 4 5",
                    "",
                    "")));
    UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(0);
    assertThat(zone.blocks())
        .extracting(Block::dimension, Block::size)
        .containsExactly(tuple(2, 1), tuple(2, 2), tuple(2, 2), tuple(1, 2), tuple(0, 2));
    assertThat(((ElementBlock) zone.blocks().get(1)).nodes()).isEqualTo(Ints.of(0, 1, 2, 2, 1, 3));
  }

  @ParameterizedTest
  @CsvSource({
    "21, 0 1, 01",
    "22, 0 1 2, 01 12 20",
    "23, 0 1 3 2, 01 12 23 30",
    "24, 0 1 2 4, 01 12 20 03 13 23",
    "27, 0 1 3 2 4, 01 12 23 30 04 14 24 34",
    "26, 0 2 1 4 6 5, 01 12 20 34 45 53 03 14 25",
    "25, 0 1 3 2 4 5 7 6, 01 12 23 30 45 56 67 74 04 15 26 37",
    "29, 0 1 3 2 4 5 7 6, 01 12 23 30 45 56 67 74 04 15 26 37 07 16 05 27 02 46 06",
    "72, 0 1 3 2 4 5 7 6, 01 12 23 30 45 56 67 74 04 15 37 26 07 16 05 27 02 46 06"
  })
  void aQuadraticNodeStandsBetweenTheCornersThatVtkNames(int type, String corners, String pairs)
      throws IOException {
    double[] all = Stream.of(CORNERS.split(" ")).mapToDouble(Double::parseDouble).toArray();
    List<Vector> nodes =
        new ArrayList<>(
            Stream.of(corners.split(" "))
                .map(corner -> Vector.at(all, Integer.parseInt(corner)))
                .toList());
    for (String pair : pairs.split(" ")) {
      nodes.add(nodes.get(pair.charAt(0) - '0').plus(nodes.get(pair.charAt(1) - '0')).times(0.5));
    }
    String xyz =
        nodes.stream()
            .map(at -> at.x() + " " + at.y() + " " + at.z())
            .collect(Collectors.joining(" "));
    String listed =
        IntStream.range(0, nodes.size())
            .mapToObj(Integer::toString)
            .collect(Collectors.joining(" "));
    Meshes.Cell cell =
        Meshes.cells(
                read(
                    file(
                        "version='1.0'", piece(xyz, "" + type, "" + nodes.size(), listed, "", ""))))
            .get(0);
    for (int node = 0; node < nodes.size(); node++) {
      int[] at = cell.type().position(node);
      assertThat(cell.nodes().get(node)).isEqualTo(new Vector(at[0], 1.5 * at[1], 2 * at[2]));
    }
  }

  @Test
  void ourOwnBoundariesAndZonesComeBack() throws IOException {
    Mesh straight = Meshes.hybrid(2, new Random(3));
    new VtkFormat().writer().orElseThrow().write(straight, folder.resolve("own"), context);
    Mesh mesh = read(folder.resolve("own"));
    assertThat(MeshDiff.compare(straight, mesh, context).differences()).isEmpty();
    assertThat(mesh.fields()).extracting(Field::name).containsExactly("sum");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      value = {
        ">11<|>75<|VTK's type 75 with 8 nodes",
        ">11<|>70<|VTK's type 70 with 8 nodes",
        ">11<|>42<|lack the array 'faces'",
        ">8<|>9<|line 4, array 'connectivity': it has 8 values",
        "6 7<|6 8<|node index 8",
        "6 7<|6 7.5<|no index",
        "6 7<|6 x<|found 'x'",
        "' 8'|'9'|it has 24 values, and needs 27",
        "' 8'|'x'|no whole number",
        "Components='3'|Components='2'|2 components",
        "Float64|Bit|not one of numbers",
        "type='UnstructuredGrid'|type='PolyData'|of the type 'PolyData'",
        "</Piece>|</Peace>|the XML is faulty",
        "format='ascii'>0 1|format='appended' offset='0'>|appended data is missing",
        "<VTKFile|<!DOCTYPE a [<!ENTITY e SYSTEM 'in'>]><VTKFile|a document type has no place",
        "</Cells>|</Cells><CellData><DataArray type='Int8' Name='HigherOrderDegrees'>1 3"
            + " 1</DataArray></CellData>|different degrees"
      })
  void aFaultNamesItsPlace(String good, String bad, String message) {
    assertThatThrownBy(() -> read(file("", voxel("")).replace(good, bad)))
        .isInstanceOf(BadInputException.class)
        .hasMessageContaining(message);
  }
}
