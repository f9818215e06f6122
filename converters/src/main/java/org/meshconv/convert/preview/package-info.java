/**
 * Draws a mesh without a display. A {@code Scene} says what is shown, a {@code View} from where,
 * and an {@code ElementPainter} cuts the elements into the triangles and lines of a {@code Canvas}.
 */
package org.meshconv.convert.preview;
