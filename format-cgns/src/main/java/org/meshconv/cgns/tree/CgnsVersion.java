package org.meshconv.cgns.tree;

/** The version stamps at which the meaning of a file changes, each as the version times 1000. */
public final class CgnsVersion {
  /** The label of the root's child that holds the stamp. */
  public static final String LABEL = "CGNSLibraryVersion_t";

  /** That child's usual name. */
  public static final String NAME = "CGNSLibraryVersion";

  /** The last that names a family by a node's own name, and locates a boundary in its data set. */
  public static final int V1_2 = 1200;

  /** The last under which a zone may lack its type, or the third column of its size. */
  public static final int V1_27 = 1270;

  /** Put PYRA_13 among the element codes, and so shifted those after it. */
  public static final int V3_0 = 3000;

  /** Undid that shift. */
  public static final int V3_1 = 3100;

  /** Gave the codes of polygons within MIXED to cubic elements. */
  public static final int V3_2 = 3200;

  /** The last whose sections every library reads as interlaced. */
  public static final int V3_3 = 3300;

  /** Was written in both layouts, and is read in either. */
  public static final int V3_4 = 3400;

  /** The first whose sections every library reads with offsets. */
  public static final int V4_0 = 4000;

  /** The last whose rules are known here. */
  public static final int NEWEST_KNOWN = 4999;

  /** What the CGNS library takes a file without a stamp for. */
  public static final int UNSTAMPED = V3_2;

  private static final int SCALE = 1000;
  private static final int HIGHEST = 1000 * SCALE;

  private CgnsVersion() {}

  /** Returns the stamp of a version such as 3.21. An absurd one is brought into 0 to 1000. */
  public static int stamp(double version) {
    return (int) Math.max(0, Math.min(HIGHEST, Math.round(SCALE * version)));
  }

  /** Returns the version as it is stored and spoken of. */
  public static double number(int stamp) {
    return (double) stamp / SCALE;
  }
}
