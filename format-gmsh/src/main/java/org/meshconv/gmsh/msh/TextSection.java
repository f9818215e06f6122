package org.meshconv.gmsh.msh;

/**
 * A section that is carried along unread.
 *
 * @param name its first line, such as {@code $Comments}
 * @param text its lines between the first and the last, each with its end
 * @param isOutdated whether the nodes have moved since, which it may speak of
 */
public record TextSection(String name, String text, boolean isOutdated) {
  /** Returns whether a section of this name says nothing of nodes and elements, and stays true. */
  public static boolean outlastsEdits(String name) {
    return isComment(name) || name.equals("$InterpolationScheme");
  }

  public static boolean isComment(String name) {
    return name.equals("$Comments") || name.equals("$Comment");
  }

  /** Returns this section after the mesh's nodes have moved. */
  TextSection afterMove() {
    return new TextSection(name, text, !outlastsEdits(name));
  }
}
