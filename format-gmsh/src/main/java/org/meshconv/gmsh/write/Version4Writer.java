package org.meshconv.gmsh.write;

import java.io.IOException;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntToLongFunction;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.model.Ints;
import org.meshconv.model.Vector;

/** Writes a mesh in version 4.1. */
final class Version4Writer extends SectionWriter {
  private static final int NOT_PARAMETRIC = 0;

  /** A position takes about as long to format as so many small numbers. */
  private static final int POSITION_ROW_WIDTH = 6;

  Version4Writer(MshOutput out, ClassifiedMesh mesh, OutputTags tags) {
    super(out, mesh, tags);
  }

  @Override
  void writeMesh(List<PeriodicEntry> periodic) throws IOException {
    writeFormat("4.1");
    writePhysicalNames();
    writeEntities(allEntities(periodic));
    writeNodes();
    writeElements();
    if (!periodic.isEmpty()) {
      writePeriodic(periodic);
    }
  }

  /** Returns the mesh's entities, and empty ones for those that only nodes or entries name. */
  private Collection<Entity> allEntities(List<PeriodicEntry> periodic) {
    Map<Long, Entity> entities = new TreeMap<>(mesh.entities());
    for (NodeBlock block : mesh.nodeBlocks()) {
      addIfAbsent(block.dimension(), block.entity(), entities);
    }
    for (PeriodicEntry entry : periodic) {
      addIfAbsent(entry.dimension(), entry.copy(), entities);
      addIfAbsent(entry.dimension(), entry.master(), entities);
    }
    return entities.values();
  }

  private static void addIfAbsent(int dimension, int tag, Map<Long, Entity> entities) {
    entities.putIfAbsent(
        Entity.key(dimension, tag),
        new Entity(dimension, tag, Vector.ZERO, Vector.ZERO, Ints.of(), Ints.of()));
  }

  private void writeEntities(Collection<Entity> entities) {
    buffer.line("$Entities");
    long[] counts = new long[Entity.DIMENSIONS];
    for (Entity entity : entities) {
      counts[entity.dimension()]++;
    }
    for (long count : counts) {
      buffer.size(count);
    }
    buffer.endRow();
    for (Entity entity : entities) {
      buffer.integer(entity.tag()).vector(entity.low());
      if (entity.dimension() == 0) {
        putTags(entity.physicals());
      } else {
        buffer.vector(entity.high());
        putTags(entity.physicals());
        putTags(entity.bounding());
      }
      buffer.endRow();
    }
    out.endSection("Entities");
  }

  private void putTags(Ints tags) {
    buffer.size(tags.size());
    for (int at = 0; at < tags.size(); at++) {
      buffer.integer(tags.get(at));
    }
  }

  private void writeNodes() throws IOException {
    buffer.line("$Nodes");
    putTotals(mesh.nodeBlocks().size(), points.size(), nodeTags::get);
    int next = 0;
    for (NodeBlock block : mesh.nodeBlocks()) {
      int first = next;
      int count = block.count();
      buffer.integer(block.dimension()).integer(block.entity()).integer(NOT_PARAMETRIC);
      buffer.size(count).endRow();
      out.rows(count, 1, (node, row) -> row.size(nodeTags.get(first + node)).endRow());
      out.rows(count, POSITION_ROW_WIDTH, (node, row) -> putPosition(first + node, row));
      next += count;
    }
    out.endSection("Nodes");
  }

  private void putTotals(int blocks, int count, IntToLongFunction tagOf) {
    long lowest = count == 0 ? 0 : Long.MAX_VALUE;
    long highest = 0;
    for (int at = 0; at < count; at++) {
      long tag = tagOf.applyAsLong(at);
      if (tag < lowest) {
        lowest = tag;
      }
      if (tag > highest) {
        highest = tag;
      }
    }
    buffer.size(blocks).size(count).size(lowest).size(highest).endRow();
  }

  private void writeElements() throws IOException {
    buffer.line("$Elements");
    putTotals(mesh.elementBlocks().size(), elementTags.length, element -> elementTags[element]);
    for (EntityBlock block : mesh.elementBlocks()) {
      int[] modelNodes = block.modelNodes();
      int count = block.elements().size();
      buffer.integer(block.entity().dimension()).integer(block.entity().tag());
      buffer.integer(block.typeCode()).size(count).endRow();
      out.rows(
          count,
          modelNodes.length + 1,
          (at, row) -> putElement(block, block.elements().get(at), modelNodes, row));
    }
    out.endSection("Elements");
  }

  private void putElement(EntityBlock block, int element, int[] modelNodes, NumberBuffer row) {
    Ints nodes = block.block().nodes();
    int start = element * modelNodes.length;
    row.size(elementTags[block.blockStart() + element]);
    for (int node : modelNodes) {
      row.size(nodeTags.get(nodes.get(start + node)));
    }
    row.endRow();
  }

  private void writePeriodic(List<PeriodicEntry> entries) throws IOException {
    buffer.line("$Periodic").size(entries.size()).endRow();
    for (PeriodicEntry entry : entries) {
      buffer.integer(entry.dimension()).integer(entry.copy()).integer(entry.master()).endRow();
      buffer.size(entry.affine().size());
      for (double value : entry.affine().toArray()) {
        buffer.real(value);
      }
      buffer.endRow();
      Ints copies = entry.copyNodes();
      Ints masters = entry.masterNodes();
      buffer.size(copies.size()).endRow();
      out.rows(
          copies.size(),
          2,
          (at, row) ->
              row.size(nodeTags.get(copies.get(at))).size(nodeTags.get(masters.get(at))).endRow());
    }
    out.endSection("Periodic");
  }
}
