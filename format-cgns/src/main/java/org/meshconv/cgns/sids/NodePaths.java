package org.meshconv.cgns.sids;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;

/** Finds the nodes that a text refers to: a connection's donor, or a family. */
public final class NodePaths {
  private NodePaths() {}

  /**
   * Returns the path that a reference stands for. It is a name or a path within the base, or a path
   * from the root, with or without the first slash.
   *
   * @param base the path of the base in which the reference stands
   * @param exists tells whether there is a node of the wanted kind at a path
   */
  public static Optional<String> resolve(String reference, String base, Predicate<String> exists) {
    List<String> candidates =
        reference.startsWith("/")
            ? List.of(reference, base + reference)
            : List.of(base + "/" + reference, "/" + reference);
    for (String path : candidates) {
      if (exists.test(path)) {
        return Optional.of(path);
      }
    }
    return Optional.empty();
  }

  /** Returns the path of the base that a path lies in. */
  public static String baseOf(String path) {
    int end = path.indexOf('/', 1);
    return end < 0 ? path : path.substring(0, end);
  }
}
