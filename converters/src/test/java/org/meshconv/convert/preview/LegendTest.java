package org.meshconv.convert.preview;

import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class LegendTest {
  private static final int WHITE = 0xFFFFFF;

  @Test
  void namesThatFindNoRoomAreCountedWithoutAColour() {
    Legend legend =
        Legend.of(
            List.of("a", "b", "c", "d"), List.of(0x111111, 0x222222, 0x333333, 0x444444), 110);
    assertThat(legend.lines()).containsExactly("a", "b", "and 2 more");
    BufferedImage picture = Canvas.blank(200, 110).picture();
    legend.draw(picture, 0);
    assertThat(Stream.of(20, 46, 72).map(y -> picture.getRGB(5, y) & WHITE))
        .containsExactly(0x111111, 0x222222, WHITE);
  }

  @Test
  void aLongNameIsCut() {
    assertThat(Legend.of(List.of("n".repeat(31)), List.of(0), 100).lines())
        .containsExactly("n".repeat(27) + "...");
  }

  @Test
  void withoutFontsLettersAreDotsAndUnknownOnesAQuestionMark() {
    BufferedImage picture = Canvas.blank(16, 10).picture();
    Legend.writeInDots(picture, "lé", 0, 0);
    StringBuilder dots = new StringBuilder();
    for (int y = 0; y < 10; y += 2) {
      for (int x = 0; x < 16; x += 2) {
        dots.append((picture.getRGB(x, y) & WHITE) == 0 ? '#' : '.');
      }
      dots.append('\n');
    }
    assertThat(dots.toString())
        .isEqualTo(
            """
            #...##..
            #.....#.
            #....#..
            #.......
            ###..#..
            """);
  }
}
