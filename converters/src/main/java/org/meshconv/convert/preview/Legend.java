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
  /** Sizes in pixels. */
  private static final int ROW = 26;

  private static final int SWATCH = 16;
  private static final int LETTER_WIDTH = 9;

  /** The most letters of a name that are shown. */
  private static final int LONGEST = 30;

  /** Letters of 3 x 5 dots, one octal digit a row, for servers that have no fonts. */
  private static final String LETTERS = "ABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-+.() ";

  /** Five rows and a blank for each of those letters, and then for any other. */
  private static final String DOTS =
      "25755 65656 34443 65556 74647 74644 34553 55755 72227 11152 55655 44447 57755 65555 25552"
          + " 65644 25563 65655 34216 72222 55557 55552 55775 55255 55222 71247 75557 26227 61247"
          + " 61216 55711 74616 34757 71222 75757 75716 00007 00700 02720 00002 12221 42224 00000"
          + " 61202 ";

  private static final int DOT_ROWS = 5;
  private static final int DOT_COLUMNS = 3;

  private final List<String> lines;

  /** The colours of the first lines. A last line that counts the rest has none. */
  private final List<Integer> colours;

  private Legend(List<String> lines, List<Integer> colours) {
    this.lines = lines;
    this.colours = colours;
  }

  /** Returns a legend with as many names as fit into a picture's height in pixels. */
  static Legend of(List<String> names, List<Integer> colours, int height) {
    int room = Math.max(1, height / ROW - 1);
    int shown = names.size() > room ? room - 1 : names.size();
    List<String> lines = new ArrayList<>();
    for (String name : names.subList(0, shown)) {
      String printable = Names.without("", name);
      lines.add(
          printable.length() > LONGEST ? printable.substring(0, LONGEST - 3) + "..." : printable);
    }
    if (shown < names.size()) {
      lines.add("and " + (names.size() - shown) + " more");
    }
    return new Legend(lines, colours.subList(0, shown));
  }

  List<String> lines() {
    return List.copyOf(lines);
  }

  /** Returns the room that the legend needs, in pixels. */
  int width() {
    return SWATCH + 28 + LETTER_WIDTH * lines.stream().mapToInt(String::length).max().orElse(0);
  }

  void draw(BufferedImage picture, int left) {
    for (int row = 0; row < lines.size(); row++) {
      int top = ROW / 2 + row * ROW;
      if (row < colours.size()) {
        fill(picture, left, top, SWATCH, colours.get(row));
      }
      try {
        write(picture, lines.get(row), left + SWATCH + 8, top + 13);
      } catch (RuntimeException | LinkageError | InternalError e) {
        writeInDots(picture, lines.get(row), left + SWATCH + 8, top + 3);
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

  static void writeInDots(BufferedImage picture, String text, int x, int y) {
    for (int at = 0; at < text.length(); at++) {
      int letter = LETTERS.indexOf(Character.toUpperCase(text.charAt(at)));
      int start = (DOT_ROWS + 1) * (letter < 0 ? LETTERS.length() : letter);
      for (int row = 0; row < DOT_ROWS; row++) {
        int bits = DOTS.charAt(start + row) - '0';
        for (int column = 0; column < DOT_COLUMNS; column++) {
          if ((bits >> (DOT_COLUMNS - 1 - column) & 1) == 1) {
            fill(picture, x + 8 * at + 2 * column, y + 2 * row, 2, 0);
          }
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
