package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Block;
import org.meshconv.model.Numbering;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Elements;

/** A zone without its bulk, which is the positions of the nodes and the corners of the cells. */
final class ZoneOutline {
  /** A block, whose elements are only kept if they are no cells. */
  private record Section(String name, Numbering numbering, int dimension, @Nullable Block faces) {}

  private final List<Section> sections;
  private final int[] starts;
  private final int dimension;

  private ZoneOutline(List<Section> sections, int[] starts, int dimension) {
    this.sections = sections;
    this.starts = starts;
    this.dimension = dimension;
  }

  static ZoneOutline of(UnstructuredZone zone) {
    List<Section> sections = new ArrayList<>();
    for (Block block : zone.blocks()) {
      Block faces = block.dimension() < zone.dimension() ? block : null;
      sections.add(new Section(block.name(), block.numbering(), block.dimension(), faces));
    }
    int[] starts = new int[sections.size() + 1];
    for (int index = 0; index < starts.length; index++) {
      starts[index] = zone.start(index);
    }
    return new ZoneOutline(sections, starts, zone.dimension());
  }

  int dimension() {
    return dimension;
  }

  int elementCount() {
    return starts[sections.size()];
  }

  int dimensionOf(int element) {
    return sections.get(sectionOf(element)).dimension;
  }

  /** Returns the corners of an element that is no cell. */
  int[] corners(int element) {
    int index = sectionOf(element);
    return Elements.corners(
        Objects.requireNonNull(sections.get(index).faces), element - starts[index]);
  }

  /** Returns what {@link UnstructuredZone#describe} does. */
  String describe(int element) {
    int index = sectionOf(element);
    Section section = sections.get(index);
    return "element "
        + section.numbering.get(element - starts[index])
        + (section.name.isEmpty() ? "" : " of '" + section.name + "'");
  }

  private int sectionOf(int element) {
    int found = Arrays.binarySearch(starts, element);
    return found >= 0 ? found : -found - 2;
  }
}
