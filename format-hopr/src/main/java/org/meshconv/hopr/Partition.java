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
  /**
   * Checks that there is a rank, and an element for each.
   *
   * @throws IllegalArgumentException unless there are from 1 to {@code elements} ranks
   */
  public Partition {
    if (ranks < 1 || ranks > elements) {
      throw new IllegalArgumentException(
          elements + " elements cannot be shared among " + ranks + " ranks");
    }
  }

  /**
   * Returns a rank's first element; {@code ranks()} gives the number of elements.
   *
   * @throws IndexOutOfBoundsException unless the rank is from 0 to {@code ranks()}
   */
  public int first(int rank) {
    return Objects.checkIndex(rank, ranks + 1) * (elements / ranks)
        + Math.min(rank, elements % ranks);
  }

  /**
   * Returns the rank that has an element.
   *
   * @throws IndexOutOfBoundsException unless the element is from 0 to {@code elements() - 1}
   */
  public int rankOf(int element) {
    Objects.checkIndex(element, elements);
    int smallShare = elements / ranks;
    int largeRanks = elements % ranks;
    int inLargeRanks = largeRanks * (smallShare + 1);
    if (element < inLargeRanks) {
      return element / (smallShare + 1);
    }
    return largeRanks + (element - inLargeRanks) / smallShare;
  }
}
