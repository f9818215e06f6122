package org.meshconv.gmsh.read;

import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.model.Ints;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/** Reads $GhostElements into the elements' labels. */
final class GhostReader {
  private static final int NUMBERS_PER_GHOST = 3;

  private GhostReader() {}

  static void read(
      ParsedSections parsed, NumberStream numbers, MshVersion version, Context context) {
    parsed.indexElements(numbers.file, context);
    for (int left = numbers.checkedCount(numbers.count(version), NUMBERS_PER_GHOST, "ghosts");
        left > 0;
        left--) {
      long tag = numbers.count(version);
      int partition = numbers.tag();
      Ints ghostPartitions = numbers.tags(numbers.count(version));
      int element = parsed.elementOf(tag);
      if (element >= 0) {
        ElementLabel label = parsed.labels.get(parsed.labelOfElements.get(element));
        Ints further = ElementLabel.partitionTags(partition, ghostPartitions);
        parsed.labelOfElements.set(element, parsed.labels.numberOf(label.withFurtherTags(further)));
      } else {
        IntList row = IntList.of((int) tag, partition);
        row.addAll(IntList.of(ghostPartitions));
        parsed.asideGhosts.add(row.drain());
      }
    }
    numbers.finish();
  }
}
