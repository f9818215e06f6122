package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.io.NumberBuffer;
import org.meshconv.model.Ints;

/** Writes $Entities and $PartitionedEntities of version 4.1. */
final class EntityWriter {
  private final MshOutput out;
  private final NumberBuffer buffer;
  private final ClassifiedMesh mesh;
  private final KeptSource kept;

  EntityWriter(MshOutput out, ClassifiedMesh mesh, KeptSource kept) {
    this.out = out;
    this.mesh = mesh;
    this.kept = kept;
    buffer = out.buffer;
  }

  void write(List<PeriodicEntry> periodic) {
    List<Entity> wholes = new ArrayList<>();
    List<Entity> parts = new ArrayList<>();
    for (Entity entity : allEntities(periodic)) {
      if (entity.parent() == null) {
        wholes.add(entity);
      } else {
        parts.add(entity);
      }
    }
    buffer.line("$Entities");
    putEntities(wholes);
    out.endSection("Entities");
    if (!parts.isEmpty()) {
      buffer.line("$PartitionedEntities");
      putPartitions();
      putEntities(parts);
      out.endSection("PartitionedEntities");
    }
  }

  /** Returns the mesh's entities, and empty ones for those that only nodes or entries name. */
  private Collection<Entity> allEntities(List<PeriodicEntry> periodic) {
    Map<Long, Entity> entities = new TreeMap<>(mesh.entities());
    for (NodeBlock block : mesh.nodeBlocks()) {
      if (!isGhostEntity(block)) {
        addIfAbsent(block.dimension(), block.entity(), entities);
      }
    }
    for (PeriodicEntry entry : periodic) {
      addIfAbsent(entry.dimension(), entry.copy(), entities);
      addIfAbsent(entry.dimension(), entry.master(), entities);
    }
    return entities.values();
  }

  private boolean isGhostEntity(NodeBlock block) {
    Ints ghosts = mesh.ghostEntities();
    return block.dimension() == mesh.zone().dimension()
        && IntStream.range(0, ghosts.size() / 2)
            .anyMatch(at -> ghosts.get(2 * at) == block.entity());
  }

  private static void addIfAbsent(int dimension, int tag, Map<Long, Entity> entities) {
    entities.putIfAbsent(Entity.key(dimension, tag), Entity.bare(dimension, tag, Ints.of()));
  }

  private void putPartitions() {
    int count = kept.partitionCount();
    for (ElementLabel label : kept.labels().distinct()) {
      count = Math.max(count, label.partition());
    }
    Ints ghosts = mesh.ghostEntities();
    for (int at = 0; at < ghosts.size(); at += 2) {
      count = Math.max(count, ghosts.get(at + 1));
    }
    buffer.size(count).endRow();
    buffer.size(ghosts.size() / 2).endRow();
    for (int at = 0; at < ghosts.size(); at += 2) {
      buffer.integer(ghosts.get(at)).integer(ghosts.get(at + 1)).endRow();
    }
  }

  private void putEntities(List<Entity> entities) {
    long[] counts = new long[Entity.DIMENSIONS];
    for (Entity entity : entities) {
      counts[entity.dimension()]++;
    }
    for (long count : counts) {
      buffer.size(count);
    }
    buffer.endRow();
    entities.forEach(this::putEntity);
  }

  private void putEntity(Entity entity) {
    buffer.integer(entity.tag());
    Entity.Parent parent = entity.parent();
    if (parent != null) {
      buffer.integer(Entity.dimensionOf(parent.key())).integer(Entity.tagOf(parent.key()));
      putTags(parent.partitions());
    }
    buffer.vector(entity.low());
    if (entity.dimension() == 0) {
      putTags(entity.physicals());
    } else {
      buffer.vector(entity.high());
      putTags(entity.physicals());
      putTags(entity.bounding());
    }
    buffer.endRow();
  }

  private void putTags(Ints tags) {
    buffer.size(tags.size());
    for (int at = 0; at < tags.size(); at++) {
      buffer.integer(tags.get(at));
    }
  }
}
