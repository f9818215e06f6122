package org.meshconv.ops.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Condition;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;

/**
 * A source's boundary "ends", which is an inflow on one side of a cube and an outflow on another.
 */
class SharedNamesTest {
  private final Context context = Samples.context();

  private static Mesh cube() {
    Mesh mesh =
        Samples.withSide(
            Samples.row(1, 1), "ends", new Condition(Condition.Kind.INFLOW, "", null), 0, 4);
    mesh =
        Samples.withSide(mesh, "ends_out", new Condition(Condition.Kind.OUTFLOW, "", null), 0, 2);
    return new Mesh(
        mesh.zones(),
        mesh.groups(),
        List.of(),
        List.of(),
        List.of(new SharedNames("cgns", Map.of("ends_out", "ends"))));
  }

  private static String described(Mesh mesh) {
    return mesh.groups().stream()
        .map(group -> group.name() + " " + group.condition().kind() + " " + group.parts().size())
        .collect(Collectors.joining("|"));
  }

  @ParameterizedTest
  @CsvSource({
    "ends=wall,ends WALL 2",
    "ends_out=wall,ends INFLOW 1|ends_out WALL 1",
    "ends=wall ends_out=farfield,ends WALL 1|ends_out FARFIELD 1",
    "ends_out=farfield ends=wall,ends WALL 2"
  })
  void theLastRuleForEitherNameCounts(String rules, String expected) {
    Options options = Options.NONE;
    for (String rule : rules.split(" ", -1)) {
      options = options.with(ConnectOptions.BC, ConnectOptions.BC.parse(rule));
    }
    assertThat(described(BoundaryEdits.withConditions(cube(), options, context)))
        .isEqualTo(expected);
  }

  @Test
  void bothFollowARenamingOfTheSharedName() {
    Mesh renamed = Merging.renamed(cube(), "ends", "ports", context.report());
    assertThat(described(renamed)).isEqualTo("ports INFLOW 1|ports_out OUTFLOW 1");
    assertThat(SharedNames.of(renamed)).isEqualTo(Map.of("ports_out", "ports"));
  }

  @Test
  void aNameOfItsOwnEndsTheSharingAndItsReport() {
    Mesh renamed = Merging.renamed(cube(), "ends_out", "outlet", context.report());
    renamed.attachment(SharedNames.class).orElseThrow().reportLoss(renamed, context.report());
    assertThat(Samples.codes(context)).isEmpty();
    cube().attachment(SharedNames.class).orElseThrow().reportLoss(cube(), context.report());
    assertThat(Samples.codes(context)).containsExactly(NoteCode.BOUNDARY_SPLIT);
  }
}
