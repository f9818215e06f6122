package org.meshconv.convert.pipeline;

import java.util.Optional;
import org.meshconv.model.Mesh;
import org.meshconv.ops.BoundaryEdits;
import org.meshconv.ops.OrderChange;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

/** The changes that the user asks for, in the one order in which they apply. */
public final class Transforms {
  private Transforms() {}

  public static Mesh apply(Mesh source, Context context) {
    Options options = context.options();
    Mesh mesh = BoundaryEdits.withCodes(source, options);
    for (String pair : options.all(Switches.PERIODIC)) {
      mesh = BoundaryEdits.withPeriodic(mesh, pair);
    }
    Optional<Integer> order = options.get(Switches.ORDER);
    return order.isPresent() ? OrderChange.to(order.get(), mesh, context) : mesh;
  }
}
