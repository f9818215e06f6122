package org.meshconv.vtk.read;

import java.util.Map;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;

/**
 * An array as the markup describes it.
 *
 * @param attributes those of its element
 * @param text its values, as numbers or in base64, unless they are appended
 * @param line where it begins
 */
record DataArray(Map<String, String> attributes, String text, int line) {
  String attribute(String key) {
    return attributes.getOrDefault(key, "").strip();
  }

  String name() {
    return attributes.getOrDefault("Name", "");
  }

  boolean isText() {
    return attribute("type").equals("String");
  }

  int components() {
    return attribute("NumberOfComponents").isEmpty()
        ? 1
        : (int) Math.min(Integer.MAX_VALUE, whole("NumberOfComponents"));
  }

  long whole(String key) {
    if (!attribute(key).matches("\\+?[0-9]{1,18}")) {
      throw fault(key + " is '" + attribute(key) + "', and no whole number");
    }
    return Long.parseLong(attribute(key));
  }

  MeshException fault(String cause) {
    return new BadInputException(
        "line " + line + (name().isEmpty() ? "" : ", array '" + name() + "'") + ": " + cause);
  }
}
