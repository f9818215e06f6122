package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.io.Destination;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;

class SolutionReaderTest {
  private final CgnsTree tree = new CgnsTree(4.2, 2, 2).addBlock("Zone", 3, 2);
  @TempDir Path folder;

  private static NewNode solution(CgnsTree tree, String name, String location) {
    NewNode solution = tree.zone.add(name, "FlowSolution_t");
    if (!location.isEmpty()) {
      solution.add("GridLocation", "GridLocation_t").text(location);
    }
    return solution;
  }

  @Test
  void valuesAtNodesAndCellsArriveWithoutTheirRind() throws IOException {
    CgnsTree.array(solution(tree, "nodes", ""), "Count", "1 2 3 4 5 6");
    NewNode cells = solution(tree, "cells", "CellCenter");
    cells.add("Rind", "Rind_t").ints(new int[] {1, 1, 0, 0});
    cells.add("Density", "DataArray_t").doubles(9, 0.5, 1.5, 9);
    assertThat(tree.read(folder).mesh().fields())
        .containsExactly(
            new Field("Count", 0, Field.Location.NODE, 1, Doubles.of(1, 2, 3, 4, 5, 6)),
            new Field("Density", 0, Field.Location.ELEMENT, 1, Doubles.of(0.5, 1.5)));
  }

  @Test
  void twoSolutionsAtOneLocationPrefixTheirNames() throws IOException {
    CgnsTree.array(solution(tree, "first", ""), "P", "1 2 3 4 5 6");
    CgnsTree.array(solution(tree, "second", "Vertex"), "P", "1 2 3 4 5 6");
    assertThat(tree.read(folder).mesh().fields())
        .extracting(Field::name)
        .containsExactly("first/P", "second/P");
  }

  @Test
  void cellValuesFollowTheElementNumbersAndSkipFaces() throws IOException {
    CgnsTree mixed = CgnsTree.cube(4.2);
    mixed.section("all", CgnsTree.MIXED, 1, 3, "12 1 2 3 4 5|5 1 2 5|10 2 5 6 7");
    CgnsTree.array(solution(mixed, "cells", "CellCenter"), "P", "10 30");
    assertThat(mixed.read(folder).mesh().fields().get(0).values())
        .isEqualTo(Doubles.of(Double.NaN, 30, 10));
  }

  @Test
  void whatIsNoFieldIsCountedInANote() throws IOException {
    CgnsTree.array(solution(tree, "edges", "EdgeCenter"), "P", "1");
    tree.pointSet(solution(tree, "partial", ""), "", "PointList", "1 1");
    NewNode cells = solution(tree, "cells", "CellCenter");
    CgnsTree.array(cells, "Short", "1");
    cells.add("Empty", "DataArray_t");
    tree.zone.add("About", "Descriptor_t").text("a test");
    tree.zone.add("Odd", "");
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().fields()).isEmpty();
    assertThat(reading.notes(NoteCode.CONTENT_DROPPED))
        .contains(
            "1 unlabelled (/Base/Zone/Odd)",
            "2 DataArray_t (first /Base/Zone/cells/Short)",
            "2 FlowSolution_t");
    assertThat(reading.notes(NoteCode.ANNOTATIONS_LEFT)).endsWith("1 Descriptor_t");
  }

  @Test
  void fieldsThatNobodyWantsAreNotRead() throws IOException {
    CgnsTree.array(solution(tree, "nodes", ""), "P", "1 2 3 4 5 6");
    Context context = new Context(Options.NONE, new Report(), Progress.NONE, Set.of());
    assertThat(
            new CgnsFormat()
                .reader()
                .orElseThrow()
                .read(tree.write(folder), Destination.none(context))
                .fields())
        .isEmpty();
    assertThat(Reading.codes(context.report())).containsExactly(NoteCode.CONTENT_DROPPED);
  }

  @Test
  void aConversionIsAppliedToTheValues() throws IOException {
    Cases.reals(solution(tree, "cells", "CellCenter"), "Pressure", 1, 2)
        .add("DataConversion", "DataConversion_t")
        .doubles(1e5, 7);
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().fields().get(0).values()).isEqualTo(Doubles.of(100_007, 200_007));
    assertThat(reading.codes()).isEmpty();
  }

  @Test
  void anAbsurdConversionOfSeveralArraysIsOneNote() throws IOException {
    NewNode cells = solution(tree, "cells", "CellCenter");
    for (String name : List.of("U", "V", "W")) {
      Cases.reals(cells, name, 1, 2).add("DataConversion", "DataConversion_t").floats(1, 8.9e23);
    }
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().fields()).extracting(Field::values).containsOnly(Doubles.of(1, 2));
    assertThat(reading.codes()).containsExactly(NoteCode.DATA_CONVERSION_DROPPED);
    assertThat(reading.notes(NoteCode.DATA_CONVERSION_DROPPED)).contains("'U'", "'W'", "absurd");
  }

  @Test
  void aFaultySolutionIsReportedAndTheOthersAreRead() throws IOException {
    solution(tree, "bad", "").add("Rind", "Rind_t").ints(new int[] {-1, 0, 0, 0});
    CgnsTree.array(solution(tree, "good", "CellCenter"), "P", "1 2");
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().fields()).extracting(Field::name).containsExactly("P");
    assertThat(reading.notes(NoteCode.FAULTY_NODE_SKIPPED)).contains("/Base/Zone/bad");
  }
}
