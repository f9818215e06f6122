package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;

/**
 * Completes the copy of /mesh once the readers have put in what they understand: all attributes,
 * and every object that no reader has taken. So nothing needs a list of what is not read.
 */
final class Remainder {
  private final ObjectCopier copier;
  private final Predicate<Hdf5Node> isLeftOut;
  private final List<String> unread = new ArrayList<>();

  /** Takes a test for the objects that the user has not asked for. */
  Remainder(ObjectCopier copier, Predicate<Hdf5Node> isLeftOut) {
    this.copier = copier;
    this.isLeftOut = isLeftOut;
  }

  void complete(Hdf5Node from, NewObject copy) {
    copier.copyAttributes(from, copy);
    Map<String, NewObject> taken = new HashMap<>();
    copy.children().forEach(child -> taken.put(child.name(), child));
    for (Hdf5Node child : from.children()) {
      NewObject known = taken.get(child.name());
      if (known != null) {
        complete(child, known);
      } else if (!isLeftOut.test(child) && !isEmpty(child)) {
        unread.add(child.path());
        copier.copy(child, copy);
      }
    }
  }

  /** Returns a phrase for the objects that only the copy has, if there are any. */
  List<String> unmodelled() {
    return unread.isEmpty()
        ? List.of()
        : List.of(
            "the objects " + Phrases.list(unread) + ", which the mesh chapter does not define");
  }

  /** Returns whether an object says nothing at all. */
  static boolean isEmpty(Hdf5Node node) {
    if (node.isLink()) {
      return false;
    }
    return node.isDataset()
        ? node.data().count() == 0
        : node.children().isEmpty() && node.attributes().isEmpty();
  }
}
