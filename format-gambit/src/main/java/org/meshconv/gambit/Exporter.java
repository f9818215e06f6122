package org.meshconv.gambit;

import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The programs whose files need more than the format's rules, as the header names them. */
enum Exporter {
  /** Gambit, or a program that follows it. */
  OTHER,
  /** Gmsh up to 4.11.0, which numbers a pyramid's triangles the other way round. */
  EARLY_GMSH,
  /** A later Gmsh. */
  GMSH;

  private static final String GMSH_TITLE = "Gmsh mesh in GAMBIT neutral file format";

  /** Before 4.9, Gmsh calls itself Gambit 2.0.0 in this line. */
  private static final Pattern GMSH_RELEASE =
      Pattern.compile("PROGRAM:\\s*Gmsh\\s+VERSION:\\s*([0-9]{1,4})\\.([0-9]{1,4})\\.([0-9]{1,4})");

  private static final int[] FIRST_MENDED_RELEASE = {4, 11, 1};

  /** Returns what is known after another line of the header. */
  Exporter after(String line) {
    Matcher release = GMSH_RELEASE.matcher(line);
    if (release.find()) {
      int[] numbers = new int[FIRST_MENDED_RELEASE.length];
      Arrays.setAll(numbers, at -> Integer.parseInt(release.group(at + 1)));
      return Arrays.compare(numbers, FIRST_MENDED_RELEASE) < 0 ? EARLY_GMSH : GMSH;
    }
    return line.contains(GMSH_TITLE) ? EARLY_GMSH : this;
  }
}
