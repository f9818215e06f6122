package org.meshconv.starcd;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.meshconv.io.Siblings;
import org.meshconv.io.TextFiles;
import org.meshconv.io.TextLines;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;

/**
 * STAR-CD's text files, which are only read. The file of vertices or of cells stands for the set.
 */
public final class StarCdFormat implements Format, MeshReader {
  private static final int HEAD_BYTES = 1 << 12;

  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public StarCdFormat() {}

  @Override
  public String name() {
    return "starcd";
  }

  @Override
  public String description() {
    return "STAR-CD .vrt, .cel, .bnd and .inp";
  }

  @Override
  public List<String> extensions() {
    return List.of(".cel", ".vrt");
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(this);
  }

  /** The files have no heading, so their first records must do. */
  @Override
  public boolean recognises(Path file) throws IOException {
    List<List<String>> records =
        TextFiles.head(file, HEAD_BYTES)
            .lines()
            .map(Records::fields)
            .filter(fields -> !fields.isEmpty())
            .limit(2)
            .toList();
    if (records.isEmpty()) {
      return false;
    }
    return Records.isHeading(records.get(0))
        || records.stream().allMatch(StarCdFormat::isCell)
        || (records.size() == 2 && records.stream().allMatch(StarCdFormat::isVertex));
  }

  private static boolean isCell(List<String> fields) {
    return fields.size() == CellTable.FIELDS
        && fields.stream().allMatch(field -> field.matches("[0-9]+"));
  }

  private static boolean isVertex(List<String> fields) {
    return fields.size() == 4
        && fields.get(0).matches("[0-9]+")
        && fields.get(1).contains(".")
        && fields.stream().noneMatch(field -> Double.isNaN(TextLines.real(field)));
  }

  @Override
  public Mesh read(Path file, Context context) {
    return new StarCdReader(ending -> Siblings.withEnding(ending, file, context), context).read();
  }
}
