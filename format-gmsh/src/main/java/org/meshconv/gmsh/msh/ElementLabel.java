package org.meshconv.gmsh.msh;

import java.util.Arrays;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.ops.support.IntList;

/**
 * What a file says of an element besides its nodes.
 *
 * @param dimension the element's dimension
 * @param entity the tag of its entity, as that was before any partitioning
 * @param part the tag of its partitioned entity, or {@link #NO_PART}
 * @param physicals the tags of its physical groups. A group sees it turned over if its tag is
 *     negative.
 * @param furtherTags what version 2.2 lists behind the entity: the number of its partitions, its
 *     own, and as negative numbers those in which it is a ghost. Some programs list other things.
 */
public record ElementLabel(int dimension, int entity, int part, Ints physicals, Ints furtherTags) {
  /** The part of an element that lies on no partitioned entity. */
  public static final int NO_PART = -1;

  /** The partition of an element that is in none. */
  public static final int NO_PARTITION = 0;

  /** Returns the further tags of an element that has a partition. */
  public static Ints partitionTags(int partition, Ints ghostPartitions) {
    IntList tags = IntList.of(1 + ghostPartitions.size(), partition);
    tags.addAll(IntList.of(ghostPartitions.map(ghost -> -ghost)));
    return tags.drain();
  }

  /** Returns the partition that owns the element, or {@link #NO_PARTITION}. */
  public int partition() {
    return partitionCount() > 0 ? furtherTags.get(1) : NO_PARTITION;
  }

  /** Returns the partitions in which the element is a ghost. */
  public Ints ghostPartitions() {
    return Ints.range(0, Math.max(0, partitionCount() - 1))
        .map(at -> Math.abs(furtherTags.get(2 + at)));
  }

  /** Returns whether some of the further tags say something that is no partition. */
  public boolean hasForeignTags() {
    int first = partitionCount() > 0 ? 1 + partitionCount() : 0;
    return IntStream.range(first, furtherTags.size()).anyMatch(at -> furtherTags.get(at) != 0);
  }

  private int partitionCount() {
    boolean stated =
        furtherTags.size() > 1 && furtherTags.get(0) < furtherTags.size() && furtherTags.get(1) > 0;
    return stated ? furtherTags.get(0) : 0;
  }

  /**
   * Returns whether the mesh has the element turned over, as all its groups see it. A solid never
   * is, since that would turn it inside out.
   */
  public boolean isTurned() {
    return canTurn()
        && physicals.size() > 0
        && Arrays.stream(physicals.toArray()).allMatch(tag -> tag < 0);
  }

  /** Returns whether some of its groups see it turned over, and others do not. */
  boolean isSeenBothWays() {
    return canTurn() && !isTurned() && Arrays.stream(physicals.toArray()).anyMatch(tag -> tag < 0);
  }

  /** Returns whether it is a line or a surface. */
  public boolean canTurn() {
    return dimension == 1 || dimension == 2;
  }

  public ElementLabel withPhysicals(Ints newPhysicals) {
    return new ElementLabel(dimension, entity, part, newPhysicals, furtherTags);
  }

  public ElementLabel withFurtherTags(Ints newTags) {
    return new ElementLabel(dimension, entity, part, physicals, newTags);
  }

  /** Returns the label of what a sweep has made of the element, or of a piece of it. */
  ElementLabel inDimension(int newDimension) {
    if (newDimension == dimension) {
      return this;
    }
    return new ElementLabel(newDimension, entity, part, physicals.map(Math::abs), furtherTags);
  }

  // Spelled out, because linking the generated methods costs tens of milliseconds at start-up.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ElementLabel label
        && dimension == label.dimension
        && entity == label.entity
        && part == label.part
        && physicals.equals(label.physicals)
        && furtherTags.equals(label.furtherTags);
  }

  @Override
  public int hashCode() {
    return Objects.hash(dimension, entity, part, physicals, furtherTags);
  }
}
