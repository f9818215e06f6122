package org.meshconv.amelet.write;

import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.write.NewObject;

/** Copies objects from the reader's tree into the one that is written. */
final class Copies {
  private Copies() {}

  /** Adds an object that holds no coordinates, with all below it, and returns the copy. */
  static NewObject add(NewObject parent, String name, NewObject original) {
    return parent.addCopy(
        name,
        original,
        dataset -> {
          throw new IllegalArgumentException(dataset.name() + " holds coordinates");
        });
  }

  /** Gives an object the attributes of another, and returns it. */
  static NewObject withAttributes(NewObject target, NewObject original) {
    original
        .attributes()
        .forEach(
            (name, value) -> target.attribute(name, value.type(), value.bytes(), value.shape()));
    return target;
  }

  /** Returns the object at a path from a root, or null. */
  static @Nullable NewObject at(NewObject root, String path) {
    NewObject object = root;
    for (String step : path.split("/", -1)) {
      if (object != null && !step.isEmpty()) {
        object = object.child(step);
      }
    }
    return object;
  }
}
