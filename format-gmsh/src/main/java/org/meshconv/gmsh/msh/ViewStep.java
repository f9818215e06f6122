package org.meshconv.gmsh.msh;

import java.util.List;
import org.meshconv.model.Field;

/**
 * The heading of a section of values: one time step of a view.
 *
 * @param name the view's name, which may be empty
 * @param furtherStrings the lines behind the name, of which the first names an interpolation scheme
 * @param time the step's time
 * @param step the step's number
 * @param components the number of values in each place
 * @param place how many sections of values stand before it
 */
public record ViewStep(
    String name, List<String> furtherStrings, double time, long step, int components, int place) {
  /** Returns the key under which a field finds the step that it was read from. */
  public static String keyOf(Field field) {
    return field.location() + " " + field.components() + " " + field.name();
  }
}
