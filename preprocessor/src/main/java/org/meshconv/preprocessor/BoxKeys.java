package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.meshconv.io.Phrases;
import org.meshconv.model.Mesh;
import org.meshconv.ops.edit.CubeFilling;
import org.meshconv.spi.Context;

/** Carries out the keys of Mode 1: boxes that are given by their corners. */
final class BoxKeys {
  // The values of elemtype.
  private static final int TETRAHEDRON = 104;
  private static final int PYRAMID = 105;
  private static final int PRISM = 106;
  private static final int HEXAHEDRON = 108;

  /** The values of meshTemplate, from 1. */
  private static final List<CubeFilling> TEMPLATES =
      List.of(CubeFilling.TETRAHEDRA_1, CubeFilling.TETRAHEDRA_2, CubeFilling.TETRAHEDRA_3);

  static final int MAX_BOXES = 1_000_000;

  private BoxKeys() {}

  static Mesh generate(ParameterFile file, BoundaryList boundaries, int order, Context context) {
    CubeFilling tetrahedra =
        TEMPLATES.get(file.take("meshTemplate", "1").whole(1, TEMPLATES.size()) - 1);
    boolean stretchWithin = file.takeFlag("InnerElemStretch", true);
    int boxes = file.take("nZones").whole(1, MAX_BOXES);
    BlockGenerator generator = new BlockGenerator(file, boundaries, order);
    for (int box = 0; box < boxes; box++) {
      TrilinearMap map = new TrilinearMap(file.take("Corner").reals(TrilinearMap.COORDINATES));
      Parameter elementCounts = file.take("nElems");
      List<Spacing> spacings =
          spacings(file, BlockGenerator.counts(elementCounts), map::edgeLength);
      CubeFilling filling = filling(file.take("elemtype"), tetrahedra);
      // Other shapes have corners in the middles of a cell and its faces, which must stay there.
      if (!stretchWithin || filling != CubeFilling.HEXAHEDRON) {
        spacings.replaceAll(Spacing::evenWithin);
      }
      generator.add(new BlockGenerator.Description(elementCounts, spacings, map, filling));
    }
    return generator.mesh(context);
  }

  /** Reads factor and l0, for a box whose edges have the given lengths. */
  static List<Spacing> spacings(ParameterFile file, int[] counts, IntToDoubleFunction lengths) {
    double[] factors = file.take("factor", "0,0,0").reals(3);
    Parameter firstLengths = file.take("l0", "0,0,0");
    double[] firsts = firstLengths.reals(3);
    List<Spacing> spacings = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      double length = lengths.applyAsDouble(axis);
      Spacing spacing =
          Spacing.ofBox(counts[axis], factors[axis], firsts[axis] == 0 ? 0 : firsts[axis] / length);
      if (spacing == null) {
        throw firstLengths.fault(
            "no elements with this first length and the factor "
                + factors[axis]
                + " fill the box's "
                + Phrases.number(length)
                + " along "
                + "xyz".charAt(axis));
      }
      spacings.add(spacing);
    }
    return spacings;
  }

  private static CubeFilling filling(Parameter elementType, CubeFilling tetrahedra) {
    return switch (elementType.whole(TETRAHEDRON, HEXAHEDRON)) {
      case TETRAHEDRON -> tetrahedra;
      case PYRAMID -> CubeFilling.PYRAMIDS;
      case PRISM -> CubeFilling.PRISMS;
      case HEXAHEDRON -> CubeFilling.HEXAHEDRON;
      default -> throw elementType.fault("expected 104, 105, 106 or 108");
    };
  }
}
