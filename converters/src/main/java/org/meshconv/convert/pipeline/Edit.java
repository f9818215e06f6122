package org.meshconv.convert.pipeline;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.meshconv.model.Mesh;
import org.meshconv.ops.flat.Lineage;
import org.meshconv.spi.Context;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;

/**
 * One change to a mesh, declared once for the command line and for the library's editor.
 *
 * @param <T> the edit's argument
 * @param options the options that ask for it
 * @param requests gives an argument for each time that the options ask for it
 * @param action does it
 */
public record Edit<T>(
    List<Option<?>> options, Function<Options, List<T>> requests, Action<T> action) {
  /**
   * What an edit does.
   *
   * @param <T> its argument
   */
  @FunctionalInterface
  public interface Action<T> {
    Mesh apply(Mesh mesh, T argument, Context context);
  }

  /** Returns an edit whose argument is the value of one option. */
  static <T> Edit<T> of(Option<T> option, Action<T> action) {
    return new Edit<>(List.of(option), options -> options.all(option), action);
  }

  /** Returns an edit without an argument, which a flag asks for. */
  static Edit<Boolean> flagged(Option<Boolean> flag, BiFunction<Mesh, Context, Mesh> action) {
    return of(flag, (mesh, on, context) -> on ? action.apply(mesh, context) : mesh);
  }

  /** Returns the mesh, changed as often as the context's options ask for this edit. */
  Mesh applyRequested(Mesh source, Context context) {
    Mesh mesh = source;
    for (T argument : requests.apply(context.options())) {
      mesh = action.apply(mesh, argument, context);
    }
    return mesh;
  }

  /** Returns this edit as one that makes new elements, which inherit what is known of the old. */
  Edit<T> remeshing() {
    return new Edit<>(
        options,
        requests,
        (mesh, argument, context) ->
            Lineage.through(mesh, traced -> action.apply(traced, argument, context)));
  }
}
