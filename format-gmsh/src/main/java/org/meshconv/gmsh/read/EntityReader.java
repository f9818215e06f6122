package org.meshconv.gmsh.read;

import java.util.Arrays;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.model.Ints;
import org.meshconv.model.Vector;

/** Reads $Entities and $PartitionedEntities. */
final class EntityReader {
  /** The fewest numbers that an entity takes in a file. */
  private static final int NUMBERS_PER_ENTITY = 2;

  private final ParsedSections parsed;
  private final NumberStream numbers;
  private final MshVersion version;

  EntityReader(ParsedSections parsed, NumberStream numbers, MshVersion version) {
    this.parsed = parsed;
    this.numbers = numbers;
    this.version = version;
  }

  void read(boolean partitioned) {
    if (partitioned) {
      parsed.partitionCount = (int) Math.min(Integer.MAX_VALUE, numbers.count(version));
      parsed.ghostEntities =
          numbers.tags(2L * numbers.checkedCount(numbers.count(version), 2, "ghost entities"));
    }
    int[] counts = new int[Entity.DIMENSIONS];
    Arrays.setAll(
        counts, unused -> numbers.checkedCount(numbers.size(), NUMBERS_PER_ENTITY, "entities"));
    for (int dimension = 0; dimension < counts.length; dimension++) {
      for (int index = 0; index < counts[dimension]; index++) {
        Entity entity =
            version == MshVersion.V3
                ? readWithoutBox(dimension)
                : readEntity(dimension, partitioned);
        parsed.entities.put(entity.key(), entity);
      }
    }
    numbers.finish();
  }

  private Entity readEntity(int dimension, boolean partitioned) {
    int tag = numbers.tag();
    Entity.Parent parent = null;
    if (partitioned) {
      long key = Entity.key(numbers.dimension(), numbers.tag());
      parent = new Entity.Parent(key, numbers.tags(numbers.count(version)));
    }
    Vector low = readVector();
    Vector high = dimension > 0 || version == MshVersion.V4_0 ? readVector() : low;
    Ints physicals = numbers.tags(numbers.size());
    Ints bounding = dimension > 0 ? numbers.tags(numbers.size()) : Ints.of();
    return new Entity(dimension, tag, low, high, physicals, bounding, parent);
  }

  private Entity readWithoutBox(int dimension) {
    int tag = numbers.tag();
    Ints bounding = dimension > 0 ? numbers.tags(numbers.size()) : Ints.of();
    Ints physicals = numbers.tags(numbers.size());
    return new Entity(dimension, tag, Vector.ZERO, Vector.ZERO, physicals, bounding, null);
  }

  private Vector readVector() {
    return new Vector(numbers.real(), numbers.real(), numbers.real());
  }
}
