package org.meshconv.gmsh.write;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.io.Phrases;
import org.meshconv.model.Ints;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Gives each class of elements its entity. Where a source's entity falls apart, the first part
 * keeps its tag. A new entity need not be connected, and names no entities that bound it.
 */
final class EntityTable {
  /** By key: the source's entities, and all that have been handed out. */
  final Map<Long, Entity> entities = new TreeMap<>();

  private final KeptSource kept;
  private final int[] highestTags = new int[Entity.DIMENSIONS];
  private final Set<Long> taken = new HashSet<>();
  private final Set<String> fallenApart = new LinkedHashSet<>();

  /** The key of the whole entity that the partitions of one entity with one set of groups share. */
  private final Map<String, Long> wholes = new HashMap<>();

  EntityTable(KeptSource kept) {
    this.kept = kept;
  }

  /** Enters the source's entities, each with those of its groups that are written. */
  void addSourceEntities(List<PhysicalGroup> physicals) {
    Set<Long> written = physicals.stream().map(PhysicalGroup::key).collect(Collectors.toSet());
    for (Entity entity : kept.entities().values()) {
      passTag(entity.dimension(), entity.tag());
      IntList tags =
          IntList.of(entity.physicals())
              .filter(
                  tag ->
                      entity.isBetweenPartitions()
                          || written.contains(Entity.key(entity.dimension(), Math.abs(tag))));
      add(entity.retagged(entity.tag(), tags.drain()));
    }
    int cellDimension = 0;
    for (ElementLabel label : kept.labels().distinct()) {
      passTag(label.dimension(), Math.max(label.entity(), label.part()));
      cellDimension = Math.max(cellDimension, label.dimension());
    }
    Ints ghosts = kept.partitions().ghostEntities();
    for (int at = 0; at < ghosts.size(); at += 2) {
      passTag(cellDimension, ghosts.get(at));
    }
  }

  /** Returns a tag that no entity of a dimension has. */
  int newTag(int dimension) {
    return ++highestTags[dimension];
  }

  /** Returns the source's entity that a class's elements lie on, if the source lists it. */
  @Nullable Entity original(ElementClasses.Traits traits) {
    ElementLabel label = traits.label();
    if (label == null) {
      return null;
    }
    int tag = label.part() == ElementLabel.NO_PART ? label.entity() : label.part();
    return kept.entities().get(Entity.key(label.dimension(), tag));
  }

  /** Returns an entity for one class alone. */
  Entity claim(ElementClasses.Traits traits, Bounds box) {
    ElementLabel label = traits.label();
    Entity original = original(traits);
    int dimension = traits.dimension();
    if (label == null) {
      return add(boxed(Entity.bare(dimension, newTag(dimension), traits.orderedPhysicals()), box));
    } else if (label.partition() == ElementLabel.NO_PARTITION) {
      Entity model = original == null ? Entity.bare(dimension, 0, Ints.of()) : original;
      return add(
          boxed(
              model.retagged(claimTag(dimension, label.entity()), traits.orderedPhysicals()), box));
    } else if (original != null && original.parent() != null) {
      return add(original.retagged(claimTag(dimension, label.part()), traits.orderedPhysicals()));
    }
    Entity.Parent parent = new Entity.Parent(whole(traits, label, box), Ints.of(label.partition()));
    int tag =
        label.part() == ElementLabel.NO_PART
            ? newTag(dimension)
            : claimTag(dimension, label.part());
    return add(
        new Entity(
            dimension, tag, box.low(), box.high(), traits.orderedPhysicals(), Ints.of(), parent));
  }

  /** Returns the source's entity for a class, though other classes may have it too. */
  Entity share(ElementClasses.Traits traits, ElementLabel label) {
    taken.add(Entity.key(label.dimension(), label.entity()));
    return Entity.bare(label.dimension(), label.entity(), traits.orderedPhysicals());
  }

  void reportChanges(Report report) {
    if (!fallenApart.isEmpty()) {
      report.add(
          NoteCode.TAGS_CHANGED,
          "parts of the entities "
              + Phrases.list(fallenApart)
              + " have new tags, because all elements of an entity must agree in their groups");
    }
  }

  private long whole(ElementClasses.Traits traits, ElementLabel label, Bounds box) {
    int dimension = traits.dimension();
    long key =
        wholes.computeIfAbsent(
            dimension + " " + label.entity() + " " + traits.physicals(),
            unused -> {
              int tag = claimTag(dimension, label.entity());
              return add(boxed(Entity.bare(dimension, tag, traits.orderedPhysicals()), box)).key();
            });
    Entity whole = Objects.requireNonNull(entities.get(key));
    Bounds both = new Bounds();
    List.of(whole.low(), whole.high(), box.low(), box.high()).forEach(both::add);
    add(boxed(whole, both));
    return key;
  }

  private int claimTag(int dimension, int wish) {
    if (wish >= 0 && taken.add(Entity.key(dimension, wish))) {
      return wish;
    }
    if (wish != 0) { // Programs that have no entities write 0.
      fallenApart.add(Entity.noun(dimension) + " " + wish);
    }
    return newTag(dimension);
  }

  private void passTag(int dimension, int tag) {
    highestTags[dimension] = Math.max(highestTags[dimension], tag);
  }

  /** Returns an entity with a box, unless that is empty. */
  private static Entity boxed(Entity entity, Bounds box) {
    if (box.isEmpty()) {
      return entity;
    }
    return new Entity(
        entity.dimension(),
        entity.tag(),
        box.low(),
        box.high(),
        entity.physicals(),
        entity.bounding(),
        entity.parent());
  }

  private Entity add(Entity entity) {
    entities.put(entity.key(), entity);
    return entity;
  }
}
