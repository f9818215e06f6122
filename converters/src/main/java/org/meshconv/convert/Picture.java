package org.meshconv.convert;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.convert.preview.Scene;
import org.meshconv.convert.preview.View;
import org.meshconv.model.Mesh;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.spi.Context;

/** What a preview shows. It is immutable: each setting returns a new one. */
public final class Picture {
  /** All boundaries in 1200 by 800 pixels, seen from a corner, or straight at a flat mesh. */
  public static final Picture DEFAULT = new Picture(null, List.of(), List.of(), 1200, 800);

  private static final int FEWEST_PIXELS = 100;
  private static final int MOST_PIXELS = 4000;

  private final @Nullable View view;
  private final List<String> only;
  private final List<String> hidden;
  private final int width;
  private final int height;

  private Picture(
      @Nullable View view, List<String> only, List<String> hidden, int width, int height) {
    this.view = view;
    this.only = only;
    this.hidden = hidden;
    this.width = width;
    this.height = height;
  }

  /**
   * Sets where to look from.
   *
   * @param from x, -x, y, -y, z, -z, iso, or an azimuth and an elevation in degrees such as "40,30"
   * @throws IllegalArgumentException if it is none of those
   */
  public Picture view(String from) {
    return new Picture(View.parse(from), only, hidden, width, height);
  }

  /** Shows only the boundaries that match this or an earlier pattern, with * and ?. */
  public Picture only(String pattern) {
    return new Picture(view, with(only, pattern), hidden, width, height);
  }

  /** Hides the boundaries that match a pattern, with * and ?. */
  public Picture hide(String pattern) {
    return new Picture(view, only, with(hidden, pattern), width, height);
  }

  /**
   * Sets the size in pixels.
   *
   * @throws IllegalArgumentException unless both are from 100 to 4000
   */
  public Picture size(int newWidth, int newHeight) {
    if (Math.min(newWidth, newHeight) < FEWEST_PIXELS
        || Math.max(newWidth, newHeight) > MOST_PIXELS) {
      throw new IllegalArgumentException(
          "expected whole numbers from " + FEWEST_PIXELS + " to " + MOST_PIXELS);
    }
    return new Picture(view, only, hidden, newWidth, newHeight);
  }

  private static List<String> with(List<String> patterns, String more) {
    return Stream.concat(patterns.stream(), Stream.of(more)).toList();
  }

  BufferedImage draw(Mesh mesh, Context context) {
    Scene scene = Scene.of(ResolvedMesh.resolve(mesh, context), only, hidden);
    return scene.render(view == null ? scene.defaultView() : view, width, height);
  }
}
