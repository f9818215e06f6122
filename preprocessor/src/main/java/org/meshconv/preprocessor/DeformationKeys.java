package org.meshconv.preprocessor;

import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.MortarFit;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.edit.UniformMesh;
import org.meshconv.preprocessor.curving.Deformation;
import org.meshconv.preprocessor.curving.DeformationMaps;
import org.meshconv.preprocessor.curving.PeriodicHill;
import org.meshconv.preprocessor.curving.Rounding;
import org.meshconv.preprocessor.curving.Waves;
import org.meshconv.spi.Context;

/**
 * Carries out MeshPostDeform and the keys that belong to it: HOPR's numbers, and PyHOPE's names.
 */
final class DeformationKeys {
  // The values of postConnect. The others make no difference, since cells are always connected
  // anew, with whatever shift the periodic sides then have.
  private static final int WITHOUT_PERIODICITY = 2;
  private static final int HIGHEST_POST_CONNECT = 3;

  private static final Set<Integer> SPHERES = Set.of(2, 4);

  private final ParameterFile file;
  private final Context context;

  DeformationKeys(ParameterFile file, Context context) {
    this.file = file;
    this.context = context;
  }

  /** Reads HOPR's keys at once, so that a number without a map is refused early. */
  UnaryOperator<Mesh> byNumber() {
    Parameter number = file.take("MeshPostDeform", "0");
    if (number.whole() == 0) {
      return UnaryOperator.identity();
    }
    UnaryOperator<Vector> map = numbered(number);
    boolean lobatto = file.takeFlag("PostDeform_useGL", true);
    MortarFit fit =
        file.takeFlag("doRebuildMortarGeometry", true) ? MortarFit.SIDES : MortarFit.NONE;
    int postConnect = file.take("postConnect", "0").whole(0, HIGHEST_POST_CONNECT);
    return mesh -> {
      Mesh source =
          postConnect == WITHOUT_PERIODICITY ? BoundaryList.withoutPeriodicity(mesh) : mesh;
      MovingMesh moving = MovingMesh.of(UniformMesh.atOwnOrder(source, context), context);
      reportDifferences(moving, SPHERES.contains(number.whole()));
      return Deformation.of(moving, map, lobatto, fit, postConnect == 0, context);
    };
  }

  /** In these two places HOPR's result depends on its rounding errors and its numbering. */
  private void reportDifferences(MovingMesh moving, boolean sphere) {
    double[] xyz = moving.xyz();
    if (sphere
        && IntStream.range(0, xyz.length / 3)
            .anyMatch(node -> Rounding.isOnUsualCore(Vector.at(xyz, node)))) {
      Dialect.HOPR.reportDifference(
          "all nodes at half-width 0.5, where the sphere's map jumps by under 0.001 of its radius,"
              + " take the inner value; its rounding errors may give some the outer one",
          context.report());
    }
    if (moving.connected().flat().order() > 1 && !moving.connected().sides().mortars().isEmpty()) {
      Dialect.HOPR.reportDifference(
          "the big side of each curved mortar is mapped with its own element alone, and the small"
              + " ones always fit it",
          context.report());
    }
  }

  private UnaryOperator<Vector> numbered(Parameter number) {
    double core = Rounding.USUAL_CORE;
    return switch (number.whole()) {
      case 1 -> cylinder(core, section -> 1);
      case 11 -> cylinder(core, DeformationKeys::squaredRadius);
      case 12 -> cylinder(core, section -> squaredRadius(section) * (1 + section.x() / 2));
      case 2 -> sphere(new Rounding(3, false, core));
      case 3 -> lengthened(DeformationMaps.cylinder(new Rounding(2, true, core), radius()));
      case 4 -> sphere(new Rounding(3, true, core));
      case 5 -> PeriodicHill::apply;
      case 21 -> DeformationMaps.nozzle(radius());
      case 66 -> lengthened(DeformationMaps.hexagonToCircle(radius()));
      case 300 -> DeformationMaps.polar(radius());
      case 310 -> DeformationMaps.spherical(radius());
      case 1000 -> UnaryOperator.identity();
      default ->
          waves(
              number,
              new Waves(Waves.usualAmplitude(number.whole()), true),
              "1 to 5, 11, 12, 21, 30 to 34, 40 to 43, 66, 300, 310 or 1000");
    };
  }

