package org.meshconv.gmsh.write;

import java.io.IOException;
import java.util.List;
import org.meshconv.gmsh.msh.PeriodicEntry;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.io.NumberBuffer;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;

/** Writes the sections that describe a mesh. This class has what the versions share. */
abstract sealed class SectionWriter permits Version2Writer, Version4Writer {
  final MshOutput out;
  final NumberBuffer buffer;
  final ClassifiedMesh mesh;
  final KeptSource kept;
  final boolean keepsTags;
  final Points points;
  final Numbering nodeTags;
  final long[] elementTags;

  SectionWriter(MshOutput out, ClassifiedMesh mesh, KeptSource kept, OutputTags tags) {
    this.kept = kept;
    keepsTags = tags.areKept;
    this.out = out;
    this.mesh = mesh;
    buffer = out.buffer;
    points = mesh.zone().points();
    nodeTags = tags.nodes;
    elementTags = tags.elements;
  }

  /** Writes all of a file but its fields. */
  abstract void writeMesh(List<PeriodicEntry> periodic) throws IOException;

  final void writeFormat(String version) {
    buffer.line("$MeshFormat").line(version + (out.binary ? " 1 " : " 0 ") + Long.BYTES);
    if (out.binary) {
      buffer.integer(1); // Shows the byte order.
    }
    out.endSection("MeshFormat");
  }

  final void writePhysicalNames() {
    List<PhysicalGroup> named =
        mesh.physicals().stream().filter(physical -> !physical.name().isEmpty()).toList();
    if (named.isEmpty()) {
      return;
    }
    buffer.line("$PhysicalNames").line(Integer.toString(named.size()));
    for (PhysicalGroup physical : named) {
      buffer.line(physical.dimension() + " " + physical.tag() + " \"" + physical.name() + "\"");
    }
    buffer.line("$EndPhysicalNames");
  }

  /** Ends a row with a node's coordinates. */
  final void putPosition(int node, NumberBuffer row) {
    row.real(points.get(node, 0)).real(points.get(node, 1)).real(points.get(node, 2)).endRow();
  }
}
