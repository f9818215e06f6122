package org.meshconv.convert.preview;

import java.awt.image.BufferedImage;
import java.util.Arrays;
import org.meshconv.model.Vector;

/**
 * Draws shaded triangles and lines with a depth buffer, at twice the picture's resolution.
 *
 * <p>Positions are in fine pixels, with y downwards and z towards the viewer. A pixel belongs to a
 * triangle if none of its barycentric weights is negative. A weight times the triangle's height is
 * the distance from the opposite edge, so edges are inked in the same pass and are never hidden by
 * their own face. Of two faces in one plane, rounding decides which shows.
 */
final class Canvas {
  /** Fine pixels along a pixel of the picture. */
  static final int FINE = 2;

  private static final int PAPER = 0xFFFFFF;
  private static final int INK = 0x1A1A22;
  private static final Vector LIGHT = new Vector(-0.35, -0.5, 0.8).unit();

  /** How far from an edge its ink has faded, in fine pixels. */
  private static final double EDGE_REACH = 1.6;

  /** Half a line's width, and how far it stands before its surface, in fine pixels. */
  private static final int LINE_RADIUS = 2;

  private static final int LINE_LIFT = 6;

  /** A weight down to this is inside, so that rounding leaves no gap between triangles. */
  private static final double LEAST_WEIGHT = -1e-9;

  private final int width;
  private final int height;
  private final int[] colours;
  private final double[] depths;

  private Canvas(int width, int height) {
    this.width = width;
    this.height = height;
    colours = new int[width * height];
    depths = new double[colours.length];
  }

  /** Returns a white canvas for a picture of so many pixels. */
  static Canvas blank(int pictureWidth, int pictureHeight) {
    Canvas canvas = new Canvas(FINE * pictureWidth, FINE * pictureHeight);
    Arrays.fill(canvas.colours, PAPER);
    Arrays.fill(canvas.depths, Double.NEGATIVE_INFINITY);
    return canvas;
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
    int left = (int) Math.max(0, Math.ceil(Math.min(a.x(), Math.min(b.x(), c.x()))));
    int top = (int) Math.max(0, Math.ceil(Math.min(a.y(), Math.min(b.y(), c.y()))));
    int right = (int) Math.min(width - 1, Math.floor(Math.max(a.x(), Math.max(b.x(), c.x()))));
    int bottom = (int) Math.min(height - 1, Math.floor(Math.max(a.y(), Math.max(b.y(), c.y()))));
    double[] weights = new double[3];
    for (int y = top; y <= bottom; y++) {
      for (int x = left; x <= right; x++) {
        weights[0] = ((b.x() - x) * (c.y() - y) - (b.y() - y) * (c.x() - x)) / area;
        weights[1] = ((c.x() - x) * (a.y() - y) - (c.y() - y) * (a.x() - x)) / area;
        weights[2] = 1 - weights[0] - weights[1];
        double depth = weights[0] * a.z() + weights[1] * b.z() + weights[2] * c.z();
        if (weights[0] >= LEAST_WEIGHT
            && weights[1] >= LEAST_WEIGHT
            && weights[2] >= LEAST_WEIGHT
            && depth > depths[y * width + x]) {
          double distance = Double.MAX_VALUE;
          for (int corner = 0; corner < 3; corner++) {
            if ((edges >> corner & 1) == 1) {
              distance = Math.min(distance, Math.abs(weights[corner] * heights[corner]));
            }
          }
          depths[y * width + x] = depth;
          colours[y * width + x] =
              mix(shaded, INK, ink * Math.max(0, Math.min(1, EDGE_REACH - distance)));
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
      for (int y = (int) Math.max(0, at.y() - LINE_RADIUS);
          y <= Math.min(height - 1, at.y() + LINE_RADIUS);
          y++) {
        for (int x = (int) Math.max(0, at.x() - LINE_RADIUS);
            x <= Math.min(width - 1, at.x() + LINE_RADIUS);
            x++) {
          if (at.z() + LINE_LIFT > depths[y * width + x]) {
            depths[y * width + x] = at.z() + LINE_LIFT;
            colours[y * width + x] = colour;
          }
        }
      }
    }
  }

  /** Returns the picture, each of whose pixels is the mean of four fine ones. */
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
