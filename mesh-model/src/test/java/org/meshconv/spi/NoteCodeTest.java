package org.meshconv.spi;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;

class NoteCodeTest {
  private static final Path MANUAL = Path.of("..", "docs", "notes.md");

  @Test
  void theManualListsExactlyTheCodesEachUnderItsKind() throws IOException {
    List<String> listed = new ArrayList<>();
    String heading = "";
    for (String line : Files.readAllLines(MANUAL)) {
      if (line.startsWith("## ")) {
        heading = line.substring(3);
      } else if (line.startsWith("| `")) {
        listed.add(heading + ": " + line.split("`")[1]);
      }
    }
    assertThat(listed)
        .containsExactlyInAnyOrderElementsOf(
            Arrays.stream(NoteCode.values())
                .map(code -> code.kind().name().toLowerCase(Locale.ROOT) + ": " + code)
                .toList());
  }
}
