package org.meshconv.convert;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.Container;
import org.meshconv.gmsh.GmshFormat;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;
import org.meshconv.testing.Meshes;

/** What Jazzer calls. Any exception but our own is a finding. */
public final class FuzzTarget {
  private static final Path FOLDER = Path.of("work");
  private static final String KIND = System.getProperty("fuzz.kind", "");
  private static final boolean PARAMETERS = KIND.equals("parameters");

  /** The files of the formats that have several. One input holds them in turn. */
  private static final Map<String, List<String>> FILES =
      Map.of(
          "openfoam",
          List.of("points", "faces", "owner", "neighbour", "boundary", "cellZones"),
          "plot3d",
          List.of("input", "input.nmf"));

  private static final String NEXT_FILE = "NEXT FILE";

  /** Mutated parameter files must not name anything outside their folder. */
  private static final Pattern PATHS = Pattern.compile("(?<!\\()/(?!\\))|\\\\");

  private static final MeshConv CONVERTER = MeshConv.create().with(Context.THREADS, 1);

  private FuzzTarget() {}

  /** Reads one input, and writes whatever mesh it holds. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Path input = save(bytes);
    try {
      if (!PARAMETERS) {
        CONVERTER.convert(
            input,
            FOLDER.resolve(
                List.of("out.h5", "out.su2", "out.msh", "out.vtu")
                    .get(Math.floorMod(Arrays.hashCode(bytes), 4))));
      } else if (!PATHS.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
        CONVERTER.run(input, FOLDER);
      }
    } catch (MeshException e) {
      Objects.requireNonNull(e.getMessage());
    }
  }

  private static Path save(byte[] bytes) throws IOException {
    Path folder =
        Files.createDirectories(KIND.equals("openfoam") ? FOLDER.resolve("polyMesh") : FOLDER);
    List<String> names = FILES.getOrDefault(KIND, List.of("input"));
    String[] parts = new String(bytes, StandardCharsets.ISO_8859_1).split(NEXT_FILE, names.size());
    for (int part = 0; part < names.size(); part++) {
      Files.deleteIfExists(folder.resolve(names.get(part)));
      if (part < parts.length) {
        Files.writeString(
            folder.resolve(names.get(part)), parts[part], StandardCharsets.ISO_8859_1);
      }
    }
    return KIND.equals("openfoam") ? folder : folder.resolve("input");
  }

  /** Writes a mesh as text and as bytes, and joins the files of each form into a seed. */
  private static void seedOfFiles(String kind, Mesh mesh, Path seeds) throws IOException {
    Path folder = Files.createDirectories(seeds.resolveSibling("polyMesh"));
    for (boolean binary : new boolean[] {false, true}) {
      MeshConv.create()
          .to(kind)
          .with(GmshFormat.BINARY, binary)
          .write(mesh, kind.equals("openfoam") ? folder : folder.resolve("input"));
      StringJoiner all = new StringJoiner(NEXT_FILE);
      for (String name : FILES.getOrDefault(kind, List.of("input"))) {
        all.add(Files.readString(folder.resolve(name), StandardCharsets.ISO_8859_1));
      }
      Files.writeString(
          seeds.resolve("binary-" + binary), all.toString(), StandardCharsets.ISO_8859_1);
    }
  }

