package org.meshconv.ism;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.meshconv.io.TextFiles;
import org.meshconv.io.WordReader;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;

/** The ISM format of SpecMesh and HOHQMesh, for quadrilaterals. It is only read. */
public final class IsmFormat implements Format, MeshReader {
  private static final int HEAD_BYTES = 1 << 12;

  /** The name of a later layout, or else three counts and the first node. */
  private static final Pattern START =
      Pattern.compile(
          "\\s*(ISM-(V2|MM)\\s|([0-9]+\\h+){2}[0-9]+\\h*\\R\\s*[-+.0-9EeDd]+(\\h+[-+.0-9EeDd]+){1,2}\\h*\\R)");

  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public IsmFormat() {}

  @Override
  public String name() {
    return "ism";
  }

  @Override
  public String description() {
    return "ISM of SpecMesh and HOHQMesh, in 2D";
  }

  @Override
  public List<String> extensions() {
    return List.of(".mesh");
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(this);
  }

  @Override
  public boolean recognises(Path file) throws IOException {
    return START.matcher(TextFiles.head(file, HEAD_BYTES)).lookingAt();
  }

  @Override
  public Mesh read(Path file, Context context) throws IOException {
    try (WordReader words = WordReader.open(file)) {
      return new IsmReader(words, context).read();
    }
  }
}
