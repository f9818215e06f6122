package org.meshconv.preprocessor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.NoteCode;

/** The expected positions are those that HOPR 1.5.0 gives. */
class DeformationKeysTest extends RunFixture {
  private static final String PERIODIC_CUBE =
      "Corner=-1,-1,-1,1,-1,-1,1,1,-1,-1,1,-1,-1,-1,1,1,-1,1,1,1,1,-1,1,1\n"
          + "nElems=3,3,3\n"
          + "BCIndex=2,1,1,1,1,3\n"
          + WALL
          + "BoundaryName=low\n"
          + "BoundaryType=1,0,0,1\n"
          + "BoundaryName=high\n"
          + "BoundaryType=1,0,0,-1\n"
          + "MeshPostDeform=2";

  /** Returns a small cube whose first corner is at a position. */
  static String cubeAt(double x, double y, double z) {
    return Arrays.stream(Shape.HEXAHEDRON.corners())
        .map(unit -> (x + unit[0] / 64.0) + "," + (y + unit[1] / 64.0) + "," + (z + unit[2] / 64.0))
        .collect(Collectors.joining(",", "Corner=", ""));
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.2, -0.3, 0.1, 0.2496414769, -0.3567579332, 0.2000000000",
    "2, 0.2, -0.3, 0.1, 0.2155322038, -0.3308383971, 0.1064468427",
    "66, 0.2, -0.3, 0.1, 0.3963085175, -0.5165519652, 0.2000000000",
    "1, 0.7, -0.3, 0.4, 0.9596783456, -0.2205911291, 0.8000000000",
    "2, 0.7, -0.3, 0.4, 0.8229254655, -0.3007301961, 0.4108949717",
    "11, 0.7, -0.3, 0.4, 0.9588298590, -0.2242504735, 0.8000000000",
    "12, 0.7, -0.3, 0.4, 0.9699331115, -0.1699197825, 0.8000000000",
    "21, 0.7, -0.3, 0.4, 0.5107767020, -0.1873739148, 0.4000000000",
    "66, 0.7, -0.3, 0.4, 1.2144127857, -0.4507338528, 0.8000000000",
    "30, 0.7, -0.3, 0.4, 0.6345491503, -0.3654508497, 0.3345491503",
    "31, 0.7, -0.3, 0.4, 0.6377525429, -0.3622474571, 0.3377525429",
    "32, 0.7, -0.3, 0.4, 0.7809016994, -0.2190983006, 0.4809016994",
    "33, 0.7, -0.3, 0.4, 0.6345491503, -0.3654508497, 0.4000000000",
    "34, 0.7, -0.3, 0.4, 0.7047745751, -0.2952254249, 0.4047745751",
    "40, 0.7, -0.3, 0.4, 0.6695489781, -0.4067947036, 0.4173764844",
    "41, 0.7, -0.3, 0.4, 0.7106529641, -0.3327062662, 0.4000000000",
    "42, 0.7, -0.3, 0.4, 0.6789563830, -0.3000000000, 0.3476117086",
    "43, 0.7, -0.3, 0.4, 0.7000000000, -0.3413004237, 0.3341410409",
    "300, 0.7, -0.3, 0.4, -0.3526711514, 0.4854101966, -0.3000000000",
    "1000, 0.7, -0.3, 0.4, 0.7000000000, -0.3000000000, 0.4000000000",
    "310, 0.7, -0.3, 0.4, -0.2072949017, 0.2853169549, -0.4854101966",
    "1, 2, -0.3, 0.4, 2.9999074729, 0.0235617027, 0.8000000000",
    "3, 2, -0.3, 0.4, 2.4927954571, -0.3330998116, 0.8000000000",
    "4, 2, -0.3, 0.4, 2.2564175543, -0.2981388652, 0.3982500255",
    "4, 5, 1, 1, 4.3301270189, 0.8660254038, 0.8660254038",
    "5, 0.05, 0.5, 0, 0.0500000000, 1.4275202075, 0.0000000000",
    "5, 0.4, 0.5, 0, 0.4985328471, 1.3229992650, 0.0000000000",
    "5, 1.2, 0.5, 0, 1.4045751882, 0.7062479814, 0.0000000000",
    "5, 6.5, 0.5, 0, 6.4129253314, 0.4841863594, 0.0000000000",
    "5, 1.8, 3.1, 0, 1.8000000000, 3.1000133634, 0.0000000000"
  })
  void eachMapTakesAPointToWhereHoprHasIt(
      int number, double x, double y, double z, double newX, double newY, double newZ) {
    Mesh mesh =
        run(
            box(
                cubeAt(x, y, z),
                "MeshPostDeform=" + number,
                "PostDeform_R0=1.5",
                "PostDeform_Lz=2",
                "PostDeform_sq=0.05"));
    assertThat(nodes(mesh).get(0).distance(new Vector(newX, newY, newZ))).isLessThan(1e-9);
  }

  @Test
  void capsThatAreNoTranslatesStayPairedWithAWarning() {
    Mesh sphere = run(box(PERIODIC_CUBE));
    assertThat(notes(NoteCode.MOTION_NOT_RIGID)).hasSize(1);
    ConnectedMesh connected = Connector.keepingGroups(FlatMesh.of(sphere), context);
    Sides sides = connected.sides();
    assertThat(connected.periodicities().get(0).from().toArray()).hasSize(9);
    for (int slot : connected.periodicities().get(0).from().toArray()) {
      Vector own = sides.centre(slot);
      assertThat(sides.centre(sides.partner(slot)).distance(new Vector(own.x(), own.y(), -own.z())))
          .isLessThan(1e-12);
    }
  }

  @Test
  void suchCapsAreRefusedWhereTheFileAsksToConnectThemAnew() {
    assertRefused(box(PERIODIC_CUBE, "postConnect=1"), "no longer match");
  }

  @Test
  void whereTheSpheresMapJumpsTheInnerValueCountsAndTheRunSaysSo() {
    Mesh mesh = run(box(cubeAt(-0.25, -0.5, 0), "MeshPostDeform=2", "PostDeform_R0=0.5"));
    assertThat(nodes(mesh).get(0).distance(new Vector(-0.08006243, -0.17465888, 0)))
        .isLessThan(1e-8);
    assertThat(notes(NoteCode.OTHER_THAN_PEER))
        .singleElement()
        .asString()
        .contains("half-width 0.5");
  }
}
