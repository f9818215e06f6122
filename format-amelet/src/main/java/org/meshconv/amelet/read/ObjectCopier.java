package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.BadInputException;

/**
 * Copies objects and attributes of any kind into a tree for the writer, and lists those that it
 * cannot. A single text in an attribute becomes a scalar of fixed length, which is all that the
 * reference library reads.
 */
final class ObjectCopier {
  private static final int DEEPEST = 100;

  /** An object's header has room for attributes of this size. */
  private static final int MOST_ATTRIBUTE_BYTES = 60_000;

  private final List<String> uncopied = new ArrayList<>();

  /** The first path of each object that has been copied, by its address. */
  private final Map<Long, String> firstPaths = new HashMap<>();

  /** Returns the paths of what has been left out so far. */
  List<String> uncopied() {
    return uncopied;
  }

  /** Adds an object with all below it. One that has been copied before becomes a link to that. */
  void copy(Hdf5Node from, NewObject parent) {
    if (from.isLink()) {
      parent.link(from.name(), from.linkFile(), from.linkPath());
      return;
    }
    String first = firstPaths.putIfAbsent(from.address(), from.path());
    if (first != null) {
      parent.link(from.name(), "", first);
      return;
    }
    try {
      copyOnce(from, parent);
    } catch (BadInputException e) {
      uncopied.add(from.path());
    }
  }

  private void copyOnce(Hdf5Node from, NewObject parent) {
    if (from.isDataset() && isWritable(from.data().type())) {
      StoredArray array = from.data();
      copyAttributes(
          from,
          parent.dataset(from.name(), array.type(), array.littleEndianBytes(), array.shape()));
    } else if (from.isDataset()
        || from.isCommittedType()
        || from.path().split("/", -1).length > DEEPEST) {
      uncopied.add(from.path());
    } else {
      NewObject group = parent.group(from.name());
      copyAttributes(from, group);
      for (Hdf5Node child : from.children()) {
        copy(child, group);
      }
    }
  }

  /** Gives a copy those of an object's attributes that it does not have yet. */
  void copyAttributes(Hdf5Node from, NewObject to) {
    Set<String> present = to.attributes().keySet();
    from.attributes()
        .forEach(
            (name, value) -> {
              if (present.contains(name)) {
                return;
              }
              if (!isWritable(value.type()) || value.byteCount() > MOST_ATTRIBUTE_BYTES) {
                uncopied.add(from.path() + "@" + name);
              } else if (value.type().isText() && value.count() == 1) {
                to.attribute(name, value.texts().get(0));
              } else {
                to.attribute(name, value.type(), value.littleEndianBytes(), value.shape());
              }
            });
  }

  private static boolean isWritable(ValueType type) {
    if (type.kind() == ValueType.Kind.COMPOUND) {
      return !type.members().isEmpty()
          && type.members().stream().allMatch(member -> isWritable(member.type()));
    }
    return type.isInteger() || type.isReal() || type.isText();
  }
}
