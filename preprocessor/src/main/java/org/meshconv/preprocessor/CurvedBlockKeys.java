package org.meshconv.preprocessor;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.CellPlaces;
import org.meshconv.ops.edit.CubeFilling;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.Context;

/** Carries out the keys of Mode 11: one block of hexahedra whose nodes all follow a mapping. */
final class CurvedBlockKeys {
  // The values of stretchType.
  private static final int EVEN = 0;
  private static final int BY_FACTOR = 1;
  private static final int BY_RATIO = 2;
  private static final int BY_BELL = 3;

  // The values of MeshType.
  private static final int CARTESIAN = 1;
  private static final int TRILINEAR = 2;
  private static final int MAPPED = 3;

  // The values of WhichMapping.
  private static final int HALF_CYLINDER = 3;
  private static final int FULL_CYLINDER = 4;

  private CurvedBlockKeys() {}

  static Mesh generate(ParameterFile file, BoundaryList boundaries, int order, Context context) {
    file.take("nZones", "1").whole(1, 1);
    Parameter elementCounts = file.take("nElems");
    List<Spacing> spacings = spacings(file, BlockGenerator.counts(elementCounts));
    UnaryOperator<Vector> map =
        switch (file.take("MeshType", "1").whole(CARTESIAN, MAPPED)) {
          case CARTESIAN -> cartesian(file);
          case TRILINEAR -> trilinear(file);
          default -> cylinder(file);
        };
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
            "expected 0 to 3, with a fac other than 0 for 1 and 3, and a DXmaxToDXmin other than 0"
                + " for 2 and above 0 for 3");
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
      default -> null;
    };
  }

  private static UnaryOperator<Vector> cartesian(ParameterFile file) {
    Vector origin = file.take("X0", "0,0,0").vector();
    Vector size = file.take("DX", "1,1,1").vector();
    return at -> origin.plus(new Vector(at.x() * size.x(), at.y() * size.y(), at.z() * size.z()));
  }

  private static UnaryOperator<Vector> trilinear(ParameterFile file) {
    if (file.has("Corner") && !file.has("GeometricXP1")) {
      return new TrilinearMap(file.take("Corner").reals(TrilinearMap.COORDINATES));
    }
    int[][] unitCube = Shape.HEXAHEDRON.corners();
    double[] corners = new double[TrilinearMap.COORDINATES];
    for (int corner = 0; corner < unitCube.length; corner++) {
      int[] unit = unitCube[corner];
      file.take("GeometricXP" + (corner + 1), unit[0] + "," + unit[1] + "," + unit[2])
          .vector()
          .store(corners, corner);
    }
    return new TrilinearMap(corners);
  }

  private static UnaryOperator<Vector> cylinder(ParameterFile file) {
    Parameter mapping = file.take("WhichMapping", "1");
    boolean full = mapping.whole() == FULL_CYLINDER;
    if (!full && mapping.whole() != HALF_CYLINDER) {
      throw mapping.fault("meshconv implements 3, the half cylinder, and 4, the full one");
    }
    double sweep = full ? 2 * Math.PI : Math.toRadians(file.take("PHI", "180").real());
    // Both run clockwise: the full cylinder from +x, the half one from -x.
    int start = full ? 1 : -1;
    Parameter innerRadius = file.take("R_0", "0.5");
    double inner = innerRadius.real();
    double outer = file.take("R_INF", "10").real();
    double halfHeight = file.take("DZ", "2").real();
    if (inner <= 0 || outer <= inner) {
      throw innerRadius.fault("the radii must rise from above 0");
    }
    return at -> {
      double radius = inner + at.y() * (outer - inner);
      return new Vector(
          start * radius * StrictMath.cos(sweep * at.x()),
          -start * radius * StrictMath.sin(sweep * at.x()),
          halfHeight * (2 * at.z() - 1));
    };
  }
}
