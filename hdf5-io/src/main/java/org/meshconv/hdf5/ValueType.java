package org.meshconv.hdf5;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;

/**
 * The type of one stored value.
 *
 * @param kind what the bytes mean
 * @param size the number of bytes
 * @param members the fields of a compound, else empty
 * @param refusal why values of this type cannot be read, else empty
 */
public record ValueType(Kind kind, int size, List<Member> members, String refusal) {
  public static final ValueType INT8 = of(Kind.SIGNED, 1);
  public static final ValueType INT32 = of(Kind.SIGNED, 4);
  public static final ValueType INT64 = of(Kind.SIGNED, 8);
  public static final ValueType FLOAT32 = of(Kind.REAL, 4);
  public static final ValueType FLOAT64 = of(Kind.REAL, 8);

  /** What a value's bytes mean. */
  public enum Kind {
    SIGNED,
    UNSIGNED,
    REAL,
    /** Text of fixed length that ends at a NUL. */
    TEXT,
    /** Text of fixed length that needs no NUL if it fills its room. */
    NUL_FILLED_TEXT,
    /** Text of fixed length, filled with blanks as in Fortran. */
    BLANK_FILLED_TEXT,
    COMPOUND,
    /** Anything else. Reading it is refused. */
    OTHER
  }

  /** A field of a compound, at a byte offset. */
  public record Member(String name, int offset, ValueType type, ByteOrder order) {}

  /** Returns a type that is no compound. */
  public static ValueType of(Kind kind, int size) {
    return new ValueType(kind, size, List.of(), "");
  }

  /** Returns a type whose values are refused for a reason. */
  public static ValueType unreadable(int size, String refusal) {
    return new ValueType(Kind.OTHER, size, List.of(), refusal);
  }

  /** Returns a compound of a size, which may have gaps between its members. */
  public static ValueType compound(int size, List<Member> members) {
    return new ValueType(Kind.COMPOUND, size, List.copyOf(members), "");
  }

  /** Returns a little-endian compound without gaps. */
  public static ValueType compound(List<String> names, List<ValueType> types) {
    List<Member> members = new ArrayList<>();
    int offset = 0;
    for (int index = 0; index < names.size(); index++) {
      members.add(new Member(names.get(index), offset, types.get(index), ByteOrder.LITTLE_ENDIAN));
      offset += types.get(index).size;
    }
    return compound(offset, members);
  }

  public boolean isInteger() {
    return (kind == Kind.SIGNED || kind == Kind.UNSIGNED)
        && Integer.bitCount(size) == 1
        && size <= 8;
  }

  public boolean isReal() {
    return kind == Kind.REAL && (size == 4 || size == 8);
  }

  public boolean isText() {
    return kind == Kind.TEXT || kind == Kind.NUL_FILLED_TEXT || kind == Kind.BLANK_FILLED_TEXT;
  }

  /** Reads an integer at a byte position. An unsigned one from 2^63 on comes out negative. */
  public long integerAt(ByteBuffer bytes, int at) {
    boolean signed = kind == Kind.SIGNED;
    return switch (size) {
      case 1 -> signed ? bytes.get(at) : Byte.toUnsignedLong(bytes.get(at));
      case 2 -> signed ? bytes.getShort(at) : Short.toUnsignedLong(bytes.getShort(at));
      case 4 -> signed ? bytes.getInt(at) : Integer.toUnsignedLong(bytes.getInt(at));
      default -> bytes.getLong(at);
    };
  }

  /** Reads a number of this type at a byte position. */
  public double realAt(ByteBuffer bytes, int at) {
    if (kind == Kind.REAL) {
      return size == Float.BYTES ? bytes.getFloat(at) : bytes.getDouble(at);
    }
    long value = integerAt(bytes, at);
    if (value < 0 && kind == Kind.UNSIGNED) {
      // Halved, with its last bit kept, it rounds as the whole number would.
      return 2.0 * (double) ((value >>> 1) | (value & 1));
    }
    return (double) value;
  }

  /** Turns the value at a byte position, stored in an order, into its little-endian form. */
  void toLittleEndian(ByteBuffer bytes, int at, ByteOrder stored) {
    for (Member member : members) {
      member.type.toLittleEndian(bytes, at + member.offset, member.order);
    }
    if (stored.equals(ByteOrder.BIG_ENDIAN) && (isInteger() || isReal())) {
      for (int low = at, high = at + size - 1; low < high; low++, high--) {
        byte swapped = bytes.get(low);
        bytes.put(low, bytes.get(high)).put(high, swapped);
      }
    }
  }
}
