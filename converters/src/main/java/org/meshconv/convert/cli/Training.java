package org.meshconv.convert.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.convert.MeshConv;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.Condition;
import org.meshconv.model.Doubles;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.spi.Format;

/**
 * Runs the common commands on a tiny mesh. The launcher does this once, so that the JVM can archive
 * the classes that they load and start faster from then on. The file "formats" tells the launcher
 * which formats its jars have.
 */
public final class Training {
  private static final String PARAMETERS =
      """
      ProjectName = box
      Mode = 1
      nZones = 1
      Corner = (/0,0,0,,1,0,0,,1,1,0,,0,1,0,,0,0,1,,1,0,1,,1,1,1,,0,1,1/)
      nElems = (/2,2,2/)
      BCIndex = (/1,1,1,1,1,1/)
      elemtype = 108
      BoundaryName = wall
      BoundaryType = (/3,0,0,0/)
      """;

  /** The formats to read. VTU is none, since its XML parser would slow every start. */
  private static final List<String> SOURCES =
      List.of("amelet", "cgns", "gmsh", "hopr", "openfoam", "su2");

  private Training() {}

  /** Works in the empty folder that the first word names. */
  public static void main(String[] words) throws IOException {
    Path folder = Path.of(words[0]);

    String formats = Formats.load().classNames();
    Files.writeString(folder.resolve("formats"), formats + "\n");
    Formats.load(formats);
    Mesh box = box();
    MeshConv converter = MeshConv.create();
    converter.run(Files.writeString(folder.resolve("box.ini"), PARAMETERS), folder);
    String polyhedra = folder.resolve("polyhedra.cgns").toString();
    converter.with(CgnsFormat.POLYHEDRA, true).write(box, Path.of(polyhedra));
    run("--version");
    run("info", polyhedra);
    run("check", polyhedra);
    run("downgrade-ngon", "--in-place", polyhedra);
    run("upgrade-ngon", "--in-place", polyhedra);
    for (String source : SOURCES) {
      Path input = folder.resolve("in-" + source);
      converter.to(source).write(box, input);
      for (Format target : converter.formats()) {
        if (target.writer().isPresent()) {
          Path output = folder.resolve(source + "-to-" + target.name());
          run(input.toString(), output.toString(), "--to", target.name());
        }
      }
    }
  }

  private static Mesh box() {
    Doubles axis = Doubles.of(0, 1, 2);
    CartesianZone zone = new CartesianZone("box", axis, axis, axis);
    Group floor =
        Group.boundary(
            "floor",
            Condition.UNSPECIFIED,
            List.of(new Selection.Box(0, new Index(0, 0, 0), new Index(2, 2, 0), 2, true)));
    return FlatMesh.of(new Mesh(List.of(zone), List.of(floor), List.of(), List.of(), List.of()))
        .mesh();
  }

  private static void run(String... words) {
    PrintStream nowhere =
        new PrintStream(OutputStream.nullOutputStream(), true, StandardCharsets.UTF_8);
    Main.run(words, new Console(nowhere, System.err, null));
  }
}
