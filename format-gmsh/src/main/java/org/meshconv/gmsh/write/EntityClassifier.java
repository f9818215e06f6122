package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.gmsh.msh.SourceLayout;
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
 * partitions, and pairs whole entities periodically, so each combination of these needs an entity
 * of its own.
 */
final class EntityClassifier {
  private final UnstructuredZone zone;
  private final KeptSource kept;
  private final List<ElementClasses.Traits> traits;
  private final Ints classOf;
  private final EntityTable table;

  /** The box of each class that has elements, in the order in which they appear. */
  private final Map<Integer, Bounds> boxes = new LinkedHashMap<>();

  private final Map<Integer, Entity> entityOfClass = new HashMap<>();

  private EntityClassifier(UnstructuredZone zone, KeptSource kept, ElementClasses classes) {
    this.zone = zone;
    this.kept = kept;
    traits = classes.traits();
    classOf = classes.classOfElements();
    table = new EntityTable(kept);
  }

  /** Returns a mesh's entities and physical groups. */
  static ClassifiedMesh classify(
      FlatMesh flat, KeptSource kept, MshVersion version, Report report) {
    ElementClasses classes = ElementClasses.of(flat.zone(), kept.labels(), version);
    List<PhysicalGroup> physicals =
        new PhysicalTagger(flat.mesh(), classes, version, report).tag(kept);
    List<Link> newLinks = kept.layout() == null ? flat.links() : List.of();
    for (Link link : newLinks) {
      if (link instanceof Link.Patch patch) {
        classes.split(List.of(patch.here()), unused -> List.of());
      }
    }
    boolean mayShare = version == MshVersion.V2 && newLinks.isEmpty();
    return new EntityClassifier(flat.zone(), kept, classes).classify(physicals, mayShare, report);
  }

  private ClassifiedMesh classify(List<PhysicalGroup> physicals, boolean mayShare, Report report) {
    List<Map<Integer, IntList>> membersOfBlocks = new ArrayList<>();
    for (int block = 0; block < zone.blocks().size(); block++) {
      membersOfBlocks.add(sortBlock(block));
    }
    table.addSourceEntities(physicals);
    addEntities(mayShare);
    table.reportChanges(report);
    List<EntityBlock> elementBlocks = new ArrayList<>();
    for (int block = 0; block < membersOfBlocks.size(); block++) {
      for (Map.Entry<Integer, IntList> members : membersOfBlocks.get(block).entrySet()) {
        ElementLabel label = traits.get(members.getKey()).label();
        elementBlocks.add(
            new EntityBlock(
                Objects.requireNonNull(entityOfClass.get(members.getKey())),
                (ElementBlock) zone.blocks().get(block),
                zone.start(block),
                members.getValue().drain(),
                label != null && label.isTurned()));
      }
    }
    return new ClassifiedMesh(
        zone,
        physicals,
        table.entities,
        ghostEntities(),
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
      Entity original = table.original(traits.get(number));
      if (original == null || (original.low().length() == 0 && original.high().length() == 0)) {
        box.add(zone.points(), block.nodes(), from * width, to * width);
      }
    }
    return members;
  }

  /**
   * Version 2 states the groups of each element, so those of one entity may differ in them, as long
   * as they did so in the source.
   */
  private void addEntities(boolean mayShare) {
    Set<ElementLabel> seen = new HashSet<>();
    Set<Long> regrouped = new HashSet<>();
    for (int number : boxes.keySet()) {
      ElementLabel label = traits.get(number).label();
      if (label != null && !seen.add(label)) {
        regrouped.add(Entity.key(label.dimension(), label.entity()));
      }
    }
    boxes.forEach(
        (number, box) -> {
          ElementClasses.Traits shared = traits.get(number);
          ElementLabel label = shared.label();
          if (mayShare
              && label != null
              && !regrouped.contains(Entity.key(label.dimension(), label.entity()))) {
            entityOfClass.put(number, table.share(shared, label));
          } else {
            entityOfClass.put(number, table.claim(shared, box));
          }
        });
  }

  /** Returns the source's entities for ghosts, or a new one for each partition that has any. */
  private Ints ghostEntities() {
    if (kept.partitions().ghostEntities().size() > 0) {
      return kept.partitions().ghostEntities();
    }
    IntList partitions = new IntList();
    for (ElementLabel label : kept.labels().distinct()) {
      partitions.addAll(IntList.of(label.ghostPartitions()));
    }
    IntList pairs = new IntList();
    for (int partition : partitions.distinct().toArray()) {
      pairs.add(table.newTag(zone.dimension()));
      pairs.add(partition);
    }
    return pairs.drain();
  }

  /** Without the source's classification, all nodes belong to the first entity of cells. */
  private List<NodeBlock> nodeBlocks(List<EntityBlock> elementBlocks) {
    SourceLayout layout = kept.layout();
    if (layout != null && !layout.nodeBlocks().isEmpty()) {
      return layout.nodeBlocks();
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
