package org.meshconv.cgns.tree;

/**
 * Where things stand in an ADF file, in bytes. Counts are hexadecimal text in both variants;
 * pointers and dimensions are such text in variant A, and binary in variant B.
 */
final class AdfLayout {
  /** A pointer is the number of a block and an offset within it. */
  static final int BLOCK_SIZE = 4096;

  static final int BLOCK_NUMBER_SIZE = 8;
  static final int BLOCK_OFFSET_SIZE = 4;
  static final int POINTER_SIZE = BLOCK_NUMBER_SIZE + BLOCK_OFFSET_SIZE;
  static final int TAG_SIZE = 4;

  /** The size of a name, a label and a type code, which blanks fill up. */
  static final int TEXT_SIZE = 32;

  /** A table or a chunk of data starts with its tag and a pointer to its closing tag. */
  static final int PREFIX_SIZE = TAG_SIZE + POINTER_SIZE;

  /** An entry of a table of children is a name and a pointer. */
  static final int CHILD_ENTRY_SIZE = TEXT_SIZE + POINTER_SIZE;

  /** An entry of a table of chunks points to a chunk's start and to its end. */
  static final int CHUNK_ENTRY_SIZE = 2 * POINTER_SIZE;

  static final String NODE_TAG = "NoDe";
  static final String CHILD_TABLE_TAG = "SNTb";
  static final String CHUNK_TABLE_TAG = "DCtb";
  static final String CHUNK_TAG = "DaTa";

  private AdfLayout() {}

  /** The header at the start of the file. */
  static final class FileHeader {
    static final int SIZE = 186;
    static final String SIGNATURE = "ADF Database Version";
    static final int SIGNATURE_AT = 4;
    static final int DATE_SIZE = 28;

    /** Holds A or B. */
    static final int VARIANT_AT = 25;

    /** Holds L for little-endian IEEE numbers, B for big-endian ones, or C for Cray's. */
    static final int NUMBER_FORMAT_AT = 100;

    /** The sizes of the writing machine's C types start here, with those of char and short. */
    private static final int TYPE_SIZES_AT = 106;

    static final int TYPE_SIZE_DIGITS = 2;
    static final int INT_SIZE_AT = TYPE_SIZES_AT + 2 * TYPE_SIZE_DIGITS;
    static final int LONG_SIZE_AT = INT_SIZE_AT + TYPE_SIZE_DIGITS;
    static final int FLOAT_SIZE_AT = LONG_SIZE_AT + TYPE_SIZE_DIGITS;
    static final int DOUBLE_SIZE_AT = FLOAT_SIZE_AT + TYPE_SIZE_DIGITS;
    static final int ROOT_AT = 134;
    static final int LAST_BYTE_AT = 146;

    private FileHeader() {}
  }

  /** The table of free space, which follows the file's header. Readers ignore it. */
  static final class FreeTable {
    static final int POINTERS = 6;
    static final int SIZE = 2 * TAG_SIZE + POINTERS * POINTER_SIZE;

    private FreeTable() {}
  }

  /** The header of a node. */
  static final class NodeHeader {
    static final int SIZE = 246;
    static final int NAME_AT = 4;
    static final int LABEL_AT = 36;
    static final int CHILD_COUNT_AT = 68;
    static final int CHILD_COUNT_DIGITS = 8;
    static final int CHILD_TABLE_AT = 84;
    static final int TYPE_AT = 96;
    static final int RANK_AT = 128;
    static final int RANK_DIGITS = 2;
    static final int DIMENSIONS_AT = 130;
    static final int DIMENSION_SIZE = 8;
    static final int CHUNK_COUNT_AT = 226;
    static final int CHUNK_COUNT_DIGITS = 4;

    /** Points to the only chunk, or to the table of several. */
    static final int DATA_AT = 230;

    private NodeHeader() {}
  }
}
