package org.meshconv.amelet.read;

import java.util.LinkedHashMap;
import java.util.Map;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;

/**
 * Copies an object's attributes into the tree for the writer. A single text becomes a scalar of
 * fixed length, which is all that the reference library reads. Other texts and numbers stay as they
 * are, and the rest is left out.
 */
final class AttributeCopier {
  private AttributeCopier() {}

  static void copy(Hdf5Node from, NewObject to) {
    copy(from, to, Map.of(), Map.of());
  }

  /**
   * Copies, and adds texts.
   *
   * @param overrides replace the object's own attributes
   * @param defaults stand in for texts that the object lacks
   */
  static void copy(
      Hdf5Node from, NewObject to, Map<String, String> overrides, Map<String, String> defaults) {
    Map<String, StoredArray> attributes = from.attributes();
    Map<String, String> texts = new LinkedHashMap<>();
    attributes.forEach(
        (name, value) -> {
          if (value.type().isText() && value.count() == 1) {
            texts.put(name, value.texts().get(0));
          }
        });
    texts.putAll(overrides);
    defaults.forEach(texts::putIfAbsent);
    texts.forEach(to::attribute);
    attributes.forEach(
        (name, value) -> {
          ValueType type = value.type();
          if (!texts.containsKey(name) && (type.isInteger() || type.isReal() || type.isText())) {
            to.attribute(name, type, value.littleEndianBytes(), value.shape());
          }
        });
  }
}
