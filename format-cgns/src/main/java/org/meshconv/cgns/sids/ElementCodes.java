package org.meshconv.cgns.sids;

import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.model.ElementType;
import org.meshconv.model.ElementType.Fill;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Shape;

/** CGNS's ElementType_t: what each code means today, and what it meant in old files. */
public final class ElementCodes {
  public static final int BAR_2 = 3;
  public static final int TRI_3 = 5;
  public static final int QUAD_4 = 7;
  public static final int MIXED = 20;
  public static final int NGON_N = 22;
  public static final int NFACE_N = 23;

  /** Stands for a type or an old code that has no code today. */
  public static final int NONE = -1;

  public static final int MAX_ORDER = 4;

  private static final int PYRA_13 = 21;

  /** Before CGNS 3.0 there was no PYRA_13, and NGON_n had the last code. */
  private static final int NGON_N_BEFORE_3_0 = 21;

  /** CGNS 3.0 alone put PYRA_13 here, and so had the next types up to MIXED one code higher. */
  private static final int PYRA_13_IN_3_0 = 13;

  /** What makes an {@link ElementType}, which is too costly to make for every code at the start. */
  private record FixedType(Shape shape, int order, Fill fill) {}

  /** The types that have a fixed number of nodes, each at its code. */
  private static final @Nullable FixedType[] FIXED_TYPES = {
    null, // 0: ElementTypeNull
    null, // 1: ElementTypeUserDefined
    new FixedType(Shape.POINT, 1, Fill.COMPLETE), // 2: NODE
    new FixedType(Shape.LINE, 1, Fill.COMPLETE), // 3: BAR_2
    new FixedType(Shape.LINE, 2, Fill.COMPLETE), // 4: BAR_3
    new FixedType(Shape.TRIANGLE, 1, Fill.COMPLETE), // 5: TRI_3
    new FixedType(Shape.TRIANGLE, 2, Fill.COMPLETE), // 6: TRI_6
    new FixedType(Shape.QUADRILATERAL, 1, Fill.COMPLETE), // 7: QUAD_4
    new FixedType(Shape.QUADRILATERAL, 2, Fill.EDGES), // 8: QUAD_8
    new FixedType(Shape.QUADRILATERAL, 2, Fill.COMPLETE), // 9: QUAD_9
    new FixedType(Shape.TETRAHEDRON, 1, Fill.COMPLETE), // 10: TETRA_4
    new FixedType(Shape.TETRAHEDRON, 2, Fill.COMPLETE), // 11: TETRA_10
    new FixedType(Shape.PYRAMID, 1, Fill.COMPLETE), // 12: PYRA_5
    new FixedType(Shape.PYRAMID, 2, Fill.COMPLETE), // 13: PYRA_14
    new FixedType(Shape.PRISM, 1, Fill.COMPLETE), // 14: PENTA_6
    new FixedType(Shape.PRISM, 2, Fill.EDGES), // 15: PENTA_15
    new FixedType(Shape.PRISM, 2, Fill.COMPLETE), // 16: PENTA_18
    new FixedType(Shape.HEXAHEDRON, 1, Fill.COMPLETE), // 17: HEXA_8
    new FixedType(Shape.HEXAHEDRON, 2, Fill.EDGES), // 18: HEXA_20
    new FixedType(Shape.HEXAHEDRON, 2, Fill.COMPLETE), // 19: HEXA_27
    null, // 20: MIXED
    new FixedType(Shape.PYRAMID, 2, Fill.EDGES), // 21: PYRA_13
    null, // 22: NGON_n
    null, // 23: NFACE_n
    new FixedType(Shape.LINE, 3, Fill.COMPLETE), // 24: BAR_4
    new FixedType(Shape.TRIANGLE, 3, Fill.EDGES), // 25: TRI_9
    new FixedType(Shape.TRIANGLE, 3, Fill.COMPLETE), // 26: TRI_10
    new FixedType(Shape.QUADRILATERAL, 3, Fill.EDGES), // 27: QUAD_12
    new FixedType(Shape.QUADRILATERAL, 3, Fill.COMPLETE), // 28: QUAD_16
    new FixedType(Shape.TETRAHEDRON, 3, Fill.EDGES), // 29: TETRA_16
    new FixedType(Shape.TETRAHEDRON, 3, Fill.COMPLETE), // 30: TETRA_20
    new FixedType(Shape.PYRAMID, 3, Fill.EDGES), // 31: PYRA_21
    new FixedType(Shape.PYRAMID, 3, Fill.FACES), // 32: PYRA_29
    new FixedType(Shape.PYRAMID, 3, Fill.COMPLETE), // 33: PYRA_30
    new FixedType(Shape.PRISM, 3, Fill.EDGES), // 34: PENTA_24
    new FixedType(Shape.PRISM, 3, Fill.FACES), // 35: PENTA_38
    new FixedType(Shape.PRISM, 3, Fill.COMPLETE), // 36: PENTA_40
    new FixedType(Shape.HEXAHEDRON, 3, Fill.EDGES), // 37: HEXA_32
    new FixedType(Shape.HEXAHEDRON, 3, Fill.FACES), // 38: HEXA_56
    new FixedType(Shape.HEXAHEDRON, 3, Fill.COMPLETE), // 39: HEXA_64
    new FixedType(Shape.LINE, 4, Fill.COMPLETE), // 40: BAR_5
    new FixedType(Shape.TRIANGLE, 4, Fill.EDGES), // 41: TRI_12
    new FixedType(Shape.TRIANGLE, 4, Fill.COMPLETE), // 42: TRI_15
    new FixedType(Shape.QUADRILATERAL, 4, Fill.EDGES), // 43: QUAD_P4_16
    new FixedType(Shape.QUADRILATERAL, 4, Fill.COMPLETE), // 44: QUAD_25
    new FixedType(Shape.TETRAHEDRON, 4, Fill.EDGES), // 45: TETRA_22
    new FixedType(Shape.TETRAHEDRON, 4, Fill.FACES), // 46: TETRA_34
    new FixedType(Shape.TETRAHEDRON, 4, Fill.COMPLETE), // 47: TETRA_35
    new FixedType(Shape.PYRAMID, 4, Fill.EDGES), // 48: PYRA_P4_29
    new FixedType(Shape.PYRAMID, 4, Fill.FACES), // 49: PYRA_50
    new FixedType(Shape.PYRAMID, 4, Fill.COMPLETE), // 50: PYRA_55
    new FixedType(Shape.PRISM, 4, Fill.EDGES), // 51: PENTA_33
    new FixedType(Shape.PRISM, 4, Fill.FACES), // 52: PENTA_66
    new FixedType(Shape.PRISM, 4, Fill.COMPLETE), // 53: PENTA_75
    new FixedType(Shape.HEXAHEDRON, 4, Fill.EDGES), // 54: HEXA_44
    new FixedType(Shape.HEXAHEDRON, 4, Fill.FACES), // 55: HEXA_98
    new FixedType(Shape.HEXAHEDRON, 4, Fill.COMPLETE), // 56: HEXA_125
  };

