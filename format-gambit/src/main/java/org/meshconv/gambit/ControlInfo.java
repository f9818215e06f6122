package org.meshconv.gambit;

import java.io.IOException;
import java.util.regex.Pattern;
import org.meshconv.io.WordReader;

/**
 * What a file says in its first section.
 *
 * @param nodes NUMNP
 * @param elements NELEM
 * @param groups NGRPS, the element groups
 * @param boundaries NBSETS, the boundary condition sets
 * @param coordinates NDFCD, the coordinates of a node
 * @param exporter what has written the file
 */
record ControlInfo(
    int nodes, int elements, int groups, int boundaries, int coordinates, Exporter exporter) {
  /** The line above the counts. */
  static final Pattern COUNT_NAMES = Pattern.compile("(?i)NUMNP.{1,40}NELEM");

  /** Reads from the file's start to the section's end. Any text may stand above the counts. */
  static ControlInfo read(NeutralInput input) throws IOException {
    WordReader words = input.words();
    Exporter exporter = Exporter.OTHER;
    for (String line = words.requiredLine();
        !COUNT_NAMES.matcher(line).find();
        line = words.requiredLine()) {
      if (line.strip().matches("NODAL COORDINATES[ .0-9]*")) {
        throw words.fault("the section NODAL COORDINATES stands before the counts NUMNP and NELEM");
      }
      exporter = exporter.after(line);
    }
    int nodes = input.count(words.word());
    int elements = input.count(words.word());
    int groups = input.count(words.word());
    int boundaries = input.count(words.word());
    int coordinates = input.count(words.word());
    if (words.hasWordInLine()) {
      input.count(words.word()); // NDFVL, the components of a velocity.
    }
    if (coordinates < 1 || coordinates > 3) {
      throw words.fault("NDFCD is " + coordinates + ", not 1, 2 or 3");
    }
    input.endSection();
    return new ControlInfo(nodes, elements, groups, boundaries, coordinates, exporter);
  }
}
