package org.meshconv.hdf5.read;

import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.spec.Encoding;
import org.meshconv.hdf5.spec.TypeClass;

/**
 * A decoded datatype message. A number is taken only if every bit stands where Java has it; any
 * other type is described, and refused when its values are asked for.
 *
 * @param value the type of one stored value
 * @param order the byte order of a number
 * @param variableText whether each value points to a text in a global heap
 */
record Datatype(ValueType value, ByteOrder order, boolean variableText) {
  private static final int DEEPEST = 32;
  private static final int LATEST_VERSION = 5;

  /** From this version on, names are not padded and offsets are as short as can be. */
  private static final int PACKED_VERSION = 3;

  private static final int SEQUENCE_OF_CHARACTERS = 1;
  private static final int VAX_ORDER = 0x40;
  private static final int NORMALIZATION_BITS = 0x30;
  private static final int COMPLEX_FORM_BITS = 0x06;

  /** The first eight bytes of every datatype. */
  private record Head(int typeClass, int version, int flags, int size) {
    ByteOrder order() {
      return (flags & TypeClass.BIG_ENDIAN) != 0 ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    }

    int memberCount() {
      return flags & 0xFFFF;
    }
  }

  static Datatype read(Fields fields) {
    return read(fields, 0);
  }

  private static Datatype read(Fields fields, int depth) {
    int first = fields.u8();
    Head head = new Head(first & 0x0F, first >> 4, (int) fields.number(3), (int) fields.u32());
    if (head.size <= 0 || head.version == 0 || depth > DEEPEST) {
      throw fields.damaged("has no size or no version, or contains itself");
    }
    if (head.version > LATEST_VERSION) {
      throw Refusals.tooNew("a datatype of version", head.version);
    }
    return switch (head.typeClass) {
      case TypeClass.INTEGER, TypeClass.BIT_FIELD -> integer(head, fields);
      case TypeClass.REAL -> real(head, fields);
      case TypeClass.STRING -> string(head);
      case TypeClass.COMPOUND -> compound(head, fields, depth);
      case TypeClass.COMPLEX -> complex(head, read(fields, depth + 1));
      case TypeClass.VARIABLE_LENGTH -> variableLength(head, fields, depth);
      default -> foreign(head, skipForeign(head, fields, depth));
    };
  }

  private static Datatype integer(Head head, Fields fields) {
    int firstBit = fields.u16();
    int bits = fields.u16();
    boolean signed = head.typeClass == TypeClass.INTEGER && (head.flags & TypeClass.SIGNED) != 0;
    ValueType type =
        ValueType.of(signed ? ValueType.Kind.SIGNED : ValueType.Kind.UNSIGNED, head.size);
    if (!type.isInteger() || firstBit != 0 || bits != Byte.SIZE * head.size) {
      return oddNumber(head, bits + "-bit integers in " + head.size + " bytes");
    }
    return new Datatype(type, head.order(), false);
  }

  private static Datatype real(Head head, Fields fields) {
    Fields properties = fields.part(12, "a datatype");
    int size = head.size;
    int bits = Byte.SIZE * size;
    ValueType type = ValueType.of(ValueType.Kind.REAL, size);
    if (!type.isReal()) {
      return oddNumber(head, bits + "-bit reals");
    }
    int signBit = (head.flags >> Byte.SIZE) & 0xFF;
    boolean ieee =
        (head.flags & (VAX_ORDER | NORMALIZATION_BITS)) == TypeClass.IMPLIED_LEADING_BIT
            && signBit == bits - 1
            && properties.u16() == 0
            && properties.u16() == bits
            && properties.u8() == TypeClass.mantissaBits(size)
            && properties.u8() == TypeClass.exponentBits(size)
            && properties.u8() == 0
            && properties.u8() == TypeClass.mantissaBits(size)
            && properties.u32() == TypeClass.exponentBias(size);
    return ieee ? new Datatype(type, head.order(), false) : oddNumber(head, "non-IEEE reals");
  }

