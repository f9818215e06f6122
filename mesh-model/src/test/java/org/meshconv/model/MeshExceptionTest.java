package org.meshconv.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class MeshExceptionTest {
  private static final Path FILE = Path.of("a.msh");
  private static final MeshException.Hint HINT = new MeshException.Hint("order", "N");

  static List<MeshException> everyType() {
    return List.of(
        new MeshException("cause"),
        new BadInputException("cause"),
        new FileAccessException("cause"),
        new LossRefusedException("cause"),
        new MemoryException("cause", 512),
        new TargetLimitException("cause"));
  }

  @Test
  void noSubtypeIsLeftOutOfTheseTests() {
    assertThat(everyType().stream().skip(1).<Class<?>>map(Object::getClass))
        .containsExactlyInAnyOrder(MeshException.class.getPermittedSubclasses());
  }

  @ParameterizedTest
  @MethodSource("everyType")
  void theTypeSurvivesAFileAPlaceAndAHint(MeshException refusal) {
    assertThat(refusal.in(FILE)).isExactlyInstanceOf(refusal.getClass()).hasMessage("a.msh: cause");
    assertThat(refusal.at("line 3"))
        .isExactlyInstanceOf(refusal.getClass())
        .hasMessage("line 3: cause");
    assertThat(refusal.withHint("order", "N"))
        .isExactlyInstanceOf(refusal.getClass())
        .hasMessage("cause");
  }

  @ParameterizedTest
  @MethodSource("everyType")
  void aHintSurvivesAPlaceAndAFile(MeshException refusal) {
    MeshException placed = refusal.withHint("order", "N").at("line 3").in(FILE);
    assertThat(placed).hasMessage("a.msh: line 3: cause");
    assertThat(placed.hint()).contains(HINT);
    assertThat(refusal.hint()).isEmpty();
  }

  @ParameterizedTest
  @MethodSource("everyType")
  void onlyTheInnermostFileIsNamed(MeshException refusal) {
    assertThat(refusal.in(FILE).withHint("order", "N").at("line 3").in(Path.of("outer.ini")))
        .hasMessage("a.msh: cause");
  }

  @Test
  void theEstimateOfMemorySurvives() {
    MeshException refusal =
        new MemoryException("cause", 512).at("zone 1").withHint("a", "").in(FILE);
    assertThat(((MemoryException) refusal).neededMegabytes()).isEqualTo(512);
  }

  @Test
  void theUnderlyingFailureStaysReachable() {
    IOException failure = new IOException("disk");
    assertThat(
            List.of(
                new MeshException("cause", failure),
                new BadInputException("cause", failure),
                new FileAccessException("cause", failure)))
        .allSatisfy(
            refusal ->
                assertThat(refusal.withHint("a", "").at("b").in(FILE))
                    .rootCause()
                    .isSameAs(failure));
  }

  static List<Arguments> systemFailures() {
    return List.of(
        Arguments.of(new NoSuchFileException("other"), "no such file or folder"),
        Arguments.of(new AccessDeniedException("other"), "permission denied"),
        Arguments.of(new FileSystemException("other", null, "No space left"), "No space left"),
        Arguments.of(new IOException("Broken pipe"), "Broken pipe"),
        Arguments.of(new IOException(), "input or output failed"));
  }

  @ParameterizedTest
  @MethodSource("systemFailures")
  void aFailureOfTheSystemNamesTheUsersFile(IOException failure, String reason) {
    assertThat(MeshException.of(FILE, failure))
        .isInstanceOf(FileAccessException.class)
        .hasMessage("a.msh: " + reason);
  }
}
