package org.meshconv.convert.preview;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.meshconv.model.Vector;

/** Draws shaded triangles and lines with a depth buffer, at twice the picture's resolution. */
final class Canvas {
  static final int FINE = 2;
  private static final int INK = 0x1A1A22;
  private static final Vector LIGHT = new Vector(-0.35, -0.5, 0.8).unit();

  private final int width;
  private final int height;
  private final int[] colours;
  private final double[] depths;

  Canvas(int pictureWidth, int pictureHeight) {
    width = FINE * pictureWidth;
    height = FINE * pictureHeight;
    colours = new int[width * height];
    depths = new double[colours.length];
    Arrays.fill(colours, 0xFFFFFF);
    Arrays.fill(depths, Double.NEGATIVE_INFINITY);
  }

  /**
   * Draws a triangle, given in fine pixels.
   *
   * @param edges a bit for each corner whose opposite edge is an element's edge
   * @param ink how dark those edges are, from 0 to 1
   */
  void triangle(Vector a, Vector b, Vector c, int colour, int edges, double ink) {
    Vector normal = b.minus(a).cross(c.minus(a));
    double area = normal.z();
    if (Math.abs(area) < 1e-12) {
      return;
    }
    int shaded = mix(INK, colour, 0.45 + 0.55 * Math.abs(normal.unit().dot(LIGHT)));
    double[] heights = {
      area / Math.hypot(b.x() - c.x(), b.y() - c.y()),
      area / Math.hypot(a.x() - c.x(), a.y() - c.y()),
      area / Math.hypot(a.x() - b.x(), a.y() - b.y())
    };
    int right = (int) Math.min(width - 1, Math.floor(Math.max(a.x(), Math.max(b.x(), c.x()))));
    int bottom = (int) Math.min(height - 1, Math.floor(Math.max(a.y(), Math.max(b.y(), c.y()))));
    double[] weights = new double[3];
    for (int y = (int) Math.max(0, Math.ceil(Math.min(a.y(), Math.min(b.y(), c.y()))));
        y <= bottom;
        y++) {
      for (int x = (int) Math.max(0, Math.ceil(Math.min(a.x(), Math.min(b.x(), c.x()))));
          x <= right;
          x++) {
        weights[0] = ((b.x() - x) * (c.y() - y) - (b.y() - y) * (c.x() - x)) / area;
        weights[1] = ((c.x() - x) * (a.y() - y) - (c.y() - y) * (a.x() - x)) / area;
        weights[2] = 1 - weights[0] - weights[1];
        double depth = weights[0] * a.z() + weights[1] * b.z() + weights[2] * c.z();
        if (weights[0] >= -1e-9
            && weights[1] >= -1e-9
            && weights[2] >= -1e-9
            && depth > depths[y * width + x]) {
          double distance = Double.MAX_VALUE;
          for (int corner = 0; corner < 3; corner++) {
            distance =
                (edges >> corner & 1) == 1
                    ? Math.min(distance, Math.abs(weights[corner] * heights[corner]))
                    : distance;
          }
          depths[y * width + x] = depth;
          colours[y * width + x] = mix(shaded, INK, ink * Math.max(0, Math.min(1, 1.6 - distance)));
        }
      }
    }
  }

  /** Draws a thick line, a little in front of any surface that it lies on. */
  void line(Vector from, Vector to, int colour) {
    int steps =
        (int) Math.min(4.0 * (width + height), Math.hypot(to.x() - from.x(), to.y() - from.y()))
            + 1;
    for (int step = 0; step <= steps; step++) {
      Vector at = from.plus(to.minus(from).times((double) step / steps));
      for (int y = (int) Math.max(0, at.y() - 2); y <= Math.min(height - 1, at.y() + 2); y++) {
        for (int x = (int) Math.max(0, at.x() - 2); x <= Math.min(width - 1, at.x() + 2); x++) {
          if (at.z() + 6 > depths[y * width + x]) {
            depths[y * width + x] = at.z() + 6;
            colours[y * width + x] = colour;
          }
        }
      }
    }
  }

  BufferedImage picture() {
    BufferedImage picture =
        new BufferedImage(width / FINE, height / FINE, BufferedImage.TYPE_INT_RGB);
    for (int y = 0; y < height; y += FINE) {
      for (int x = 0; x < width; x += FINE) {
        int at = y * width + x;
        picture.setRGB(
            x / FINE,
            y / FINE,
            mix(
                mix(colours[at], colours[at + 1], 0.5),
                mix(colours[at + width], colours[at + width + 1], 0.5),
                0.5));
      }
    }
    return picture;
  }

  private static int mix(int from, int to, double part) {
    int mixed = 0;
    for (int shift = 0; shift < 24; shift += 8) {
      mixed |=
          (int) Math.round((from >> shift & 255) * (1 - part) + (to >> shift & 255) * part)
              << shift;
    }
    return mixed;
  }
}
