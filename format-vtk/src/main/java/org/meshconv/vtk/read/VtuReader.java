package org.meshconv.vtk.read;

import java.io.IOException;
import java.io.Reader;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Zone;
import org.meshconv.plugin.Losses;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;

/** Reads .vtu files. Each piece becomes a zone. */
public final class VtuReader implements MeshReader {
  private static final int HEAD_BYTES = 1 << 12;

  @Override
  public boolean recognises(Path file) throws IOException {
    String head = TextInput.head(file, HEAD_BYTES);
    return head.stripLeading().startsWith("<") && head.contains("<VTKFile");
  }

  @Override
  public Mesh read(Path file, Context context) throws IOException {
    XmlPart xml = XmlPart.of(file);
    Markup markup;
    try (Reader text = xml.open()) {
      markup = Markup.parse(text);
    }
    if (!markup.attribute("type").equals("UnstructuredGrid")) {
      throw new BadInputException(
          "is a VTK file of the type '"
              + markup.attribute("type")
              + "'; save it from ParaView as one unstructured grid, in a .vtu file");
    }
    try (FileChannel channel = FileChannel.open(file)) {
      return read(markup, new ArrayDecoder(markup, channel, xml.appended()), context);
    }
  }

  private static Mesh read(Markup markup, ArrayDecoder decoder, Context context)
      throws IOException {
    VtkCells types = new VtkCells(markup.attribute("version").compareTo("2.1") < 0);
    OwnGroups groups = OwnGroups.of(markup, decoder);
    List<Zone> zones = new ArrayList<>();
    PieceData data = new PieceData(decoder, groups, context.wants(Feature.FIELDS));
    for (Markup.Piece piece : markup.pieces()) {
      context.progress("reading", (double) zones.size() / markup.pieces().size());
      Points points = points(piece, decoder);
      int cells = (int) Math.min(Integer.MAX_VALUE, piece.element().whole("NumberOfCells"));
      if (points.size() == 0 && cells == 0) {
        continue;
      }
      String name = markup.pieces().size() == 1 ? "Zone" : "Piece" + (zones.size() + 1);
      PieceCells.Result result =
          new PieceCells(piece, decoder, types).read(name, points, cells, context);
      data.add(piece, zones.size(), result, cells);
      zones.add(result.zone());
    }
    if (zones.isEmpty()) {
      throw new BadInputException("has no piece with points");
    }
    List<String> others =
        markup.fieldData().stream()
            .map(DataArray::name)
            .filter(name -> !OwnGroups.FIELD_DATA.contains(name))
            .distinct()
            .toList();
    Losses.report(
        NoteCode.FIELDS_DROPPED,
        "the fields",
        data.unread,
        "they are no numbers, or the target holds none",
        context);
    Losses.report(
        NoteCode.CONTENT_DROPPED,
        "the field data",
        others,
        "it belongs to no point or cell",
        context);
    return new Mesh(zones, groups.groups(), List.of(), data.fields, List.of());
  }

  private static Points points(Markup.Piece piece, ArrayDecoder decoder) throws IOException {
    long count = piece.element().whole("NumberOfPoints");
    if (count == 0) {
      return Points.of();
    }
    if (piece.arrays("Points").isEmpty() || count > Points.MAX_COUNT) {
      throw piece.element().fault("the piece has no array of points, or too many");
    }
    DataArray array = piece.arrays("Points").get(0);
    if (array.components() != 3) {
      throw array.fault("the points have " + array.components() + " components");
    }
    return Points.adopt(decoder.values(array, 3 * count));
  }
}
