package org.meshconv.cgns.read;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.meshconv.cgns.Cases;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.CgnsTree;
import org.meshconv.cgns.Reading;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Options;
import org.meshconv.spi.Report;

/** What a target other than CGNS is told of the nodes that it does not get. */
class LedgerTest {
  @TempDir Path folder;

  /** The label is one that no code knows. */
  @Test
  void aForeignNodeIsReportedBelowEveryNodeThatIsRead() throws IOException {
    for (int place = 0; place < all(meshOnly().root).size(); place++) {
      CgnsTree tree = meshOnly();
      NewNode parent = all(tree.root).get(place);
      parent.add("New", "Invented_t");
      assertThat(tree.read(folder).notes(NoteCode.CONTENT_DROPPED))
          .as(parent.name())
          .contains("1 Invented_t", parent.name() + "/New)");
    }
    assertThat(meshOnly().read(folder).codes()).isEmpty();
  }

  private static CgnsTree meshOnly() {
    CgnsTree tree = Cases.bareDuct();
    Cases.family(tree.base, "walls", "BCWall");
    CgnsTree.family(
        tree.boundary("floor", "FamilySpecified", "FaceCenter", "PointList", "5 6"), "walls");
    Cases.reals(
        CgnsTree.periodic(Cases.faceJoin(tree, "along", "Zone", "3", "4")), "Translation", 2, 0, 0);
    tree.subregion("probe", "Vertex", "PointList", "7");
    Cases.reals(tree.zone.add("Flow", "FlowSolution_t"), "Density", new double[12]);
    return tree;
  }

  private static List<NewNode> all(NewNode node) {
    List<NewNode> nodes = new ArrayList<>(List.of(node));
    node.children().forEach(child -> nodes.addAll(all(child)));
    return nodes;
  }

  @Test
  void aCasesSettingsAreNamedByKindAndPath() throws IOException {
    assertThat(Cases.duct().read(folder).notes(NoteCode.CONTENT_DROPPED))
        .contains(
            "1 ReferenceState_t (/Base/ReferenceState)",
            "2 BCDataSet_t (first /Base/Zone/ZoneBC/inlet/Set)",
            "1 FamilyBCDataSet_t",
            "1 BaseIterativeData_t",
            "1 UserDefinedData_t (/Base/Zone/Solver)");
  }

  @Test
  void aProgramThatOnlyReadsIsToldWhatItCarries() throws IOException {
    Context context = Context.of(Options.NONE);
    Mesh mesh = new CgnsFormat().reader().orElseThrow().read(Cases.duct().write(folder), context);
    assertThat(Reading.codes(context.report()))
        .containsOnly(NoteCode.UNIT_KEPT, NoteCode.CARRIED_ALONG);
    Report lost = new Report();
    mesh.attachment(SourceTree.class).orElseThrow().reportLoss(mesh, lost);
    assertThat(Reading.codes(lost)).contains(NoteCode.CONTENT_DROPPED, NoteCode.UNIT_DROPPED);
  }

  @Test
  void aFaultySubregionIsReportedAndSkipped() throws IOException {
    CgnsTree tree = Cases.bareDuct();
    tree.subregion("bad", "Vertex", "PointList", "99");
    Reading reading = tree.read(folder);
    assertThat(reading.mesh().groups()).isEmpty();
    assertThat(reading.codes()).containsExactly(NoteCode.FAULTY_NODE_SKIPPED);
    assertThat(reading.notes(NoteCode.FAULTY_NODE_SKIPPED)).contains("/Base/Zone/bad", "node 99");
  }
}
