package org.meshconv.gmsh.msh;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.Vector;
import org.meshconv.ops.geometry.Bounds;

/**
 * A point, curve, surface or volume of the geometry.
 *
 * @param dimension 0 to 3
 * @param tag its tag within that dimension
 * @param low one corner of its bounding box
 * @param high the other corner
 * @param physicals the tags of its physical groups
 * @param bounding the signed tags of the entities that bound it
 * @param parent what it is a part of, if partitioning has made it
 */
public record Entity(
    int dimension,
    int tag,
    Vector low,
    Vector high,
    Ints physicals,
    Ints bounding,
    @Nullable Parent parent) {
  /**
   * The entity that partitioning has cut a part from. Where partitions meet, the part has a lower
   * dimension than that, and lies in all of them.
   *
   * @param key the whole entity's key
   * @param partitions the partitions that the part lies in
   */
  public record Parent(long key, Ints partitions) {}

  /** Entities have the dimensions 0 to 3. */
  public static final int DIMENSIONS = 4;

  /** Returns an entity of which only the tag and the groups are known. */
  public static Entity bare(int dimension, int tag, Ints physicals) {
    return new Entity(dimension, tag, Vector.ZERO, Vector.ZERO, physicals, Ints.of(), null);
  }

  public long key() {
    return key(dimension, tag);
  }

  /** Returns one number for a dimension and a tag. Such keys sort by dimension, then by tag. */
  public static long key(int dimension, int tag) {
    return (long) dimension << 32 | Integer.toUnsignedLong(tag);
  }

  public static int dimensionOf(long key) {
    return (int) (key >> 32);
  }

  public static int tagOf(long key) {
    return (int) key;
  }

  /** Returns Gmsh's word for an entity of a dimension. */
  public static String noun(int dimension) {
    return List.of("point", "curve", "surface", "volume").get(dimension);
  }

  /** Returns the tag of the entity that this is a part of, or else its own. */
  public int wholeTag() {
    return parent == null ? tag : tagOf(parent.key);
  }

  /** Returns whether it only marks where partitions meet. */
  public boolean isBetweenPartitions() {
    return parent != null && dimensionOf(parent.key) != dimension;
  }

  /** Returns this entity under another tag and in other groups. */
  public Entity retagged(int newTag, Ints newPhysicals) {
    return new Entity(dimension, newTag, low, high, newPhysicals, bounding, parent);
  }

  /** Returns this entity after all positions have been scaled and then shifted. */
  Entity placed(double scale, Vector shift) {
    Bounds box = new Bounds();
    box.add(low.times(scale).plus(shift));
    box.add(high.times(scale).plus(shift));
    return new Entity(dimension, tag, box.low(), box.high(), physicals, bounding, parent);
  }
}
