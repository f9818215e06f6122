package org.meshconv.gambit;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.meshconv.io.TextFiles;
import org.meshconv.io.WordReader;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;

/** The Gambit neutral format, which is only read. */
public final class GambitFormat implements Format, MeshReader {
  private static final int HEAD_BYTES = 1 << 16;

  /** Makes the format; {@link java.util.ServiceLoader} calls this. */
  public GambitFormat() {}

  @Override
  public String name() {
    return "gambit";
  }

  @Override
  public String description() {
    return "Gambit neutral file";
  }

  @Override
  public List<String> extensions() {
    return List.of(".neu");
  }

  @Override
  public Optional<MeshReader> reader() {
    return Optional.of(this);
  }

  @Override
  public boolean recognises(Path file) throws IOException {
    String head = TextFiles.head(file, HEAD_BYTES).toUpperCase(Locale.ROOT);
    return head.stripLeading().startsWith("CONTROL INFO")
        || head.contains("GAMBIT NEUTRAL FILE")
        || ControlInfo.COUNT_NAMES.matcher(head).find();
  }

  @Override
  public Mesh read(Path file, Context context) throws IOException {
    try (WordReader words = WordReader.open(file)) {
      return new NeutralParser(new NeutralInput(words, Files.size(file), context.report()), context)
          .parse();
    }
  }
}
