package org.meshconv.convert.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Option;

/** Runs a command on each of its files. One that is refused does not keep it from the others. */
final class EachFile {
  static final Option<Boolean> JSON =
      Option.flag("json", "print a JSON object, or for several files a list of them");

  private EachFile() {}

  /**
   * Prints each file's result, as text or as JSON.
   *
   * @param <T> the type of the results
   * @param print prints a result as text
   * @param passes whether a result leaves the exit status at 0
   */
  static <T> ExitStatus run(
      Invocation call,
      Function<Path, T> work,
      BiConsumer<Path, T> print,
      Function<T, Map<String, Object>> json,
      Predicate<T> passes) {
    List<Path> paths = call.somePaths();
    boolean asJson = call.options().isOn(JSON);
    List<Map<String, Object>> objects = new ArrayList<>();
    boolean passed = true;
    for (Path path : paths) {
      Map<String, Object> object = Json.object("file", path.toString());
      objects.add(object);
      try {
        T result = work.apply(Invocation.input(path));
        passed &= passes.test(result);
        if (asJson) {
          object.putAll(json.apply(result));
        } else {
          print.accept(path, result);
        }
      } catch (MeshException | OutOfMemoryError e) {
        if (paths.size() == 1) {
          throw e;
        }
        String message = ErrorMessages.explain(e, List.of(path.toString()));
        call.console().warn("error: " + message);
        object.put("error", message);
        passed = false;
      }
    }
    if (asJson) {
      call.console().verbatim(Json.text(paths.size() == 1 ? objects.get(0) : objects));
    }
    return passed ? ExitStatus.DONE : ExitStatus.FAILED;
  }
}
