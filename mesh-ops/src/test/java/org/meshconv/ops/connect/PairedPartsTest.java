package org.meshconv.ops.connect;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;

class PairedPartsTest {
  private static final List<Vector[]> FACES =
      List.of(
          face(1, 0, 0, 2, 0, 0, 2, 0, 1, 1, 0, 1),
          face(2, 0, 0, 4, 0, 0, 4, 0.5, 1, 2, 0, 1),
          face(1, 0, 1, 2, 0, 1, 1, 0, 3));

  private static Vector[] face(double... xyz) {
    return IntStream.range(0, xyz.length / 3)
        .mapToObj(at -> Vector.at(xyz, at))
        .toArray(Vector[]::new);
  }

  /** A partner's corners run the other way round, as those of a donor's face do. */
  private static PairedParts pairs(List<Vector[]> parts, UnaryOperator<Vector> map) {
    List<Vector[]> images = new ArrayList<>();
    for (Vector[] part : parts) {
      List<Vector> corners = new ArrayList<>(Arrays.stream(part).map(map).toList());
      Collections.reverse(corners);
      images.add(corners.toArray(Vector[]::new));
    }
    return PairedParts.of(parts, images);
  }

  private static Vector random(Random random, double size) {
    return new Vector(random.nextGaussian(), random.nextGaussian(), random.nextGaussian())
        .times(size);
  }

  @Property(tries = 200, seed = "7")
  void anyRigidMotionIsFoundFromItsPairs(@ForAll long seed) {
    Random random = new Random(seed);
    Motion motion = new Motion(random(random, 3), random(random, 2), random(random, 10));
    Motion found = pairs(FACES, motion::apply).motion(null);
    Vector elsewhere = new Vector(7, -5, 3);
    assertThat(found.apply(elsewhere).distance(motion.apply(elsewhere))).isLessThan(1e-4);
  }

  @Test
  void aStatedMotionThatFitsStaysAsItIs() {
    Motion stated = new Motion(new Vector(1, 1, 0), new Vector(0, 0, 1), Vector.ZERO);
    assertThat(pairs(FACES, stated::apply).motion(stated)).isSameAs(stated);
    assertThat(pairs(FACES, stated.inverse()::apply).motion(stated)).isEqualTo(stated.inverse());
  }

  @Test
  void pairsThatNoMotionExplainsLeaveTheStatedOne() {
    Motion stated = Motion.translation(new Vector(0, 1, 0));
    PairedParts stretched = pairs(FACES, at -> at.times(2));
    assertThat(stretched.motion(stated)).isSameAs(stated);
    assertThat(stretched.fits(stated)).isFalse();
  }

  @Test
  void aSingleSquareIsShiftedRatherThanTurned() {
    Vector shift = new Vector(0, 2, 0);
    assertThat(pairs(FACES.subList(0, 1), shift::plus).motion(null))
        .isEqualTo(Motion.translation(shift));
  }

  @Test
  void nodesOnOneLineTurnInTheirPlane() {
    Motion turn = new Motion(Vector.ZERO, new Vector(0, 0, 0.5), Vector.ZERO);
    Motion found =
        pairs(List.of(face(1, 0, 0), face(2, 0, 0), face(3, 0, 0)), turn::apply).motion(null);
    assertThat(found.angles().distance(turn.angles())).isLessThan(1e-12);
  }

  @Test
  void singlePrecisionFarFromTheOriginIsNoMotion() {
    List<Vector[]> far =
        List.<Vector[]>of(face(1e5 + 0.001, 0, 0, 1e5 + 0.101, 0, 0, 1e5 + 0.001, 0.1, 0));
    assertThat(pairs(far, at -> new Vector((float) at.x(), at.y(), at.z())).motion(null)).isNull();
  }

  private static boolean fitsWithGap(Vector[] face, double gap) {
    return pairs(List.<Vector[]>of(face), new Vector(0, 0, gap)::plus).fits(null);
  }

  @Test
  void aMotionMayMissByAThousandthOfThePatch() {
    Vector[] square = face(0, 0, 0, 10, 0, 0, 10, 10, 0, 0, 10, 0);
    assertThat(fitsWithGap(square, 0.009)).isTrue();
    assertThat(fitsWithGap(square, 0.02)).isFalse();
  }

  @Test
  void butNotByMuchOfAThinFace() {
    Vector[] sliver = face(0, 0, 0, 10, 0, 0, 10, 1e-3, 0, 0, 1e-3, 0);
    assertThat(fitsWithGap(sliver, 0.9e-4)).isTrue();
    assertThat(fitsWithGap(sliver, 1.1e-4)).isFalse();
  }

  @Test
  void pairsConfirmTheirMotionBackwardsOrInDegreesButNoOther() {
    Motion turn = new Motion(Vector.ZERO, new Vector(0, 0, Math.PI / 6), Vector.ZERO);
    PairedParts turned = pairs(FACES, turn::apply);
    assertThat(turned.confirms(turn)).isTrue();
    assertThat(turned.confirms(turn.inverse())).isTrue();
    assertThat(turned.confirms(new Motion(Vector.ZERO, new Vector(0, 0, 30), Vector.ZERO)))
        .isTrue();
    assertThat(turned.confirms(new Motion(Vector.ZERO, new Vector(0, 0, 1), Vector.ZERO)))
        .isFalse();
    assertThat(turned.confirms(null)).isFalse();
  }

  @Test
  void aNearlyFlatFaceGivesItsExactRotationWhicheverCornerItsPartnerStartsAt() {
    Motion turn = new Motion(Vector.ZERO, new Vector(0, 0, 0.5), Vector.ZERO);
    Vector[] face = {
      new Vector(1, 0, 0), new Vector(4, 0, 0), new Vector(3, 0, 1.2), new Vector(2, 0.001, 1)
    };
    for (int start = 0; start < face.length; start++) {
      Vector[] partner = new Vector[face.length];
      for (int corner = 0; corner < face.length; corner++) {
        partner[corner] = turn.apply(face[(start + corner) % face.length]);
      }
      Motion found =
          PairedParts.of(List.<Vector[]>of(face), List.<Vector[]>of(partner)).motion(null);
      assertThat(found.angles().distance(turn.angles())).isLessThan(1e-12);
    }
  }
}
