package org.meshconv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.Container;
import org.meshconv.convert.MeshConv;
import org.meshconv.model.Mesh;
import org.meshconv.model.Shape;

/** Makes each input file when a job first names it. */
final class Inputs {
  private static final List<String> SIDES = List.of("xmin", "xmax", "ymin", "ymax", "zmin", "zmax");

  private final Path folder;
  private final int size;
  private final MeshConv converter = MeshConv.create();

  /** Takes the number of hexahedra along the main box's edge. The other inputs grow with it. */
  Inputs(Path folder, int size) {
    this.folder = folder;
    this.size = size;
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
      case "in-tet.cgns" -> legacy.write(Boxes.shuffled(scaled(55), Shape.TETRAHEDRON), file);
      case "in-small.cgns" -> legacy.write(Boxes.shuffled(4, Shape.HEXAHEDRON), file);
      case "in-ngon.cgns" -> legacy.with(CgnsFormat.POLYHEDRA, true).write(hexahedra(150), file);
      case "in-quartic.cgns" -> converter.order(4).write(hexahedra(40), file);
      case "in-blocks.cgns" ->
          converter.write(Boxes.blocks((int) (5000 * Math.pow(size / 100.0, 3))), file);
      case "in-box.ini" ->
          Files.writeString(
              file, parameters("box", box(0, scaled(104), scaled(80), scaled(80), "1,1,1,1,1,1")));
      case "in-mortar.msh" -> mortars(file);
      case "in-hex.ini", "in-tet.ini" -> hopr(file, word.replace(".ini", ".cgns"), 3);
      case "in-msh.ini" -> hopr(file, "in-hex.msh", 5);
      default -> throw new IllegalArgumentException("no input is named " + word);
    }
  }

  private int scaled(int edge) {
    return Math.max(1, edge * size / 100);
  }

  private Mesh hexahedra(int edge) {
    return Boxes.shuffled(scaled(edge), Shape.HEXAHEDRON);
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
    if (new ProcessBuilder("gmsh", "-3", "-v", "1", geometry.toString(), "-o", file.toString())
            .inheritIO()
            .start()
            .waitFor()
        != 0) {
      throw new IOException("gmsh could not make " + file);
    }
  }

  /** A coarse and a fine box, which meet in the middle and again across the period. */
  private void mortars(Path file) throws IOException {
    int coarse = scaled(48);
    Path parameters = folder.resolve("mortar.ini");
    Files.writeString(
        parameters,
        parameters(
                    "mortar",
                    box(0, coarse, coarse, coarse, "1,1,0,1,2,1")
                        + box(1, 2 * coarse, 2 * coarse, 2 * coarse, "1,1,3,1,0,1"))
                .replace("nZones=1", "nZones=2")
            + "BoundaryName=left\n"
            + "BoundaryType=(/2,0,0,0/)\n"
            + "BoundaryName=right\n"
            + "BoundaryType=(/2,0,0,0/)\n");
    converter.run(parameters, folder);
    converter.convert(folder.resolve("mortar_mesh.h5"), file);
  }

  private static String parameters(String project, String boxes) {
    return "ProjectName="
        + project
        + "\nMode=1\nnZones=1\n"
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

  private void hopr(Path file, String mesh, int mode) throws IOException, InterruptedException {
    provide(mesh);
    String boundaries =
        SIDES.stream()
            .map(name -> "BoundaryName=" + name + "\nBoundaryType=(/3,0,0,0/)\n")
            .collect(Collectors.joining());
    Files.writeString(
        file, "ProjectName=out\nMode=" + mode + "\nnZones=1\nFileName=" + mesh + "\n" + boundaries);
  }
}
