package org.meshconv.hopr;

import java.util.Objects;

/**
 * HOPR's domain decomposition: equal ranges of elements, of which the first ranks get one more if
 * they do not divide. Elements and ranks count from 0.
 *
 * @param elements the number of elements
 * @param ranks the number of ranks
 */
public record Partition(int elements, int ranks) {
  /** Checks that there is a rank, and an element for each. */
  public Partition {
    if (ranks < 1 || ranks > elements) {
      throw new IllegalArgumentException(
          elements + " elements cannot be shared among " + ranks + " ranks");
    }
  }

  /** Returns a rank's first element; {@code ranks()} gives the number of elements. */
  public int first(int rank) {
    return Objects.checkIndex(rank, ranks + 1) * (elements / ranks)
        + Math.min(rank, elements % ranks);
  }

  /** Returns the rank that has an element. */
  public int rankOf(int element) {
    int size = elements / ranks;
    int inLarger = (elements % ranks) * (size + 1);
    return Objects.checkIndex(element, elements) < inLarger
        ? element / (size + 1)
        : elements % ranks + (element - inLarger) / size;
  }
}
