package org.meshconv.cgns.rewrite;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

class LayoutSurveyTest {
  @TempDir Path folder;

  private LayoutSurvey survey(CgnsTree tree, boolean wantsOffsets) throws IOException {
    return LayoutSurvey.of(tree.write(folder), wantsOffsets, Context.of(Options.NONE));
  }

  @ParameterizedTest
  @CsvSource({
    "3.3,false,true,false,0",
    "4.2,true,false,true,0",
    "3.3,true,true,true,1",
    "4.2,false,true,true,1",
    "3.4,true,true,true,1",
    "3.4,false,true,true,1"
  })
  void theStampAndTheLayoutDecide(
      double stamp,
      boolean offsets,
      boolean needsUpgrade,
      boolean needsDowngrade,
      int contradictions)
      throws IOException {
    CgnsTree tree = CgnsTree.cube(stamp);
    NewNode section = tree.section("faces", CgnsTree.NGON_N, 1, 1, offsets ? "1 2 3" : "3 1 2 3");
    if (offsets) {
      CgnsTree.array(section, "ElementStartOffset", "0 3");
    }
    LayoutSurvey survey = survey(tree, true);
    assertThat(survey.stamp()).isEqualTo("stamp " + stamp + ", ADF");
    assertThat(survey.sections())
        .containsExactly(
            "/Base/Zone/faces: NGON_n, 1 element, " + (offsets ? "with offsets" : "interlaced"));
    assertThat(survey.contradictions()).hasSize(contradictions);
    assertThat(survey.needsRewrite()).isEqualTo(needsUpgrade);
    assertThat(survey(tree, false).needsRewrite()).isEqualTo(needsDowngrade);
  }

  @Test
  void sectionsOfOneTypeNeedNothing() throws IOException {
    assertThat(survey(CgnsTree.cube(0).hexahedron(), true))
        .isEqualTo(new LayoutSurvey("no stamp, ADF", List.of(), List.of(), List.of(), false));
  }

  @Test
  void aFaultySectionDoesNotHideTheOthers() throws IOException {
    CgnsTree tree = CgnsTree.cube(3.3);
    tree.section("bad", CgnsTree.NGON_N, 1, 1, "3 1 2 9");
    tree.section("good", CgnsTree.MIXED, 2, 2, "5 1 2 3");
    LayoutSurvey survey = survey(tree, true);
    assertThat(survey.faults()).singleElement().asString().contains("/Base/Zone/bad");
    assertThat(survey.sections()).hasSize(2);
  }
}
