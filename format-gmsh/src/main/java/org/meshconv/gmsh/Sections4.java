package org.meshconv.gmsh;

import java.util.Arrays;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;

/** Reads the mesh sections of versions 4.0 and 4.1. */
final class Sections4 {
  private static final int BATCH = 1 << 14;

  private final Draft draft;
  private final NumberStream numbers;
  private final Context context;

  /** Version 4.0 has narrower tags, and some fields in another order. */
  private final boolean old;

  Sections4(Draft draft, NumberStream numbers, boolean old, Context context) {
    this.draft = draft;
    this.numbers = numbers;
    this.old = old;
    this.context = context;
  }

  void entities(boolean partitioned) {
    if (partitioned) {
      narrowSize();
      for (int ghost = 2 * numbers.checked(narrowSize(), 2, "ghost entities"); ghost > 0; ghost--) {
        numbers.integer();
      }
    }
    int[] counts = new int[4];
    Arrays.setAll(counts, dimension -> numbers.checked(numbers.size(), 5, "entities"));
    for (int dimension = 0; dimension < 4; dimension++) {
      for (int index = 0; index < counts[dimension]; index++) {
        int tag = numbers.tag();
        if (partitioned) {
          draft.parents.put(
              Entity.key(dimension, tag), Entity.key(numbers.dimension(), numbers.tag()));
          tags(narrowSize());
        }
        Vector low = vector();
        Entity entity =
            new Entity(
                dimension,
                tag,
                low,
                dimension > 0 || old ? vector() : low,
                tags(numbers.size()),
                dimension > 0 ? tags(numbers.size()) : Ints.of());
        if (partitioned) {
          draft.partPhysicals.put(Entity.key(dimension, tag), entity.physicals());
        } else {
          draft.entities.put(Entity.key(dimension, tag), entity);
        }
      }
    }
  }

  void nodes() {
    int blocks = numbers.checked(numbers.size(), 4, "blocks");
    int total = header(4, "nodes");
    long[] tags = new long[total];
    double[] xyz = new double[3 * total];
    long[] batch = new long[Math.min(total, BATCH)];
    int done = 0;
    for (int block = 0; block < blocks; block++) {
      long entity = entity();
      int extra = numbers.integer() == 0 ? 0 : Entity.dimensionOf(entity);
      int count = blockSize(total - done, "nodes");
      for (int from = 0; from < count && !old; from += BATCH) {
        int part = Math.min(BATCH, count - from);
        numbers.integers(batch, part, true);
        System.arraycopy(batch, 0, tags, done + from, part);
      }
      for (int node = done; node < done + count; node += old || extra > 0 ? 1 : count) {
        tags[node] = old ? numbers.integer() : tags[node];
        numbers.reals(xyz, 3 * node, old || extra > 0 ? 3 : 3 * count);
        for (int parameter = 0; parameter < extra; parameter++) {
          numbers.real();
        }
      }
      long whole = draft.whole(Entity.dimensionOf(entity), (int) entity);
      draft.nodeRuns.addAll(IntList.of(Entity.dimensionOf(whole), (int) whole, count));
      done += count;
    }
    requireAll(done, total, "nodes");
    draft.setNodes(tags, xyz, context);
  }

  void elements() {
    TagIndex index = draft.nodes(numbers.file);
    int blocks = numbers.checked(numbers.size(), 4, "blocks");
    int total = header(2, "elements");
    int done = 0;
    for (int block = 0; block < blocks; block++) {
      long entity = entity();
      NodeOrder order = Draft.elementType(numbers);
      int dimension = order.type().shape().dimension();
      int count =
          numbers.checked(
              blockSize(total - done, "elements"), order.type().nodeCount() + 1, "elements");
      ElementBlock elements = block(order, count, index);
      done += count;
      long whole = draft.whole(Entity.dimensionOf(entity), (int) entity);
      if (Entity.dimensionOf(whole) != Entity.dimensionOf(entity)) {
        draft.interfaceElements += count; // They only mark where two partitions meet.
        continue;
      }
      int first = draft.add(elements, (int) whole);
      Entity known = draft.entities.get(whole);
      Ints physicals = draft.partPhysicals.getOrDefault(entity, Ints.of());
      for (int physical :
          IntList.of(
                  (physicals.size() == 0 && known != null ? known.physicals() : physicals)
                      .map(Math::abs)
                      .toArray())
              .distinct()
              .toArray()) {
        draft.members(dimension, physical).addRange(first, first + count);
      }
    }
    requireAll(done, total, "elements");
  }

  private ElementBlock block(NodeOrder order, int count, TagIndex index) {
    int[] permutation = Draft.permutation(order);
    int width = permutation.length + 1;
    int step = Math.max(1, Math.min(count, BATCH / width));
    long[] batch = new long[step * width];
    long[] tags = new long[count];
    int[] nodes = new int[count * permutation.length];
    for (int from = 0; from < count; from += step) {
      int part = Math.min(step, count - from);
      numbers.integers(batch, part * width, !old);
      for (int element = 0; element < part; element++) {
        tags[from + element] = batch[element * width];
        int unknown =
            index.translate(
                batch,
                element * width + 1,
                permutation,
                nodes,
                (from + element) * permutation.length);
        if (unknown >= 0) {
          throw numbers.file.fault(
              numbers.position(part * width - unknown),
              "element "
                  + tags[from + element]
                  + " has the node "
                  + batch[unknown]
                  + ", which is not in $Nodes");
        }
      }
    }
    return new ElementBlock("", order.type(), Ints.adopt(nodes), Numbering.adopt(tags));
  }

  /** Reads the total, and passes the lowest and highest tag. */
  private int header(int numbersEach, String what) {
    int total = numbers.checked(numbers.size(), numbersEach, what);
    for (int skipped = 0; skipped < 2 && !old; skipped++) {
      numbers.size();
    }
    return total;
  }

  private long entity() {
    if (old) {
      int tag = numbers.tag();
      return Entity.key(numbers.dimension(), tag);
    }
    return Entity.key(numbers.dimension(), numbers.tag());
  }

  private int blockSize(int left, String what) {
    long count = numbers.size();
    if (count < 0 || count > left) {
      throw numbers.fault(
          "a block claims " + count + " " + what + ", and the section's total leaves " + left);
    }
    return (int) count;
  }

  private void requireAll(int found, int total, String what) {
    if (found != total) {
      throw numbers.fault(
          "the blocks hold "
              + found
              + " of the "
              + total
              + " "
              + what
              + " that the section announces");
    }
  }

  private long narrowSize() {
    return old ? numbers.integer() : numbers.size();
  }

  private Vector vector() {
    return new Vector(numbers.real(), numbers.real(), numbers.real());
  }

  private Ints tags(long count) {
    int[] tags = new int[numbers.checked(count, 1, "tags")];
    Arrays.setAll(tags, unused -> numbers.tag());
    return Ints.adopt(tags);
  }
}
