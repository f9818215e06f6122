package org.meshconv.convert.pipeline;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.ServiceLoader;
import java.util.StringJoiner;
import org.meshconv.model.BadInputException;
import org.meshconv.model.FileAccessException;
import org.meshconv.spi.Format;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.Options;

/** The formats that are plugged in, and the choice among them for a file. */
public final class Formats {
  private final List<Format> all;

  /** Takes the formats in the order in which they are tried and listed. */
  public Formats(List<Format> all) {
    this.all = List.copyOf(all);
  }

  /** Finds the formats on the class path or the module path, and sorts them by name. */
  public static Formats load() {
    List<Format> found = new ArrayList<>();
    for (Format format : ServiceLoader.load(Format.class, Formats.class.getClassLoader())) {
      found.add(format);
    }
    found.sort((one, other) -> one.name().compareTo(other.name()));
    return new Formats(found);
  }

  /**
   * Makes the formats of a list that {@link #classNames} has given, which spares the opening of
   * every jar. Without a usable list, it does what {@link #load} does.
   */
  public static Formats load(String classNames) {
    List<Format> found = new ArrayList<>();
    try {
      for (String name : classNames.split(",", -1)) {
        found.add(Class.forName(name).asSubclass(Format.class).getConstructor().newInstance());
      }
    } catch (ReflectiveOperationException | ClassCastException | LinkageError e) {
      return load();
    }
    return new Formats(found);
  }

  /** Returns the names of the formats' classes, with commas between them. */
  public String classNames() {
    StringJoiner names = new StringJoiner(",");
    all.forEach(format -> names.add(format.getClass().getName()));
    return names.toString();
  }

  public List<Format> all() {
    return all;
  }

  /** Returns the format of a file or a folder, by its bytes. */
  public Format detect(Path file) throws IOException {
    boolean isFolder = Files.isDirectory(file);
    for (boolean marked : new boolean[] {true, false}) {
      for (Format format : all) {
        MeshReader reader = format.reader().orElse(null);
        if (reader != null
            && reader.hasSignature() == marked
            && (format.isFolder() || !isFolder)
            && reader.recognises(file)) {
          return format;
        }
      }
    }
    if (isFolder) {
      throw new FileAccessException(
          "is a folder, and holds no mesh in a format that meshconv reads");
    }
    List<String> names =
        all.stream().filter(format -> format.reader().isPresent()).map(Format::name).toList();
    throw new BadInputException(
        ForeignFiles.describe(file)
            .orElse("is in none of the formats that meshconv reads: " + String.join(", ", names)));
  }

  /**
   * Returns the format to write: the one asked for, else the one that the file's name ends in.
   *
   * @throws IllegalArgumentException if there is no such format
   */
  public Format target(Path file, Options options) {
    Optional<String> wanted = options.get(GeneralOptions.TO);
    StringJoiner known = new StringJoiner(", ");
    for (Format format : all) {
      if (format.writer().isPresent()) {
        known.add(format.name() + " (" + endings(format) + ")");
        if (wanted.isPresent()
            ? format.name().equalsIgnoreCase(wanted.get())
            : hasEndingOf(format, file, "")
                || (format.isText() && hasEndingOf(format, file, OutputFile.GZIP_ENDING))) {
          return format;
        }
        if (wanted.isEmpty() && hasEndingOf(format, file, OutputFile.GZIP_ENDING)) {
          throw new IllegalArgumentException(
              file
                  + ": only text formats are compressed, and "
                  + format.name()
                  + " is none; leave out the .gz");
        }
      }
    }
    throw new IllegalArgumentException(
        (wanted.isPresent()
                ? "no format '" + wanted.get() + "' can be written"
                : file + ": its name does not say which format to write")
            + "; choose among "
            + known);
  }

  /** Returns a format's endings for a list, or that it is a folder. */
  public static String endings(Format format) {
    return format.isFolder() && format.extensions().isEmpty()
        ? "folder"
        : String.join(" ", format.extensions());
  }

  private static boolean hasEndingOf(Format format, Path file, String further) {
    String name = file.toString().toLowerCase(Locale.ROOT);
    for (String extension : format.extensions()) {
      if (name.endsWith(extension + further)) {
        return true;
      }
    }
    return false;
  }
}
