package org.meshconv.cgns.tree;

import java.util.List;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.model.BadInputException;

/** CGNS's two-letter type codes. */
public final class DataTypes {
  /** The code of a node without data. */
  static final String NO_DATA = "MT";

  /** The code of a link. */
  static final String LINK = "LK";

  private DataTypes() {}

  public static ValueType of(String code) {
    return switch (code) {
      case "C1", LINK -> ValueType.INT8;
      case "B1" -> ValueType.of(ValueType.Kind.UNSIGNED, 1);
      case "I4" -> ValueType.INT32;
      case "I8" -> ValueType.INT64;
      case "U4" -> ValueType.of(ValueType.Kind.UNSIGNED, 4);
      case "U8" -> ValueType.of(ValueType.Kind.UNSIGNED, 8);
      case "R4" -> ValueType.FLOAT32;
      case "R8" -> ValueType.FLOAT64;
      case "X4" ->
          ValueType.compound(List.of("r", "i"), List.of(ValueType.FLOAT32, ValueType.FLOAT32));
      case "X8" ->
          ValueType.compound(List.of("r", "i"), List.of(ValueType.FLOAT64, ValueType.FLOAT64));
      default -> throw new BadInputException("the data type '" + code + "' is not one of CGNS's");
    };
  }

  /** Returns the code whose values are stored exactly like an array's. */
  public static String codeOf(StoredArray array, String stated) {
    array.requireKnownType();
    ValueType type = array.type();
    if (type.size() == 1 || type.isText()) {
      return stated.equals("B1") ? "B1" : "C1";
    } else if (type.isReal()) {
      return "R" + type.size();
    } else if (type.isInteger() && type.size() >= Integer.BYTES) {
      return (type.kind() == ValueType.Kind.SIGNED ? "I" : "U") + type.size();
    } else if (isComplex(type)) {
      return "X" + type.size() / 2;
    }
    throw array.fault("its values are of no CGNS data type");
  }

  /**
   * Returns whether a type is two reals of one kind, with nothing before, between or after them.
   */
  private static boolean isComplex(ValueType type) {
    if (type.members().size() != 2) {
      return false;
    }
    ValueType.Member first = type.members().get(0);
    return first.type().isReal()
        && first.offset() == 0
        && type.members().get(1).type().equals(first.type())
        && type.size() == 2 * first.type().size();
  }
}
