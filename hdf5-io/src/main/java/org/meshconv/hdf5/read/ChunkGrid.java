package org.meshconv.hdf5.read;

import java.util.Arrays;
import org.meshconv.hdf5.spec.Encoding;

/**
 * How chunks tile a dataset, and which number each has in its index. A chunk's position counts
 * chunks along each axis.
 *
 * <p>Numbers run with the last axis fastest. An array index numbers the chunks of the dataset's
 * maximum size, not of its present one, and an extensible array makes its unlimited axis the
 * slowest, wherever that axis stands. B-trees store positions; numbering those the same way lets
 * one sorted table serve all.
 */
final class ChunkGrid {
  /** The dataset's size along each axis, in values. */
  final long[] shape;

  /** A chunk's size along each axis, in values. */
  final long[] chunkShape;

  final int valueSize;
  final long chunkBytes;

  /** By how much a chunk's number grows with one step along each axis. */
  private final long[] steps;

  private ChunkGrid(long[] shape, long[] chunkShape, int valueSize, long chunkBytes, long[] steps) {
    this.shape = shape;
    this.chunkShape = chunkShape;
    this.valueSize = valueSize;
    this.chunkBytes = chunkBytes;
    this.steps = steps;
  }

  static ChunkGrid of(Dataspace space, int valueSize, ChunkLayout layout) {
    int rank = space.shape.length;
    if (rank == 0 || layout.extents().size() != rank + 1) {
      throw Refusals.damaged("the chunks have other axes than their dataset");
    }
    if (layout.extents().get(rank) != valueSize) {
      throw Refusals.damaged("the chunks have values of another size than their dataset");
    }
    long[] chunkShape = new long[rank];
    Arrays.setAll(chunkShape, layout.extents()::get);
    try {
      long chunkBytes = valueSize;
      for (long extent : chunkShape) {
        chunkBytes = Math.multiplyExact(chunkBytes, extent);
      }
      long[] steps = steps(space, chunkShape, layout.index());
      return new ChunkGrid(space.shape, chunkShape, valueSize, chunkBytes, steps);
    } catch (ArithmeticException e) {
      throw Refusals.damaged("chunks of " + Arrays.toString(chunkShape) + " are impossible here");
    }
  }

  private static long[] steps(Dataspace space, long[] chunkShape, ChunkLayout.Index index) {
    boolean storesPositions =
        index == ChunkLayout.Index.B_TREE_1 || index == ChunkLayout.Index.B_TREE_2;
    long[] numbered = storesPositions ? space.shape : space.maximum;
    long[] steps = new long[chunkShape.length];
    long step = 1;
    int unlimited = -1;
    for (int axis = steps.length - 1; axis >= 0; axis--) {
      if (numbered[axis] != Encoding.UNDEFINED) {
        steps[axis] = step;
        step = Math.multiplyExact(step, covering(numbered[axis], chunkShape[axis]));
      } else if (unlimited < 0 && index == ChunkLayout.Index.EXTENSIBLE_ARRAY) {
        unlimited = axis;
      } else {
        throw Refusals.damaged("the chunk index does not fit the dataset's unlimited axes");
      }
    }
    if (unlimited >= 0) {
      steps[unlimited] = step;
    } else if (index == ChunkLayout.Index.SINGLE && step != 1) {
      throw Refusals.damaged("the dataset is larger than its single chunk");
    }
    return steps;
  }

  /** Returns how many pieces of a size it takes to cover a length. */
  static long covering(long length, long pieceSize) {
    return length == 0 ? 0 : (length - 1) / pieceSize + 1;
  }

  int rank() {
    return shape.length;
  }

  long number(long[] position) {
    long number = 0;
    for (int axis = 0; axis < position.length; axis++) {
      number += position[axis] * steps[axis];
    }
    return number;
  }

  /** Returns whether a chunk holds any of the dataset, which may have shrunk since. */
  boolean contains(long[] position) {
    for (int axis = 0; axis < position.length; axis++) {
      if (position[axis] < 0 || position[axis] >= covering(shape[axis], chunkShape[axis])) {
        return false;
      }
    }
    return true;
  }

  /** Returns whether a chunk reaches beyond the dataset. */
  boolean overhangs(long[] position) {
    for (int axis = 0; axis < position.length; axis++) {
      if ((position[axis] + 1) * chunkShape[axis] > shape[axis]) {
        return true;
      }
    }
    return false;
  }

  /** Returns how many chunks share one position along the first axis. */
  long chunksPerLayer() {
    long count = 1;
    for (int axis = 1; axis < shape.length; axis++) {
      count *= covering(shape[axis], chunkShape[axis]);
    }
    return count;
  }

  /** Returns the position of a chunk's first value, for errors. */
  String describe(long[] position) {
    long[] first = new long[position.length];
    Arrays.setAll(first, axis -> position[axis] * chunkShape[axis]);
    return "the chunk at " + Arrays.toString(first);
  }
}