  /** Today's codes run from 0 to one less than this. */
  public static final int COUNT = FIXED_TYPES.length;

  private static final Map<Integer, NodeOrder> ORDERS = new ConcurrentHashMap<>();

  private ElementCodes() {}

  /** Returns today's code for one that a file of the given {@link CgnsVersion} holds. */
  public static long current(long code, int version) {
    if (version < CgnsVersion.V3_0 && code >= NGON_N_BEFORE_3_0) {
      // Some programs put today's polyhedra under such a stamp, where those codes mean nothing.
      if (code == NGON_N || code == NFACE_N) {
        return code;
      }
      return code == NGON_N_BEFORE_3_0 ? NGON_N : NONE;
    }
    if (isShifted(version) && code >= PYRA_13_IN_3_0 && code <= PYRA_13) {
      return code == PYRA_13_IN_3_0 ? PYRA_13 : code - 1;
    }
    return code;
  }

  /** Returns whether a version has the shifted codes of CGNS 3.0. */
  public static boolean isShifted(int version) {
    return version >= CgnsVersion.V3_0 && version < CgnsVersion.V3_1;
  }

  /**
   * Returns the corners of the polygon that a code stands for inside an old MIXED section, or 0.
   * Such a code is that of NGON_n plus the number of corners.
   */
  public static long polygonSize(long code, int version) {
    if (version >= CgnsVersion.V3_2) {
      return 0;
    }
    return Math.max(0, code - (version < CgnsVersion.V3_0 ? NGON_N_BEFORE_3_0 : NGON_N));
  }

  /** Returns whether today's code has a fixed number of nodes. */
  public static boolean isFixed(long code) {
    return code >= 0 && code < COUNT && FIXED_TYPES[(int) code] != null;
  }

  /** Returns whether today's code is MIXED, NGON_n or NFACE_n. */
  public static boolean isVariable(long code) {
    return code == MIXED || code == NGON_N || code == NFACE_N;
  }

  /** Returns the type of a code that {@link #isFixed}. */
  public static ElementType type(int code) {
    FixedType fixed = Objects.requireNonNull(FIXED_TYPES[code]);
    return ElementType.of(fixed.shape, fixed.order, fixed.fill);
  }

  /** Returns the code of a type, or {@link #NONE}. */
  public static int code(ElementType type) {
    for (int code = 0; code < COUNT; code++) {
      FixedType fixed = FIXED_TYPES[code];
      if (fixed != null && fixed.order == type.order() && type(code).equals(type)) {
        return code;
      }
    }
    return NONE;
  }

  /** Returns the order of nodes of a code that {@link #isFixed}. */
  public static NodeOrder order(int code) {
    return ORDERS.computeIfAbsent(code, key -> NodeOrders.of(type(key)));
  }
}
