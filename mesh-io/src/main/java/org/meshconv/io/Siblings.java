package org.meshconv.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.stream.Stream;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;

/** Lets a reader find the files beside its input, even if it is handed an unpacked copy of that. */
public final class Siblings {
  private static final Option<Path> INPUT =
      Option.of("input", "FILE", "the input as the user named it", Path.class, Path::of);

  private Siblings() {}

  /** Returns a context for reading a file. */
  public static Context of(Path input, Context context) {
    return context.with(context.options().with(INPUT, input), context.report());
  }

  /**
   * Returns the file whose name is the input's with another ending, in lower or upper case, and
   * perhaps gzipped. If there is none, it returns the plain name.
   *
   * @param handed the file that the reader was given
   */
  public static Path withEnding(String ending, Path handed, Context context) {
    Path input = context.options().get(INPUT).orElse(handed);
    String stem = stem(input);
    return Stream.of(ending, ending.toUpperCase(Locale.ROOT), ending + ".gz")
        .map(each -> input.resolveSibling(stem + each))
        .filter(Files::exists)
        .findFirst()
        .orElse(input.resolveSibling(stem + ending));
  }

  /** Returns a file's name without its ending, and without any .gz behind that. */
  public static String stem(Path file) {
    return String.valueOf(file.getFileName())
        .replaceFirst("(?i)\\.gz$", "")
        .replaceFirst("\\.[^.]*$", "");
  }

  /** Returns where a writer puts a further file, until that gets its name. */
  public static Path ofTemporary(String ending, Path temporary) {
    return temporary.resolveSibling(temporary.getFileName() + ending);
  }
}
