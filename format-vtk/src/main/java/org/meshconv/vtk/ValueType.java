package org.meshconv.vtk;

/** The types of an array's values. */
enum ValueType {
  UINT8("UInt8", Byte.BYTES),
  INT32("Int32", Integer.BYTES),
  INT64("Int64", Long.BYTES),
  FLOAT64("Float64", Double.BYTES);

  private final String label;
  private final int bytes;

  ValueType(String label, int bytes) {
    this.label = label;
    this.bytes = bytes;
  }

  /** Returns VTK's name for the type. */
  String label() {
    return label;
  }

  int bytes() {
    return bytes;
  }
}
