package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.gmsh.msh.SourceEntities;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Report;

/**
 * Sorts a flat mesh's elements into entities. Gmsh puts whole entities into physical groups and
 * pairs whole entities periodically, so each combination of groups and patches needs an entity of
 * its own. Where a source's entity falls apart, the first part keeps its tag. A new entity need not
 * be connected, and names no entities that bound it.
 */
final class EntityClassifier {
  private final UnstructuredZone zone;
  private final @Nullable SourceEntities source;
  private final List<ElementClasses.Traits> traits;
  private final Ints classOf;

  /** The box of each class that has elements, in the order in which they appear. */
  private final Map<Integer, Bounds> boxes = new LinkedHashMap<>();

  private final Map<Long, Entity> entities = new TreeMap<>();
  private final Map<Integer, Entity> entityOfClass = new HashMap<>();

  private EntityClassifier(
      UnstructuredZone zone, @Nullable SourceEntities source, ElementClasses classes) {
    this.zone = zone;
    this.source = source;
    traits = classes.traits();
    classOf = classes.classOfElements();
  }

  /**
   * Returns a mesh's entities and physical groups.
   *
   * @param source the entities that the mesh was read with, if it is unchanged
   */
  static ClassifiedMesh classify(FlatMesh flat, @Nullable SourceEntities source, Report report) {
    ElementClasses classes = ElementClasses.ofBlocks(flat.zone(), source);
    List<PhysicalGroup> physicals = PhysicalTagger.tag(flat.mesh(), classes, report);
    if (source == null) {
      for (Link link : flat.mesh().links()) {
        if (link instanceof Link.Patch patch) {
          classes.split(List.of(patch.here()), dimension -> PhysicalGroup.NO_TAG);
        }
      }
    }
    return new EntityClassifier(flat.zone(), source, classes).classify(physicals);
  }

  private ClassifiedMesh classify(List<PhysicalGroup> physicals) {
    List<Map<Integer, IntList>> membersOfBlocks = new ArrayList<>();
    for (int block = 0; block < zone.blocks().size(); block++) {
      membersOfBlocks.add(sortBlock(block));
    }
    addEntities();
    List<EntityBlock> elementBlocks = new ArrayList<>();
    for (int block = 0; block < membersOfBlocks.size(); block++) {
      for (Map.Entry<Integer, IntList> members : membersOfBlocks.get(block).entrySet()) {
        elementBlocks.add(
            new EntityBlock(
                Objects.requireNonNull(entityOfClass.get(members.getKey())),
                (ElementBlock) zone.blocks().get(block),
                zone.start(block),
                members.getValue().drain()));
      }
    }
    return new ClassifiedMesh(
        zone,
        physicals,
        entities,
        nodeBlocks(elementBlocks),
        elementBlocks,
        classOf,
        entityOfClass);
  }

  /** Returns a block's elements by class, and widens the boxes of the classes that need one. */
  private Map<Integer, IntList> sortBlock(int index) {
    ElementBlock block = (ElementBlock) zone.blocks().get(index);
    int width = block.type().nodeCount();
    int start = zone.start(index);
    int size = block.size();
    Map<Integer, IntList> members = new LinkedHashMap<>();
    int to = 0;
    while (to < size) {
      int from = to;
      int number = classOf.get(start + from);
      while (to < size && classOf.get(start + to) == number) {
        to++;
      }
      members.computeIfAbsent(number, unused -> new IntList(0)).addRange(from, to);
      Bounds box = boxes.computeIfAbsent(number, unused -> new Bounds());
      if (sourceEntity(traits.get(number)) == null) {
        box.add(zone.points(), block.nodes(), from * width, to * width);
      }
    }
    return members;
  }

  private @Nullable Entity sourceEntity(ElementClasses.Traits shared) {
    return source == null
        ? null
        : source.entities().get(Entity.key(shared.dimension(), shared.sourceEntity()));
  }

  private void addEntities() {
    int[] highestTags = new int[Entity.DIMENSIONS];
    for (ElementClasses.Traits shared : traits) {
      int dimension = shared.dimension();
      highestTags[dimension] = Math.max(highestTags[dimension], shared.sourceEntity());
    }
    if (source != null) {
      for (Entity entity : source.entities().values()) {
        highestTags[entity.dimension()] = Math.max(highestTags[entity.dimension()], entity.tag());
        add(retagged(entity, entity.tag(), Ints.of()));
      }
    }
    Set<Long> taken = new HashSet<>();
    for (Map.Entry<Integer, Bounds> entry : boxes.entrySet()) {
      ElementClasses.Traits shared = traits.get(entry.getKey());
      int dimension = shared.dimension();
      int tag = shared.sourceEntity();
      if (tag <= 0 || !taken.add(Entity.key(dimension, tag))) {
        tag = ++highestTags[dimension];
      }
      Ints physicals =
          Ints.adopt(shared.physicals().stream().mapToInt(Integer::intValue).toArray());
      Entity original = sourceEntity(shared);
      Bounds box = entry.getValue();
      Entity entity =
          original == null
              ? new Entity(dimension, tag, box.low(), box.high(), physicals, Ints.of())
              : retagged(original, tag, physicals);
      add(entity);
      entityOfClass.put(entry.getKey(), entity);
    }
  }

  private void add(Entity entity) {
    entities.put(Entity.key(entity.dimension(), entity.tag()), entity);
  }

  private static Entity retagged(Entity entity, int tag, Ints physicals) {
    return new Entity(
        entity.dimension(), tag, entity.low(), entity.high(), physicals, entity.bounding());
  }

  /** Without the source's classification, all nodes belong to the first entity of cells. */
  private List<NodeBlock> nodeBlocks(List<EntityBlock> elementBlocks) {
    if (source != null && !source.nodeBlocks().isEmpty()) {
      return source.nodeBlocks();
    }
    int tag = 1;
    for (EntityBlock block : elementBlocks) {
      if (block.entity().dimension() == zone.dimension()) {
        tag = block.entity().tag();
        break;
      }
    }
    return List.of(new NodeBlock(zone.dimension(), tag, zone.points().size()));
  }
}
