package org.meshconv.gmsh.write;

import java.io.IOException;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.io.NumberBuffer;
import org.meshconv.model.Ints;

/** Writes a mesh in version 2.2. Its totals and $Periodic are text, even in a binary file. */
final class Version2Writer extends SectionWriter {
  /** An element names its physical group and its entity, before any further tags. */
  private static final int LABELS = 2;

  private static final Ints NO_TAGS = Ints.of();

  /** A node's row takes about as long to format as so many small numbers. */
  private static final int NODE_ROW_WIDTH = 8;

  Version2Writer(MshOutput out, ClassifiedMesh mesh, KeptSource kept, OutputTags tags) {
    super(out, mesh, kept, tags);
  }

  @Override
  void writeMesh(List<PeriodicEntry> periodic) throws IOException {
    writeFormat("2.2");
    writePhysicalNames();
    writeNodes();
    writeElements();
    if (!periodic.isEmpty()) {
      writePeriodic(betweenWholeEntities(periodic));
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
      int to = 0;
      while (to < block.elements().size()) {
        int from = to;
        int further = furtherTags(block, from).size();
        while (to < block.elements().size() && furtherTags(block, to).size() == further) {
          to++;
        }
        writeSeries(block, from, to, LABELS + further);
      }
    }
    out.endSection("Elements");
  }

  /** Writes elements with one number of labels, which a binary file states once for them all. */
  private void writeSeries(EntityBlock block, int from, int to, int labels) throws IOException {
    int code = block.typeCode();
    int[][] listings = new int[block.listings(MshVersion.V2)][];
    Arrays.setAll(listings, listing -> block.modelNodes(MshVersion.V2, listing));
    if (out.binary) {
      buffer.integer(code).integer(listings.length * (to - from)).integer(labels);
    }
    out.rows(
        to - from,
        listings.length * (listings[0].length + 1),
        (at, row) -> putElement(block, from + at, code, listings, row));
  }

  /**
   * Tags that are no partitions may name nodes or elements, and so stay only with their tags. In a
   * binary file Gmsh would take the last for a parent element.
   */
  private Ints furtherTags(EntityBlock block, int at) {
    ElementLabel label = kept.labels().of(block.blockStart() + block.elements().get(at));
    if (label == null) {
      return NO_TAGS;
    } else if ((keepsTags && !out.binary) || !label.hasForeignTags()) {
      return label.furtherTags();
    } else if (label.partition() == ElementLabel.NO_PARTITION) {
      return NO_TAGS;
    }
    return ElementLabel.partitionTags(label.partition(), label.ghostPartitions());
  }

  private void putElement(EntityBlock block, int at, int code, int[][] listings, NumberBuffer row) {
    int element = block.elements().get(at);
    int tag = (int) elementTags[block.blockStart() + element];
    Ints nodes = block.block().nodes();
    int start = element * listings[0].length;
    Ints physicals = block.entity().physicals();
    Ints further = furtherTags(block, at);
    for (int listing = 0; listing < listings.length; listing++) {
      row.integer(tag + listing);
      if (!out.binary) {
        row.integer(code).integer(LABELS + further.size());
      }
      row.integer(physicals.size() == 0 ? PhysicalGroup.NO_TAG : Math.abs(physicals.get(listing)));
      row.integer(block.entity().tag());
      for (int label = 0; label < further.size(); label++) {
        row.integer(further.get(label));
      }
      for (int node : listings[listing]) {
        row.integer((int) nodeTags.get(nodes.get(start + node)));
      }
      row.endRow();
    }
  }

  /** This version has no partitioned entities, so the entries of their parts become one. */
  private List<PeriodicEntry> betweenWholeEntities(List<PeriodicEntry> entries) {
    Map<String, PeriodicEntry> merged = new LinkedHashMap<>();
    for (PeriodicEntry entry : entries) {
      Entity copy = entityOf(entry.dimension(), entry.copy());
      Entity master = entityOf(entry.dimension(), entry.master());
      if (!copy.isBetweenPartitions() && !master.isBetweenPartitions()) {
        merged.merge(
            entry.dimension()
                + " "
                + copy.wholeTag()
                + " "
                + master.wholeTag()
                + " "
                + Arrays.toString(entry.affine().toArray()),
            new PeriodicEntry(
                entry.dimension(),
                copy.wholeTag(),
                master.wholeTag(),
                entry.affine(),
                entry.copyNodes(),
                entry.masterNodes()),
            PeriodicEntry::withPairsOf);
      }
    }
    return List.copyOf(merged.values());
  }

  private Entity entityOf(int dimension, int tag) {
    return mesh.entities()
        .getOrDefault(Entity.key(dimension, tag), Entity.bare(dimension, tag, NO_TAGS));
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
