package org.meshconv.ops.fit;

import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;

/**
 * A form of a mesh that a writer can ask for. {@link Forms} has them all.
 *
 * @param <T> what the writer is handed
 */
@FunctionalInterface
public interface Form<T> {
  /** Brings a mesh into this form, and reports what that drops, rounds or guesses. */
  T fit(Mesh mesh, Context context);
}
