package org.meshconv.vtk;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import javax.xml.parsers.DocumentBuilderFactory;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;
import org.w3c.dom.Document;
import org.w3c.dom.Element;
import org.w3c.dom.NodeList;
import org.xml.sax.InputSource;

/** A file that was written, decoded by the JDK's XML parser and the rules for appended data. */
final class WrittenGrid {
  private static final String APPENDED = "<AppendedData encoding=\"raw\">\n_";

  private final Document xml;
  private final ByteBuffer appended;
  private final Report report;

  private WrittenGrid(Document xml, ByteBuffer appended, Report report) {
    this.xml = xml;
    this.appended = appended;
    this.report = report;
  }

  static WrittenGrid of(Mesh mesh, Path folder) throws Exception {
    Path file = folder.resolve("mesh.vtu");
    Context context = Context.of(Options.NONE);
    new VtkFormat().writer().orElseThrow().write(mesh, file, context);
    byte[] bytes = Files.readAllBytes(file);
    String letters = new String(bytes, StandardCharsets.ISO_8859_1);
    assertThat(letters).endsWith("\n</AppendedData>\n</VTKFile>\n");
    int end = letters.indexOf(APPENDED);
    String markup = new String(bytes, 0, end, StandardCharsets.UTF_8) + "</VTKFile>";
    return new WrittenGrid(
        DocumentBuilderFactory.newInstance()
            .newDocumentBuilder()
            .parse(new InputSource(new StringReader(markup))),
        ByteBuffer.wrap(Arrays.copyOfRange(bytes, end + APPENDED.length(), bytes.length))
            .order(ByteOrder.LITTLE_ENDIAN),
        context.report());
  }

  String attribute(String tag, String name) {
    return ((Element) xml.getElementsByTagName(tag).item(0)).getAttribute(name);
  }

  /** Returns the names of the arrays within an element. */
  List<String> arraysIn(String tag) {
    NodeList arrays =
        ((Element) xml.getElementsByTagName(tag).item(0)).getElementsByTagName("DataArray");
    return IntStream.range(0, arrays.getLength())
        .mapToObj(at -> ((Element) arrays.item(at)).getAttribute("Name"))
        .toList();
  }

  int components(String name) {
    return Integer.parseInt(named("DataArray", name).getAttribute("NumberOfComponents"));
  }

  double[] reals(String name) {
    Element array = named("DataArray", name);
    appended.position(Integer.parseInt(array.getAttribute("offset")));
    long length = appended.getLong();
    long end = appended.position() + length;
    DoubleStream.Builder values = DoubleStream.builder();
    while (appended.position() < end) {
      values.add(
          switch (array.getAttribute("type")) {
            case "UInt8" -> Byte.toUnsignedInt(appended.get());
            case "Int32" -> appended.getInt();
            case "Int64" -> (double) appended.getLong();
            case "Float64" -> appended.getDouble();
            default -> throw new AssertionError(array.getAttribute("type"));
          });
    }
    return values.build().toArray();
  }

  int[] ints(String name) {
    return Arrays.stream(reals(name)).mapToInt(value -> (int) value).toArray();
  }

  List<String> strings(String name) {
    List<String> strings = new ArrayList<>();
    ByteArrayOutputStream letters = new ByteArrayOutputStream();
    for (String number : named("Array", name).getTextContent().split(" ", -1)) {
      if (number.equals("0")) {
        strings.add(letters.toString(StandardCharsets.UTF_8));
        letters.reset();
      } else if (!number.isEmpty()) {
        letters.write(Integer.parseInt(number));
      }
    }
    return strings;
  }

  /** Returns the positions of a cell's nodes. */
  List<Vector> nodes(int cell) {
    int[] ends = ints("offsets");
    double[] xyz = reals("Points");
    return Arrays.stream(ints("connectivity"), cell == 0 ? 0 : ends[cell - 1], ends[cell])
        .mapToObj(node -> Vector.at(xyz, node))
        .toList();
  }

  List<NoteCode> notes() {
    return report.notes().stream().map(report::codeOf).toList();
  }

  private Element named(String tag, String name) {
    NodeList all = xml.getElementsByTagName(tag);
    return IntStream.range(0, all.getLength())
        .mapToObj(at -> (Element) all.item(at))
        .filter(element -> element.getAttribute("Name").equals(name))
        .findFirst()
        .orElseThrow();
  }
}
