package org.meshconv.convert;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.regex.Pattern;
import org.meshconv.cgns.CgnsFormat;
import org.meshconv.cgns.Container;
import org.meshconv.gmsh.GmshFormat;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.model.Index;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Vector;
import org.meshconv.spi.Context;
import org.meshconv.testing.Meshes;

/** What Jazzer calls. Any exception but our own is a finding. */
public final class FuzzTarget {
  private static final Path FOLDER = Path.of("work");
  private static final boolean PARAMETERS = Boolean.getBoolean("fuzz.parameters");

  /** Mutated parameter files must not name anything outside their folder. */
  private static final Pattern PATHS = Pattern.compile("(?<!\\()/(?!\\))|\\\\");

  private static final MeshConv CONVERTER = MeshConv.create().with(Context.THREADS, 1);

  private FuzzTarget() {}

  /** Reads one input, and writes whatever mesh it holds. */
  public static void fuzzerTestOneInput(byte[] bytes) throws IOException {
    Path input = Files.write(Files.createDirectories(FOLDER).resolve("input"), bytes);
    try {
      if (!PARAMETERS) {
        CONVERTER.convert(
            input,
            FOLDER.resolve(
                List.of("out.h5", "out.h5", "out.msh", "out.vtu")
                    .get(Math.floorMod(Arrays.hashCode(bytes), 4))));
      } else if (!PATHS.matcher(new String(bytes, StandardCharsets.ISO_8859_1)).find()) {
        CONVERTER.run(input, FOLDER);
      }
    } catch (MeshException e) {
      Objects.requireNonNull(e.getMessage());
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
