package org.meshconv.gmsh.write;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.model.Ints;

/** Writes a mesh in version 2.2. Its totals and $Periodic are text, even in a binary file. */
final class Version2Writer extends SectionWriter {
  /** An element names its physical group and its entity. */
  private static final int LABELS = 2;

  /** A node's row takes about as long to format as so many small numbers. */
  private static final int NODE_ROW_WIDTH = 8;

  Version2Writer(MshOutput out, ClassifiedMesh mesh, OutputTags tags) {
    super(out, mesh, tags);
  }

  @Override
  void writeMesh(List<PeriodicEntry> periodic) throws IOException {
    writeFormat("2.2");
    writePhysicalNames();
    writeNodes();
    writeElements();
    if (!periodic.isEmpty()) {
      writePeriodic(periodic);
    }
  }

  private void writeNodes() throws IOException {
    buffer.line("$Nodes").line(Integer.toString(points.size()));
    out.rows(
        points.size(),
        NODE_ROW_WIDTH,
        (node, row) -> putPosition(node, row.integer((int) nodeTags.get(node))));
    out.endSection("Nodes");
  }

  private void writeElements() throws IOException {
    long total = 0;
    for (EntityBlock block : mesh.elementBlocks()) {
      total += (long) block.listings(MshVersion.V2) * block.elements().size();
    }
    buffer.line("$Elements").line(Long.toString(total));
    for (EntityBlock block : mesh.elementBlocks()) {
      int code = block.typeCode();
      int[] modelNodes = block.modelNodes();
      int listings = block.listings(MshVersion.V2);
      int count = block.elements().size();
      if (out.binary) {
        buffer.integer(code).integer(listings * count).integer(LABELS);
      }
      out.rows(
          count,
          listings * (modelNodes.length + 1),
          (at, row) -> putElement(block, block.elements().get(at), code, modelNodes, row));
    }
    out.endSection("Elements");
  }

  private void putElement(
      EntityBlock block, int element, int code, int[] modelNodes, NumberBuffer row) {
    int tag = (int) elementTags[block.blockStart() + element];
    Ints nodes = block.block().nodes();
    int start = element * modelNodes.length;
    Ints physicals = block.entity().physicals();
    int listings = block.listings(MshVersion.V2);
    for (int listing = 0; listing < listings; listing++) {
      row.integer(tag + listing);
      if (!out.binary) {
        row.integer(code).integer(LABELS);
      }
      row.integer(physicals.size() == 0 ? PhysicalGroup.NO_TAG : physicals.get(listing));
      row.integer(block.entity().tag());
      for (int node : modelNodes) {
        row.integer((int) nodeTags.get(nodes.get(start + node)));
      }
      row.endRow();
    }
  }

  private void writePeriodic(List<PeriodicEntry> entries) throws IOException {
    buffer.line("$Periodic").line(Integer.toString(entries.size()));
    for (PeriodicEntry entry : entries) {
      buffer.line(entry.dimension() + " " + entry.copy() + " " + entry.master());
      if (entry.hasMatrix()) {
        buffer.line(
            Arrays.stream(entry.affine().toArray())
                .mapToObj(Double::toString)
                .collect(Collectors.joining(" ", "Affine ", "")));
      }
      Ints copies = entry.copyNodes();
      Ints masters = entry.masterNodes();
      buffer.line(Integer.toString(copies.size()));
      out.rows(
          copies.size(),
          2,
          (at, row) ->
              row.line(nodeTags.get(copies.get(at)) + " " + nodeTags.get(masters.get(at))));
    }
    buffer.line("$EndPeriodic");
  }
}
