package org.meshconv.cgns.tree;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class ReadBackTest {
  private final Context context = Context.of(Options.NONE);
  @TempDir Path folder;

  private static NewNode tree() {
    NewNode root = NewNode.root();
    root.add("a", "CGNSBase_t").ints(new int[] {1, 2}).add("b", "B_t");
    root.link("c", new StoredNode.Target("Düse.cgns", "/a"));
    return root;
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void everyKindOfDifferenceIsFound(boolean adf) throws IOException {
    Path file = folder.resolve("a.cgns");
    TreeWriter.write(file, new NewTree(tree(), List.of()), adf, context);
    assertThatCode(() -> ReadBack.compare(file, new NewTree(tree(), List.of()), context))
        .doesNotThrowAnyException();
    Map<String, Consumer<NewNode>> changes =
        Map.of(
            "/: it has 2 children, not 3", root -> root.add("d", ""),
            "/a: value 2 differs", root -> root.children.get(0).ints(new int[] {1, 258}),
            "/a: its data has another shape",
                root -> root.children.get(0).ints(new int[] {1, 2}, 1, 2),
            "/a: it has data", root -> root.children.get(0).array = null,
            "/a: its name, label, type or link", root -> root.children.get(0).floats(1, 2),
            "/a/b: its name, label",
                root -> root.children.get(0).children.set(0, NewNode.root().add("b", "C_t")),
            "/a/b: its name,",
                root -> root.children.get(0).children.set(0, NewNode.root().add("e", "B_t")),
            "/c: its name", root -> root.children.get(1).link = new StoredNode.Target("", "/a"));
    changes.forEach(
        (message, change) -> {
          NewNode meant = tree();
          change.accept(meant);
          assertThatThrownBy(() -> ReadBack.compare(file, new NewTree(meant, List.of()), context))
              .hasMessageStartingWith(message);
        });
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void anArrayThatNoJobFilledToItsEndIsFound(boolean adf) throws IOException {
    NewNode root = tree();
    ReservedArray array = root.add("d", "DataArray_t").reserve("I4", 3);
    List<Runnable> jobs = List.of(() -> array.write(0, new int[] {5, 6}, 2));
    Path file = folder.resolve("a.cgns");
    TreeWriter.write(file, new NewTree(root, jobs), adf, context);
    assertThatThrownBy(() -> ReadBack.compare(file, new NewTree(root, jobs), context))
        .hasMessage("/d: 8 bytes were written to it, and it has 12");
  }
}
