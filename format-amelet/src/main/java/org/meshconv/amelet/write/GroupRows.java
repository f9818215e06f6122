package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.meshconv.ops.support.IntList;

/** Collects the rows of one of the model's groups, apart for each dimension from 0 to 3. */
final class GroupRows {
  private final List<IntList> values =
      List.of(new IntList(), new IntList(), new IntList(), new IntList());
  private final List<List<String>> normals =
      List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>(), new ArrayList<>());

  /** Returns the list of a dimension's numbers or indices, row after row. */
  IntList values(int dimension) {
    return values.get(dimension);
  }

  /** Returns the list of the direction of each row. Only a grid's edges and faces have one. */
  List<String> normals(int dimension) {
    return normals.get(dimension);
  }

  /** Returns the dimensions that have rows, rising. */
  List<Integer> dimensions() {
    return IntStream.range(0, values.size())
        .filter(dimension -> !values.get(dimension).isEmpty())
        .boxed()
        .toList();
  }
}
