package org.meshconv.ops.flat;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.ops.connect.Bricks;

class ZoneNumbersTest {
  /** Four cells, whose faces are the elements from 4. */
  private static ZoneNumbers of(Group... groups) {
    Mesh mesh = new Bricks().cubes(false, 0, 4, 1, 1).build().withGroups(List.of(groups));
    return ZoneNumbers.of(FlatMesh.of(mesh));
  }

  private static Group group(String name, int number, int... elements) {
    return Group.of(name, number, List.of(new Selection.Elements(0, Ints.of(elements))));
  }

  @Test
  void theFirstNumberedGroupOfACellCountsAndTheRestGetTheNextNumber() {
    ZoneNumbers numbers =
        of(
            group("wall", 20, 0).withCondition(Condition.UNSPECIFIED),
            group("unnumbered", Group.UNNUMBERED, 0),
            group("air", 5, 0, 0, 1),
            group("steel", 0, 1, 2),
            group("hidden", 30, 1, 2),
            group("faces", 40, 4),
            Group.of("nodes", 50, List.of(new Selection.Nodes(0, Ints.of(3)))));
    assertThat(IntStream.range(0, 4).map(numbers::of)).containsExactly(5, 5, 0, 6);
    assertThat(numbers.groups()).extracting(Group::name).containsExactly("air", "steel");
    assertThat(numbers.contested()).isEqualTo(3);
  }

  @Test
  void theNextNumberIsOneWithoutGroupsAndDoesNotOverflow() {
    assertThat(of().of(3)).isEqualTo(1);
    assertThat(of(group("last", Integer.MAX_VALUE, 0)).of(3)).isZero();
  }

  @Test
  void aGroupInsideAnotherKeepsItsCells() {
    ZoneNumbers numbers = of(group("all", 1, 0, 1, 2, 3), group("steel", 2, 1, 2));
    assertThat(IntStream.range(0, 4).map(numbers::of)).containsExactly(1, 2, 2, 1);
    assertThat(numbers.groups()).extracting(Group::name).containsExactly("all", "steel");
  }

  @Test
  void aSoleGroupNumbersOnlyTheCellsThatItLists() {
    ZoneNumbers whole = of(group("air", 7, 0, 1, 2, 3));
    assertThat(IntStream.range(0, 4).map(whole::of)).containsOnly(7);
    assertThat(whole.groups()).extracting(Group::name).containsExactly("air");
    assertThat(IntStream.range(0, 4).map(of(group("air", 7, 0, 1, 1, 3))::of))
        .containsExactly(7, 7, 8, 7);
    assertThat(IntStream.range(0, 4).map(of(group("air", 7, 1, 2, 3, 4))::of))
        .containsExactly(8, 7, 7, 7);
  }

  @Test
  void theFacesAmongAGroupsCellsDoNotCount() {
    ZoneNumbers numbers = of(group("air", 1, 3, 4, 0, 5), group("steel", 2, 2, 4, 5));
    assertThat(IntStream.range(0, 4).map(numbers::of)).containsExactly(1, 3, 2, 1);
    assertThat(numbers.contested()).isZero();
  }
}
