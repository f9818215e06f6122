package org.meshconv.convert.preview;

import java.awt.Color;
import java.awt.Font;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.io.Names;

/** The names and colours at the picture's right edge. */
final class Legend {
  private static final int ROW = 26;
  private static final int SWATCH = 16;
  private static final int LONGEST = 30;

  /** Letters of 3 x 5 dots, one octal digit a row, for servers that have no fonts. */
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.() ";

  private static final String DOTS =
      "25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 65555 25552"
          + " 65644 25563 65655 34216 72222 55557 55552 55775 55255 55222 71247 75557 26227 61247"
          + " 61216 55711 74616 34757 71222 75757 75716 00007 00700 02720 00002 12221 42224 00000"
          + " 61202 ";

  private final List<String> lines = new ArrayList<>();
  private final List<Integer> colours;

  Legend(List<String> names, List<Integer> colours, int height) {
    this.colours = colours;
    int room = Math.max(1, height / ROW - 1);
    for (String name : names.subList(0, names.size() > room ? room - 1 : names.size())) {
      String plain = Names.without("", name);
      lines.add(plain.length() > LONGEST ? plain.substring(0, LONGEST - 3) + "..." : plain);
    }
    if (lines.size() < names.size()) {
      lines.add("and " + (names.size() - lines.size()) + " more");
    }
  }

  /** Returns the room that the legend needs, in pixels. */
  int width() {
    return lines.isEmpty()
        ? 0
        : SWATCH + 28 + 9 * lines.stream().mapToInt(String::length).max().orElse(0);
  }

  void draw(BufferedImage picture, int left) {
    for (int row = 0; row < lines.size(); row++) {
      int top = ROW / 2 + row * ROW;
      if (row < lines.size() - 1 || lines.size() == colours.size()) {
        fill(picture, left, top, SWATCH, colours.get(row));
      }
      try {
        write(picture, lines.get(row), left + SWATCH + 8, top + 13);
      } catch (RuntimeException | LinkageError | InternalError e) {
        dot(picture, lines.get(row), left + SWATCH + 8, top + 3);
      }
    }
  }

  private static void write(BufferedImage picture, String text, int x, int y) {
    Graphics2D graphics = picture.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_TEXT_ANTIALIASING, RenderingHints.VALUE_TEXT_ANTIALIAS_ON);
    graphics.setFont(new Font(Font.SANS_SERIF, Font.PLAIN, 14));
    graphics.setColor(Color.BLACK);
    graphics.drawString(text, x, y);
    graphics.dispose();
  }

  static void dot(BufferedImage picture, String text, int x, int y) {
    for (int at = 0; at < text.length(); at++) {
      int letter = LETTERS.indexOf(Character.toUpperCase(text.charAt(at)));
      for (int cell = 0; cell < 15; cell++) {
        if ((DOTS.charAt(6 * (letter < 0 ? LETTERS.length() : letter) + cell / 3) - '0'
                & 4 >> (cell % 3))
            != 0) {
          fill(picture, x + 8 * at + 2 * (cell % 3), y + 2 * (cell / 3), 2, 0);
        }
      }
    }
  }

  private static void fill(BufferedImage picture, int left, int top, int size, int colour) {
    for (int y = top; y < Math.min(top + size, picture.getHeight()); y++) {
      for (int x = left; x < Math.min(left + size, picture.getWidth()); x++) {
        picture.setRGB(x, y, colour);
      }
    }
  }
}
