package org.meshconv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.Container;
import org.meshconv.convert.MeshConv;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;

/** Makes each input file when a job first names it. */
final class InputFiles {
  private static final List<String> SIDES = List.of("xmin", "xmax", "ymin", "ymax", "zmin", "zmax");

  // The values of a parameter file's key Mode.
  private static final int MODE_CGNS = 3;
  private static final int MODE_GMSH = 5;

  private final Path folder;
  private final int size;
  private final List<String> gmsh;
  private final MeshConv converter = MeshConv.create();

  /**
   * Makes no file yet.
   *
   * @param size the number of hexahedra along the main box's edge; the other inputs grow with it
   * @param gmsh the command that starts Gmsh
   */
  InputFiles(Path folder, int size, List<String> gmsh) {
    this.folder = folder;
    this.size = size;
    this.gmsh = gmsh;
  }

  /** Makes the file, if the word names an input that is not there yet. */
  void provide(String word) throws IOException, InterruptedException {
    Path file = folder.resolve(word);
    if (!word.startsWith("in-") || Files.exists(file)) {
      return;
    }
    MeshConv legacy = converter.with(CgnsFormat.VERSION, "3.3");
    switch (word) {
      case "in-hex.cgns" -> legacy.write(hexahedra(100), file);
      case "in-shuffled.msh", "in-hex.ah5", "in-hex.h5" -> converter.write(hexahedra(100), file);
      case "in-hex.msh", "in-binary.msh" -> byGmsh(file, word.equals("in-binary.msh"));
      case "in-adf.cgns" ->
          legacy.with(CgnsFormat.CONTAINER, Container.ADF).write(hexahedra(100), file);
      case "in-large.cgns" -> legacy.write(hexahedra(215), file);
      case "in-coarse.cgns" -> legacy.write(hexahedra(20), file);
      case "in-sixteen.cgns" -> converter.write(BoxMeshes.row(16), file);
      case "in-tet.cgns" -> legacy.write(BoxMeshes.shuffled(scaled(55), Shape.TETRAHEDRON), file);
      case "in-small.cgns" -> legacy.write(BoxMeshes.shuffled(4, Shape.HEXAHEDRON), file);
      case "in-ngon.cgns" -> legacy.with(CgnsFormat.POLYHEDRA, true).write(hexahedra(150), file);
      case "in-quartic.cgns" -> converter.order(4).write(hexahedra(40), file);
      case "in-blocks.cgns" ->
          converter.write(BoxMeshes.blocks((int) (5000 * Math.pow(size / 100.0, 3))), file);
      case "in-box.ini" ->
          Files.writeString(
              file,
              parameters("box", 1, box(0, scaled(104), scaled(80), scaled(80), "1,1,1,1,1,1")));
      case "in-mortar.msh" -> mortars(file);
      case "in-meshio.py" -> meshioScript(file);
      case "in-case" -> OpenFoam.emptyCase(file);
      case "in-fluent.msh" -> byOpenFoam(file);
      case "in-hex.ini", "in-tet.ini" ->
          hoprParameters(file, word.replace(".ini", ".cgns"), MODE_CGNS);
      case "in-msh.ini" -> hoprParameters(file, "in-hex.msh", MODE_GMSH);
      default -> throw new IllegalArgumentException("no input is named " + word);
    }
  }

  /** Returns what an edge of so many cells at size 100 has at this size. */
  private int scaled(int edge) {
    return Math.max(1, edge * size / 100);
  }

  private Mesh hexahedra(int edge) {
    return BoxMeshes.shuffled(scaled(edge), Shape.HEXAHEDRON);
  }

