package org.meshconv.convert;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.MeshWriter;
import org.meshconv.spi.Report;

/**
 * A plug-in format, whose name is also its ending.
 *
 * @param name its name
 * @param reader its reader, if it has one
 * @param writer its writer, if it has one
 */
public record StubFormat(String name, Optional<MeshReader> reader, Optional<MeshWriter> writer)
    implements Format {
  /** Returns a format that recognises every file, and reads what the source gives or throws. */
  public static StubFormat reading(String name, Function<Report, Mesh> source) {
    MeshReader reader =
        new MeshReader() {
          @Override
          public boolean recognises(Path file) {
            return true;
          }

          @Override
          public Mesh read(Path file, Context context) {
            return source.apply(context.report());
          }
        };
    return new StubFormat(name, Optional.of(reader), Optional.empty());
  }

  /** Returns a format of order 1 that writes an empty file, and passes on the mesh that it got. */
  public static StubFormat writing(String name, Set<Feature> features, Consumer<Mesh> sink) {
    MeshWriter writer =
        new MeshWriter() {
          @Override
          public Set<Feature> features() {
            return features;
          }

          @Override
          public int maxOrder() {
            return 1;
          }

          @Override
          public void write(Mesh mesh, Path file, Context context) throws IOException {
            Files.writeString(file, "");
            sink.accept(mesh);
          }
        };
    return new StubFormat(name, Optional.empty(), Optional.of(writer));
  }

  @Override
  public String description() {
    return "a stub";
  }

  @Override
  public List<String> extensions() {
    return List.of("." + name);
  }
}
