package org.meshconv.convert.pipeline;

import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Field;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;

/** Writes {@link LinearPieces} as ASCII Tecplot: one finite-element zone with point packing. */
final class TecplotPlot {
  private TecplotPlot() {}

  static void write(Mesh pieces, Path file) throws IOException {
    UnstructuredZone zone = (UnstructuredZone) pieces.zones().get(0);
    ElementBlock block = (ElementBlock) zone.blocks().get(0);
    try (Writer out = Files.newBufferedWriter(file)) {
      out.write("VARIABLES = \"CoordinateX\" \"CoordinateY\" \"CoordinateZ\"");
      for (Field field : pieces.fields()) {
        out.write(" \"" + field.name().replaceAll("[\"\\\\\\p{Cntrl}]", "_") + "\"");
      }
      out.write(
          "\nZONE NODES="
              + zone.nodeCount()
              + ", ELEMENTS="
              + block.size()
              + ", DATAPACKING=POINT, ZONETYPE="
              + (block.dimension() == 3 ? "FEBRICK" : "FEQUADRILATERAL")
              + "\n");
      for (int node = 0; node < zone.nodeCount(); node++) {
        Vector point = zone.points().at(node);
        out.write(point.x() + " " + point.y() + " " + point.z());
        for (Field field : pieces.fields()) {
          out.write(" " + field.values().get(node));
        }
        out.write('\n');
      }
      for (int element = 0; element < block.size(); element++) {
        for (int corner = 0; corner < block.type().nodeCount(); corner++) {
          out.write((corner == 0 ? "" : " ") + (block.corner(element, corner) + 1));
        }
        out.write('\n');
      }
    }
  }
}
