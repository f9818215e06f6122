package org.meshconv.preprocessor;

import java.util.List;
import java.util.function.UnaryOperator;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.edit.CubeFilling;
import org.meshconv.ops.geometry.LinearMap;
import org.meshconv.spi.Context;

/** Carries out the keys of PyHOPE's internal mode: boxes whose elements are straight. */
final class PyHopeBoxes {
  // The values of StretchType beyond 0 and 1, for which Factor and l0 decide.
  private static final int BY_RATIO = 2;
  private static final int BY_PARABOLA = 3;

  /** At this degree PyHOPE cuts along the other diagonal, and its tutorial closes only so. */
  private static final int DEGREE_OF_CROSSED_PRISMS = 4;

  private PyHopeBoxes() {}

  static Mesh generate(ParameterFile file, BoundaryList boundaries, int order, Context context) {
    int boxes = file.take("nZones", "1").whole(1, BoxKeys.MAX_BOXES);
    BlockGenerator generator = new BlockGenerator(file, boundaries, 1);
    boolean oneType = file.count("ElemType") <= 1;
    for (int box = 0; box < boxes; box++) {
      UnaryOperator<Vector> map =
          file.has("X0") && !file.has("Corner")
              ? BlockMaps.cartesian(file)
              : new TrilinearMap(file.take("Corner").reals(TrilinearMap.COORDINATES));
      Parameter counts = file.take("nElems");
      Parameter type =
          oneType ? file.takeOrRepeat("ElemType", "hexahedron") : file.take("ElemType");
      generator.add(
          new BlockGenerator.Description(
              counts,
              spacings(file, BlockGenerator.counts(counts), map),
              map,
              filling(type, order, isLeftHanded(map))));
    }
    return generator.mesh(context);
  }

  private static List<Spacing> spacings(
      ParameterFile file, int[] counts, UnaryOperator<Vector> map) {
    List<Spacing> spacings =
        BoxKeys.spacings(
            file,
            counts,
            axis ->
                map.apply(new Vector(axis == 0 ? 1 : 0, axis == 1 ? 1 : 0, axis == 2 ? 1 : 0))
                    .distance(map.apply(Vector.ZERO)));
    Parameter stretchTypes = file.take("StretchType", "0,0,0");
    int[] types = stretchTypes.wholes(3);
    Parameter ratios = file.take("DXmaxToDXmin", "1,1,1");
    for (int axis = 0; axis < 3; axis++) {
      double ratio = ratios.vector().get(axis);
      if (types[axis] < 0 || types[axis] > BY_PARABOLA) {
        throw stretchTypes.fault("expected 0 to 3");
      } else if ((types[axis] == BY_RATIO && ratio == 0)
          || (types[axis] == BY_PARABOLA && ratio <= 0)) {
        throw ratios.fault(
            "expected a ratio other than 0 for the StretchType 2, and above 0 for 3");
      }
      spacings.set(
          axis,
          switch (types[axis]) {
            case BY_RATIO -> Spacing.byRatio(counts[axis], ratio);
            case BY_PARABOLA -> Spacing.byParabola(counts[axis], ratio);
            default -> spacings.get(axis).evenWithin();
          });
    }
    return spacings;
  }

  private static boolean isLeftHanded(UnaryOperator<Vector> map) {
    return LinearMap.of(at -> map.apply(at).minus(map.apply(Vector.ZERO))).determinant() < 0;
  }

  /** PyHOPE turns the cells of a left-handed box over before it cuts them. */
  private static CubeFilling filling(Parameter type, int order, boolean leftHanded) {
    return switch (type.word()) {
      case "104", "tetra" -> leftHanded ? CubeFilling.MAIN_DIAGONAL : CubeFilling.TETRAHEDRA_1;
      case "105", "pyramid" -> CubeFilling.PYRAMIDS;
      case "106", "wedge" ->
          order == DEGREE_OF_CROSSED_PRISMS
              ? CubeFilling.CROSSED_PRISMS
              : CubeFilling.UPRIGHT_PRISMS;
      case "108", "hexahedron" -> CubeFilling.HEXAHEDRON;
      default ->
          throw type.fault("expected 104, 105, 106 or 108, or tetra, pyramid, wedge or hexahedron");
    };
  }
}
