package org.meshconv.gmsh.msh;

/** The layouts of a .msh file. */
public enum MshVersion {
  /** Plain lists without a header, in which each element also counts its nodes. It is only read. */
  V1,
  /** Version 2.0 and 2.1: as the next, but a partition is one tag. It is only read. */
  V2_1,
  /** Version 2.2: plain lists, in which each element names its group, entity and partitions. */
  V2,
  /** Plain lists, in which each element names its entity, and that its groups. It is only read. */
  V3,
  /** Blocks of nodes and elements for each entity, with tags of 32 bits. It is only read. */
  V4_0,
  /** Blocks for each entity, with tags as wide as a {@code size_t}. */
  V4_1;

  /** Returns whether nodes and elements stand in blocks, and not in plain lists. */
  public boolean hasBlocks() {
    return this == V4_0 || this == V4_1;
  }
}
