package org.meshconv.spi;

import java.util.List;
import java.util.Optional;

/** A file format. Implementations are found through {@link java.util.ServiceLoader}. */
public interface Format {
  /** Returns the short name in lower case, as {@code --to} takes it. */
  String name();

  /** Returns what the format is, in a few words. */
  String description();

  /** Returns the endings of output names that choose this format, in lower case with their dot. */
  List<String> extensions();

  /** Returns the options that its reader and writer take. */
  default List<Option<?>> options() {
    return List.of();
  }

  /** Returns the reader, if the format can be read. */
  default Optional<MeshReader> reader() {
    return Optional.empty();
  }

  /** Returns the writer, if the format can be written. */
  default Optional<MeshWriter> writer() {
    return Optional.empty();
  }

  /** Returns whether its files are text, so that an output named {@code .gz} is compressed. */
  default boolean isText() {
    return false;
  }

  /**
   * Returns whether a mesh is a folder of files. Only then is the reader asked about folders, and
   * the writer gets an empty folder to fill.
   */
  default boolean isFolder() {
    return false;
  }

  /**
   * Returns the endings of the further files that the writer makes beside its output. Each takes
   * the place of the output's own ending, and the file appears only if the output does.
   */
  default List<String> companions() {
    return List.of();
  }
}