  /** Writes the seeds of one kind into a folder. */
  static void seed(String kind, Path folder) throws IOException {
    Mesh hybrid = Meshes.hybrid(1, new Random(3));
    Mesh blocks =
        Meshes.of(
            Meshes.grid("a", new Index(3, 2, 2), at -> at),
            Meshes.grid("b", new Index(2, 2, 2), at -> at.plus(new Vector(2, 0, 0))));
    MeshConv plain = MeshConv.create();
    MeshConv cgns =
        plain.with(CgnsFormat.CONTAINER, kind.equals("adf") ? Container.ADF : Container.HDF5);
    if (kind.equals("adf") || kind.equals("hdf5")) {
      cgns.periodic("xmin", "xmax").write(hybrid, folder.resolve("a.cgns"));
      cgns.with(CgnsFormat.POLYHEDRA, true)
          .with(CgnsFormat.VERSION, "3.3")
          .write(hybrid, folder.resolve("b.cgns"));
      cgns.with(CgnsFormat.CONNECT_BLOCKS, true).write(blocks, folder.resolve("c.cgns"));
    }
    if (kind.equals("hdf5")) {
      plain
          .periodic("xmin", "xmax")
          .with(HoprFormat.FEM, true)
          .write(Meshes.box(2), folder.resolve("d.h5"));
      plain.write(hybrid, folder.resolve("e.ah5"));
      plain.write(blocks, folder.resolve("f.ah5"));
    } else if (kind.equals("gmsh")) {
      Files.writeString(folder.resolve("a.msh"), Texts.GMSH_2);
      plain.periodic("xmin", "xmax").write(hybrid, folder.resolve("b.msh"));
      plain.with(GmshFormat.BINARY, true).order(2).write(Meshes.box(1), folder.resolve("c.msh"));
      plain
          .with(GmshFormat.BINARY, true)
          .with(GmshFormat.VERSION, "2.2")
          .write(hybrid, folder.resolve("d.msh"));
    } else if (kind.equals("gambit")) {
      Files.writeString(folder.resolve("a.neu"), Texts.GAMBIT);
      Files.writeString(
          folder.resolve("b.mesh"),
          "4 1 2\n0 0\n1 0\n1 1\n0 1\n1 2 3 4\n0 0 1 0\n0 1\n0.5 1.2\n1 1\nlow --- lid in\n");
    } else if (kind.equals("fluent")) {
      Files.writeString(folder.resolve("a.msh"), Texts.FLUENT);
      Files.writeString(
          folder.resolve("b.msh"),
          Texts.FLUENT
              + "(58 (2 2 7 7)(1 1))(59 (1 1 3 3)(2 2 3))(2013 (d 8 8 3 2)(0123456789abcdef)End of"
              + " Binary Section 2013)");
    } else if (kind.equals("plot3d")) {
      Link link =
          new Link.Blocks(
              "a",
              0,
              new Index(2, 0, 0),
              new Index(2, 1, 1),
              1,
              new Index(0, 0, 0),
              new Index(1, 2, 3),
              null);
      seedOfFiles(kind, blocks.withLinks(List.of(link)), folder);
    } else if (List.of("openfoam", "su2", "vtu").contains(kind)) {
      seedOfFiles(kind, plain.edit(hybrid, new Report()).periodic("xmin", "xmax").mesh(), folder);
    } else if (kind.equals("parameters")) {
      Files.writeString(
          folder.resolve("d.ini"),
          Texts.BOX_INI
              + "NGeo=2\n"
              + "StretchType=(/0,2,3/)\n"
              + "DXmaxToDXmin=(/1,2,3/)\n"
              + "meshRot3D=(/10,20,30/)\n"
              + "MeshSorting=Snake\n"
              + "MeshPostDeform=sine\n"
              + "doSplitToHex=T\n");
      Files.writeString(
          folder.resolve("a.ini"),
          Texts.BOX_INI + "nFineHexa=1\nMeshPostDeform=0\nmeshScale=2\nOrientZ=T\ndoSortIJK=T\n");
      Files.writeString(
          folder.resolve("b.ini"),
          Texts.RING_INI + "nCurvedBoundaryLayers=1\nstretchType=(/3,1,0/)\nfac=(/1.5,2,1/)\n");
      Files.writeString(
          folder.resolve("c.ini"),
          Texts.BOX_INI.replace("108", "104")
              + "useCurveds=T\nBoundaryOrder=3\ncurvingMethod=1\nSplitToHex=T\n");
    }
  }
}
