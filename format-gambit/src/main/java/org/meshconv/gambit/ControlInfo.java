package org.meshconv.gambit;

import java.io.IOException;
import java.util.Locale;
import org.meshconv.io.WordReader;

/**
 * The counts that a file announces in its first section.
 *
 * @param nodes NUMNP
 * @param elements NELEM
 * @param groups NGRPS, the element groups
 * @param boundaries NBSETS, the boundary condition sets
 * @param coordinates NDFCD, the coordinates of a node: 2 or 3
 */
record ControlInfo(int nodes, int elements, int groups, int boundaries, int coordinates) {
  /** Reads the section from behind its title to its end. */
  static ControlInfo read(NeutralInput input) throws IOException {
    WordReader words = input.words();
    String line = words.requiredLine();
    while (!line.toUpperCase(Locale.ROOT).contains("NUMNP")) {
      line = words.requiredLine();
    }
    int nodes = input.count(words.word());
    int elements = input.count(words.word());
    int groups = input.count(words.word());
    int boundaries = input.count(words.word());
    int coordinates = input.count(words.word());
    input.count(words.word()); // NDFVL, the components of a velocity.
    if (coordinates != 2 && coordinates != 3) {
      throw words.fault("NDFCD is " + coordinates + ", not 2 or 3");
    }
    input.endSection();
    return new ControlInfo(nodes, elements, groups, boundaries, coordinates);
  }
}