  /** The yardstick reads Gmsh's own file, since a shuffled one would slow it and flatter us. */
  private void byGmsh(Path file, boolean binary) throws IOException, InterruptedException {
    StringBuilder script =
        new StringBuilder(
            "SetFactory(\"OpenCASCADE\"); Box(1) = {0, 0, 0, 1, 1, 1}; Transfinite Curve{:} = "
                + (size + 1)
                + ";\n");
    script.append(
        "Transfinite Surface{:}; Recombine Surface{:}; Transfinite Volume{1}; Physical"
            + " Volume(\"fluid\") = {1};\n");
    for (int side = 0; side < 6; side++) {
      script.append("Physical Surface(\"" + SIDES.get(side) + "\") = {" + (side + 1) + "};\n");
    }
    Path geometry =
        Files.writeString(
            folder.resolve("box.geo"), script + "Mesh.Binary = " + (binary ? 1 : 0) + ";\n");
    List<String> command = new ArrayList<>(gmsh);
    command.addAll(List.of("-3", "-v", "1", geometry.toString(), "-o", file.toString()));
    if (new ProcessBuilder(command).inheritIO().start().waitFor() != 0) {
      throw new IOException("gmsh could not make " + file);
    }
  }

  /** OpenFOAM's exporter writes Gmsh's box, so that the peer reads a file of its own kind. */
  private void byOpenFoam(Path file) throws IOException, InterruptedException {
    provide("in-hex.msh");
    Path exported = folder.resolve("export");
    OpenFoam.emptyCase(exported);
    converter.to("openfoam").convert(folder.resolve("in-hex.msh"), exported);
    ProcessBuilder exporter =
        OpenFoam.process(List.of("foamMeshToFluent", "-case", exported.toString()));
    if (exporter
            .redirectErrorStream(true)
            .redirectOutput(folder.resolve("last.log").toFile())
            .start()
            .waitFor()
        != 0) {
      throw new IOException("foamMeshToFluent could not make " + file);
    }
    Files.move(exported.resolve("fluentInterface/export.msh"), file);
  }

  /** meshio's own command fails on the markers, so this leaves their tags out, to its advantage. */
  private void meshioScript(Path file) throws IOException, InterruptedException {
    provide("in-hex.msh");
    Files.writeString(
        file,
        """
        import meshio
        mesh = meshio.read("in-hex.msh", "gmsh")
        cells = [block for block in mesh.cells if block.type == "hexahedron"]
        meshio.write("out-peer.su2", meshio.Mesh(mesh.points, cells))
        """);
  }

  /** A coarse and a fine box, which meet in the middle and again across the period. */
  private void mortars(Path file) throws IOException {
    int coarse = scaled(48);
    Path parameters = folder.resolve("mortar.ini");
    Files.writeString(
        parameters,
        parameters(
                "mortar",
                2,
                box(0, coarse, coarse, coarse, "1,1,0,1,2,1")
                    + box(1, 2 * coarse, 2 * coarse, 2 * coarse, "1,1,3,1,0,1"))
            + "BoundaryName=left\n"
            + "BoundaryType=(/2,0,0,0/)\n"
            + "BoundaryName=right\n"
            + "BoundaryType=(/2,0,0,0/)\n");
    converter.run(parameters, folder);
    converter.convert(folder.resolve("mortar_mesh.h5"), file);
  }

  private static String parameters(String project, int zones, String boxes) {
    return "ProjectName="
        + project
        + "\nMode=1\nnZones="
        + zones
        + "\n"
        + boxes
        + "BoundaryName=wall\nBoundaryType=(/3,0,0,0/)\n";
  }

  private static String box(int x, int i, int j, int k, String boundaries) {
    String corners =
        Arrays.stream(Shape.HEXAHEDRON.corners())
            .map(at -> (x + at[0]) + "," + at[1] + "," + at[2])
            .collect(Collectors.joining(",,"));
    return "Corner=(/"
        + corners
        + "/)\nnElems=(/"
        + i
        + ","
        + j
        + ","
        + k
        + "/)\nBCIndex=(/"
        + boundaries
        + "/)\nelemtype=108\n";
  }

  private void hoprParameters(Path file, String mesh, int mode)
      throws IOException, InterruptedException {
    provide(mesh);
    String boundaries =
        SIDES.stream()
            .map(name -> "BoundaryName=" + name + "\nBoundaryType=(/3,0,0,0/)\n")
            .collect(Collectors.joining());
    Files.writeString(
        file, "ProjectName=out\nMode=" + mode + "\nnZones=1\nFileName=" + mesh + "\n" + boundaries);
  }
}
