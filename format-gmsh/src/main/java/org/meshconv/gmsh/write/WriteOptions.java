package org.meshconv.gmsh.write;

import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/** The options of the writer, which the format's class offers to programs. */
public final class WriteOptions {
  private static final String VERSION_4_1 = "4.1";
  private static final String VERSION_2_2 = "2.2";

  /** The version to write. */
  public static final Option<String> VERSION =
      Option.of(
          "msh-version",
          "4.1|2.2",
          "version of a Gmsh output (default: 4.1)",
          String.class,
          text -> {
            if (!text.equals(VERSION_4_1) && !text.equals(VERSION_2_2)) {
              throw new IllegalArgumentException("expected 4.1 or 2.2");
            }
            return text;
          });

  /** Whether to write the binary form. */
  public static final Option<Boolean> BINARY =
      Option.flag("binary", "write the binary form of a format that also has text");

  private WriteOptions() {}

  /** Returns the chosen version. A program may have set any text, so it is parsed again. */
  static MshVersion version(Options options) {
    String chosen = VERSION.parse(options.get(VERSION).orElse(VERSION_4_1));
    return chosen.equals(VERSION_2_2) ? MshVersion.V2 : MshVersion.V4_1;
  }
}
