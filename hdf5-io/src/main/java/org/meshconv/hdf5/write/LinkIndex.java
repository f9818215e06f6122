package org.meshconv.hdf5.write;

import io.jhdf.BufferBuilder;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.hdf5.spec.BTreeShape;
import org.meshconv.hdf5.spec.Encoding;

/**
 * The addresses of what makes a large group quick to search: a heap with its links, and B-trees
 * over them.
 *
 * @param heap the fractal heap
 * @param byName the tree that is sorted by the hashes of the names
 * @param byOrder the tree that is sorted by the order of creation, if that is tracked
 */
record LinkIndex(long heap, long byName, long byOrder) {
  /** The index of a group that has its links in its header. */
  static final LinkIndex NONE =
      new LinkIndex(Encoding.UNDEFINED, Encoding.UNDEFINED, Encoding.UNDEFINED);

  /** The HDF5 library keeps up to so many links in the header. */
  private static final int MOST_IN_HEADER = 8;

  /** Returns whether a group has many links, and none that is too long for a heap's blocks. */
  static boolean isWorthwhile(List<EncodedLink> links) {
    return links.size() > MOST_IN_HEADER
        && links.stream().allMatch(link -> link.message.length <= HeapEncoder.LARGEST_OBJECT);
  }

  static LinkIndex write(FileSpace space, List<EncodedLink> links, boolean ordered) {
    List<byte[]> ids = new ArrayList<>();
    long heap = HeapEncoder.write(space, links.stream().map(link -> link.message).toList(), ids);
    long byName = BTreeEncoder.write(space, BTreeShape.LINKS_BY_NAME, nameRecords(links, ids));
    long byOrder = Encoding.UNDEFINED;
    if (ordered) {
      byOrder = BTreeEncoder.write(space, BTreeShape.LINKS_BY_ORDER, orderRecords(ids));
    }
    return new LinkIndex(heap, byName, byOrder);
  }

  /** Names with the same hash are sorted by their bytes. */
  private static List<byte[]> nameRecords(List<EncodedLink> links, List<byte[]> ids) {
    int[] hashes = new int[links.size()];
    List<Integer> sorted = new ArrayList<>();
    for (int index = 0; index < hashes.length; index++) {
      hashes[index] = Encoding.hash(links.get(index).name);
      sorted.add(index);
    }
    sorted.sort(
        (one, other) ->
            hashes[one] != hashes[other]
                ? Integer.compareUnsigned(hashes[one], hashes[other])
                : Arrays.compareUnsigned(links.get(one).name, links.get(other).name));
    List<byte[]> records = new ArrayList<>();
    for (int index : sorted) {
      records.add(
          new BufferBuilder().writeInt(hashes[index]).writeBytes(ids.get(index)).build().array());
    }
    return records;
  }

  private static List<byte[]> orderRecords(List<byte[]> ids) {
    List<byte[]> records = new ArrayList<>();
    for (byte[] id : ids) {
      records.add(new BufferBuilder().writeLong(records.size()).writeBytes(id).build().array());
    }
    return records;
  }
}
