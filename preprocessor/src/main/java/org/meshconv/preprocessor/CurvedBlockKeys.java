package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleBinaryOperator;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.CellPlaces;
import org.meshconv.ops.edit.CubeFilling;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Carries out the keys of Mode 11: one block of hexahedra whose nodes all follow a mapping. */
final class CurvedBlockKeys {
  // The values of stretchType.
  private static final int EVEN = 0;
  private static final int BY_FACTOR = 1;
  private static final int BY_RATIO = 2;
  private static final int BY_BELL = 3;
  private static final int BY_EXPONENTIAL = 4;

  private CurvedBlockKeys() {}

  static Mesh generate(ParameterFile file, BoundaryList boundaries, int order, Context context) {
    file.take("nZones", "1").whole(1, 1);
    Parameter elementCounts = file.take("nElems");
    List<Spacing> spacings = spacings(file, BlockGenerator.counts(elementCounts));
    UnaryOperator<Vector> stretch = smoothStretch(file, spacings, context.report());
    UnaryOperator<Vector> shape = BlockMaps.read(file);
    UnaryOperator<Vector> map = at -> shape.apply(stretch.apply(at));
    BlockGenerator generator = new BlockGenerator(file, boundaries, order);
    generator.add(
        new BlockGenerator.Description(elementCounts, spacings, map, CubeFilling.HEXAHEDRON));
    return generator.mesh(context);
  }

  /** Lets the block's cells be sorted and ranked by their indices, unless they have been cut. */
  static Mesh withIndices(Mesh block, ParameterFile file) {
    Index counts = Index.of(BlockGenerator.counts(file.takeOrRepeat("nElems")));
    if (block.cellCount() != counts.product()) {
      return block;
    }
    FlatMesh flat = FlatMesh.of(block);
    return CellPlaces.inBlock(flat, counts).attachedTo(flat.mesh());
  }

  private static List<Spacing> spacings(ParameterFile file, int[] counts) {
    Parameter stretchTypes = file.take("stretchType", "0,0,0");
    int[] types = stretchTypes.wholes(3);
    double[] strengths = file.take("fac", "1,1,1").reals(3);
    double[] ratios = file.take("DXmaxToDXmin", "1,1,1").reals(3);
    List<Spacing> spacings = new ArrayList<>();
    for (int axis = 0; axis < 3; axis++) {
      Spacing spacing = spacing(types[axis], counts[axis], strengths[axis], ratios[axis]);
      if (spacing == null) {
        throw stretchTypes.fault(
            "expected 0 to 4, 6, 7 or 30, with a fac other than 0 for 1, 3 and 4, and a"
                + " DXmaxToDXmin other than 0 for 2 and above 0 for 3 and 4");
      }
      spacings.add(spacing);
    }
    return spacings;
  }

  private static @Nullable Spacing spacing(int type, int count, double strength, double ratio) {
    return switch (type) {
      case EVEN -> Spacing.even(count);
      case BY_FACTOR -> strength == 0 ? null : Spacing.byFactor(count, strength);
      case BY_RATIO -> ratio == 0 ? null : Spacing.byRatio(count, ratio);
      case BY_BELL -> strength == 0 || ratio <= 0 ? null : Spacing.byBell(count, strength, ratio);
      case BY_EXPONENTIAL -> Spacing.byExponential(count, strength, ratio);
      default -> SmoothStretch.has(type) ? Spacing.even(count) : null;
    };
  }

  /** The second axis is stretched after the first, and sees its result. */
  private static UnaryOperator<Vector> smoothStretch(
      ParameterFile file, List<Spacing> spacings, Report report) {
    Parameter types = file.takeOrRepeat("stretchType", "0,0,0");
    if (SmoothStretch.has(types.wholes(3)[2])) {
      report.add(
          NoteCode.KEY_PASSED_OVER,
          types.place() + ": as in HOPR, the types 6, 7 and 30 do not act on the third axis");
    }
    Parameter near = file.takeOrRepeat("fac", "1,1,1");
    Vector far = file.take("fac2", near.value()).vector();
    Vector ratios = file.takeOrRepeat("DXmaxToDXmin", "1,1,1").vector();
    List<DoubleBinaryOperator> axes = new ArrayList<>();
    for (int axis = 0; axis < 2; axis++) {
      SmoothStretch stretch =
          new SmoothStretch(
              types.wholes(3)[axis],
              spacings.get(axis).count(),
              near.vector().get(axis),
              far.get(axis),
              ratios.get(axis));
      if (!SmoothStretch.has(stretch.type())) {
        axes.add((part, across) -> part);
      } else if (stretch.isSound()) {
        axes.add(stretch::apply);
      } else {
        throw types.fault(
            "6 and 7 need a fac and fac2 above 0, and 30 a fac other than 0 and a DXmaxToDXmin"
                + " above 0");
      }
    }
    return at -> {
      double first = axes.get(0).applyAsDouble(at.x(), at.y());
      return new Vector(first, axes.get(1).applyAsDouble(at.y(), first), at.z());
    };
  }
}
