package org.meshconv.gmsh.msh;

/** The layouts of a .msh file. */
public enum MshVersion {
  /** Versions 2.0 to 2.2: plain lists, in which each element names its group and entity. */
  V2,
  /** Blocks of nodes and elements for each entity, with tags of 32 bits. It is only read. */
  V4_0,
  /** Blocks for each entity, with tags as wide as a {@code size_t}. */
  V4_1
}