  /** Reads PyHOPE's keys. Its maps act on the elements' own nodes. */
  UnaryOperator<Mesh> byName() {
    Parameter name = file.take("MeshPostDeform", "none");
    String rebuild = file.take("doMortarRebuild", "auto").choice("never", "auto", "always");
    MortarFit fit = rebuild.equals("never") ? MortarFit.NONE : MortarFit.SIDES;
    if (name.word().equals("none") || name.word().equals("0")) {
      return UnaryOperator.identity();
    }
    UnaryOperator<Vector> map = named(name);
    return mesh -> Deformation.of(mesh, map, false, fit, context);
  }

  private UnaryOperator<Vector> named(Parameter name) {
    return switch (name.word()) {
      case "cylinder" -> cylinder(core(), section -> 1);
      case "sphere" -> sphere(new Rounding(3, false, core()));
      case "sphere_box" -> sphere(new Rounding(3, true, core()));
      case "phill" -> PeriodicHill::apply;
      case "convtest" -> Waves.convergenceTest();
      case "sine" -> {
        Parameter type = file.take("meshSineType", "30");
        String usual = String.valueOf(Waves.usualAmplitude(type.whole()));
        yield waves(
            type, new Waves(file.take("meshSineEps", usual).real(), false), "30 to 34 or 40 to 43");
      }
      default ->
          throw name.fault(
              "expected cylinder, sphere, sphere_box, phill, sine or convtest. A map of your own in"
                  + " Python cannot be run: leave the key out, and pass the function to the"
                  + " library's Editor.deform");
    };
  }

  private static UnaryOperator<Vector> waves(Parameter number, Waves waves, String expected) {
    UnaryOperator<Vector> map = waves.numbered(number.whole());
    if (map == null) {
      throw number.fault("expected " + expected);
    }
    return map;
  }

  /** The twist gives the part of PostDeform_sq that applies at a place of the round section. */
  private UnaryOperator<Vector> cylinder(double core, ToDoubleFunction<Vector> twist) {
    UnaryOperator<Vector> round = DeformationMaps.cylinder(new Rounding(2, false, core), radius());
    double turns = file.take("PostDeform_sq", "0").real();
    UnaryOperator<Vector> twisted =
        position -> {
          Vector section = round.apply(position);
          return DeformationMaps.twisted(section, turns * twist.applyAsDouble(section));
        };
    double ringRadius = file.take("PostDeform_Rtorus", "-1").real();
    return ringRadius < 0
        ? lengthened(twisted)
        : position -> DeformationMaps.bent(twisted.apply(position), ringRadius);
  }

  private UnaryOperator<Vector> sphere(Rounding rounding) {
    double radius = radius();
    return position -> rounding.apply(position).times(radius);
  }

  private UnaryOperator<Vector> lengthened(UnaryOperator<Vector> map) {
    double length = file.take("PostDeform_Lz", "1").real();
    return position -> {
      Vector image = map.apply(position);
      return new Vector(image.x(), image.y(), length * image.z());
    };
  }

  private double radius() {
    return file.take("PostDeform_R0", "1").real();
  }

  private double core() {
    Parameter core = file.take("PostDeform_RR", String.valueOf(Rounding.USUAL_CORE));
    if (core.real() < 0 || core.real() >= 1) {
      throw core.fault("expected 0 or more, and less than 1");
    }
    return core.real();
  }

  private static double squaredRadius(Vector section) {
    return section.x() * section.x() + section.y() * section.y();
  }
}
