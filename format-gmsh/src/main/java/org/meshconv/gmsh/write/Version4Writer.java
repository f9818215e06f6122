package org.meshconv.gmsh.write;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.NodeBlock;
import org.meshconv.gmsh.msh.Partitions;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Ints;
import org.meshconv.ops.support.IntList;

/** Writes a mesh in version 4.1. */
final class Version4Writer extends SectionWriter {
  private static final int NOT_PARAMETRIC = 0;

  /** A position takes about as long to format as so many small numbers. */
  private static final int POSITION_ROW_WIDTH = 6;

  Version4Writer(MshOutput out, ClassifiedMesh mesh, KeptSource kept, OutputTags tags) {
    super(out, mesh, kept, tags);
  }

  @Override
  void writeMesh(List<PeriodicEntry> periodic) throws IOException {
    writeFormat("4.1");
    writePhysicalNames();
    new EntityWriter(out, mesh, kept).write(periodic);
    writeNodes();
    writeElements();
    if (!periodic.isEmpty()) {
      writePeriodic(periodic);
    }
    writeGhosts();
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
    List<Partitions.AsideBlock> aside = keepsTags ? kept.partitions().asideBlocks() : List.of();
    long[] asideTags =
        aside.stream()
            .flatMapToLong(
                each ->
                    IntStream.range(0, each.block().size())
                        .mapToLong(each.block().numbering()::get))
            .toArray();
    int own = elementTags.length;
    buffer.line("$Elements");
    putTotals(
        mesh.elementBlocks().size() + aside.size(),
        own + asideTags.length,
        at -> at < own ? elementTags[at] : asideTags[at - own]);
    for (EntityBlock block : mesh.elementBlocks()) {
      writeBlock(block, element -> elementTags[block.blockStart() + element]);
    }
    for (Partitions.AsideBlock each : aside) {
      ElementBlock block = each.block();
      Entity entity = Entity.bare(block.dimension(), each.entity(), Ints.of());
      writeBlock(
          new EntityBlock(entity, block, 0, Ints.range(0, block.size()), false),
          block.numbering()::get);
    }
    out.endSection("Elements");
  }

  private void writeBlock(EntityBlock block, IntToLongFunction tagOf) throws IOException {
    int[] modelNodes = block.modelNodes(MshVersion.V4_1, 0);
    Ints nodes = block.block().nodes();
    int count = block.elements().size();
    buffer.integer(block.entity().dimension()).integer(block.entity().tag());
    buffer.integer(block.typeCode()).size(count).endRow();
    out.rows(
        count,
        modelNodes.length + 1,
        (at, row) -> {
          int element = block.elements().get(at);
          row.size(tagOf.applyAsLong(element));
          for (int node : modelNodes) {
            row.size(nodeTags.get(nodes.get(element * modelNodes.length + node)));
          }
          row.endRow();
        });
  }

  /** Each row has a cell's tag, its partition, and the partitions in which it is a ghost. */
  private void writeGhosts() {
    List<Ints> rows = new ArrayList<>(keepsTags ? kept.partitions().asideGhosts() : List.of());
    if (kept.labels().any(label -> label.ghostPartitions().size() > 0)) {
      for (int element = 0; element < elementTags.length; element++) {
        ElementLabel label = kept.labels().of(element);
        if (label != null
            && label.dimension() == mesh.zone().dimension()
            && label.ghostPartitions().size() > 0) {
          IntList row = IntList.of((int) elementTags[element], label.partition());
          row.addAll(IntList.of(label.ghostPartitions()));
          rows.add(row.drain());
        }
      }
    }
    if (rows.isEmpty()) {
      return;
    }
    buffer.line("$GhostElements").size(rows.size()).endRow();
    for (Ints row : rows) {
      buffer.size(row.get(0)).integer(row.get(1)).size(row.size() - 2);
      for (int at = 2; at < row.size(); at++) {
        buffer.integer(row.get(at));
      }
      buffer.endRow();
    }
    out.endSection("GhostElements");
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