  private static Datatype string(Head head) {
    ValueType.Kind kind =
        switch (head.flags & 0x0F) {
          case TypeClass.NUL_FILLED -> ValueType.Kind.NUL_FILLED_TEXT;
          case TypeClass.BLANK_FILLED -> ValueType.Kind.BLANK_FILLED_TEXT;
          default -> ValueType.Kind.TEXT;
        };
    return unordered(ValueType.of(kind, head.size));
  }

  private static Datatype compound(Head head, Fields fields, int depth) {
    List<ValueType.Member> members = new ArrayList<>();
    for (int index = 0; index < head.memberCount(); index++) {
      String name = memberName(head, fields);
      long offset = fields.number(head.version < PACKED_VERSION ? 4 : Encoding.bytesFor(head.size));
      // In version 1, a member may have up to four axes of its own.
      boolean isArray = head.version == 1 && fields.part(28, "a datatype").u8() > 0;
      Datatype member = read(fields, depth + 1);
      if (offset + member.value.size() > head.size) {
        throw fields.damaged("has its member '" + name + "' outside itself");
      }
      ValueType type = member.value;
      if (isArray) {
        type = ValueType.unreadable(type.size(), holds("arrays"));
      }
      members.add(new ValueType.Member(name, (int) offset, type, member.order));
    }
    return unordered(ValueType.compound(head.size, members));
  }

  /** HDF5 2.0's complex numbers have the bytes of the compound that CGNS uses for them. */
  private static Datatype complex(Head head, Datatype part) {
    int partSize = part.value.size();
    if ((head.flags & COMPLEX_FORM_BITS) != 0 || head.size != 2L * partSize) {
      return foreign(head, "complex numbers in polar form");
    }
    return unordered(
        ValueType.compound(
            head.size,
            List.of(
                new ValueType.Member("r", 0, part.value, part.order),
                new ValueType.Member("i", partSize, part.value, part.order))));
  }

  private static Datatype variableLength(Head head, Fields fields, int depth) {
    read(fields, depth + 1);
    if ((head.flags & 0x0F) != SEQUENCE_OF_CHARACTERS) {
      return foreign(head, "sequences of variable length");
    }
    return new Datatype(
        foreign(head, "texts of variable length").value, ByteOrder.LITTLE_ENDIAN, true);
  }

  /** Passes over a type that no mesh format uses, and returns what it is called. */
  private static String skipForeign(Head head, Fields fields, int depth) {
    switch (head.typeClass) {
      case TypeClass.TIME -> {
        fields.skip(2);
        return "times";
      }
      case TypeClass.OPAQUE -> {
        fields.skip(head.flags & 0xFF);
        return "opaque values";
      }
      case TypeClass.REFERENCE -> {
        return "references";
      }
      case TypeClass.ENUMERATION -> {
        long valueSize = read(fields, depth + 1).value.size();
        for (int index = 0; index < head.memberCount(); index++) {
          memberName(head, fields);
        }
        fields.skip(head.memberCount() * valueSize);
        return "enumerations";
      }
      case TypeClass.ARRAY -> {
        long rank = fields.u8();
        fields.skip(head.version < PACKED_VERSION ? 3 + 8 * rank : 4 * rank);
        read(fields, depth + 1);
        return "arrays";
      }
      default -> throw Refusals.tooNew("a datatype of class", head.typeClass);
    }
  }

  private static String memberName(Head head, Fields fields) {
    int start = fields.position();
    String name = fields.terminatedName();
    if (head.version < PACKED_VERSION) {
      fields.skipPadding(start);
    }
    return name;
  }

  private static Datatype oddNumber(Head head, String name) {
    return unordered(
        ValueType.unreadable(head.size, Refusals.notRead(name, Refusals.NATIVE_TYPES)));
  }

  private static Datatype foreign(Head head, String name) {
    return unordered(ValueType.unreadable(head.size, holds(name)));
  }

  private static String holds(String name) {
    return "it holds HDF5 " + name + ", where numbers or text belong";
  }

  private static Datatype unordered(ValueType type) {
    return new Datatype(type, ByteOrder.LITTLE_ENDIAN, false);
  }
}
