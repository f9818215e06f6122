package org.meshconv.gmsh.write;

import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.SourceLayout;
import org.meshconv.gmsh.msh.TagIndex;
import org.meshconv.model.Numbering;
import org.meshconv.ops.support.Sizes;
import org.meshconv.spi.Context;

/**
 * The tags under which nodes and elements are written. The source's are kept if they are positive,
 * distinct and fit an {@code int}; otherwise they count from 1 in the file's order.
 */
final class OutputTags {
  final Numbering nodes;

  /** By the zone's element. One that is listed several times also uses the tags that follow. */
  final long[] elements;

  /** Whether all nodes and elements have the tags that they had in the source. */
  final boolean areKept;

  private OutputTags(Numbering nodes, long[] elements, boolean areKept) {
    this.nodes = nodes;
    this.elements = elements;
    this.areKept = areKept;
  }

  static OutputTags choose(
      ClassifiedMesh mesh, @Nullable SourceLayout source, MshVersion version, Context context) {
    long[] elements = new long[(int) mesh.zone().elementCount()];
    boolean keepsElements =
        source != null
            && copySourceTags(mesh, version, elements)
            && TagIndex.of(elements, context).repeated() < 0;
    if (!keepsElements) {
      numberInOrder(mesh, version, elements);
    }
    if (source != null && allFit(source.nodeTags(), mesh.zone().points().size())) {
      return new OutputTags(source.nodeTags(), elements, keepsElements);
    }
    return new OutputTags(Numbering.from(1), elements, false);
  }

  private static boolean allFit(Numbering tags, int count) {
    for (int at = 0; at < count; at++) {
      if (!fits(tags.get(at))) {
        return false;
      }
    }
    return true;
  }

  private static boolean fits(long tag) {
    return tag > 0 && tag <= Integer.MAX_VALUE;
  }

  /** Returns false as soon as an element cannot keep its tag. */
  private static boolean copySourceTags(ClassifiedMesh mesh, MshVersion version, long[] tags) {
    for (EntityBlock block : mesh.elementBlocks()) {
      if (block.listings(version) > 1) {
        return false;
      }
      for (int at = 0; at < block.elements().size(); at++) {
        int element = block.elements().get(at);
        long tag = block.block().numbering().get(element);
        if (!fits(tag)) {
          return false;
        }
        tags[block.blockStart() + element] = tag;
      }
    }
    return true;
  }

  private static void numberInOrder(ClassifiedMesh mesh, MshVersion version, long[] tags) {
    long next = 1;
    for (EntityBlock block : mesh.elementBlocks()) {
      int listings = block.listings(version);
      for (int at = 0; at < block.elements().size(); at++) {
        tags[block.blockStart() + block.elements().get(at)] = next;
        next += listings;
      }
    }
    Sizes.array(next, "element tags"); // Refuses tags that no int holds.
  }
}
