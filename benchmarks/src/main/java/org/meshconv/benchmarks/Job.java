package org.meshconv.benchmarks;

import java.util.List;
import java.util.Optional;

/**
 * One of our commands, and the peers that run in turn with it.
 *
 * @param name what chooses it on the command line
 * @param words the arguments of meshconv; files that begin with "in-" are made, and "out" removed
 * @param peers whole commands; the ratio is taken to the first
 */
record Job(String name, String words, List<String> peers) {
  static final String YARDSTICK = "gmsh in-hex.msh -save -bin -format msh41 -o out-gmsh.msh";

  static final List<Job> ALL =
      List.of(
          of("hex", "in-hex.cgns out.h5", YARDSTICK, "hopr in-hex.ini"),
          of("large", "in-large.cgns out.h5", YARDSTICK),
          of("tet", "in-tet.cgns out.h5", YARDSTICK, "hopr in-tet.ini"),
          of("msh-to-hopr", "in-hex.msh out.h5", YARDSTICK, "hopr in-msh.ini"),
          of("blocks", "in-blocks.cgns out.h5", YARDSTICK),
          of("refine", "in-coarse.cgns out.h5 --refine 8", YARDSTICK),
          of("msh-to-binary", "in-hex.msh out.msh --binary", YARDSTICK),
          of(
              "msh-to-ascii",
              "in-binary.msh out.msh",
              "gmsh in-binary.msh -save -format msh41 -o out-gmsh.msh"),
          of(
              "upgrade-ngon",
              "upgrade-ngon in-ngon.cgns out.cgns",
              "update_ngon in-ngon.cgns out-peer.cgns"),
          of(
              "fluent-to-openfoam",
              "in-fluent.msh out-case --to openfoam",
              "fluent3DMeshToFoam -case in-case in-fluent.msh"),
          of("msh-to-su2", "in-hex.msh out.su2", "/usr/bin/python3 in-meshio.py"),
          of("small", "in-small.cgns out.h5", "meshio --version"),
          of("box", "run in-box.ini", YARDSTICK, "hopr in-box.ini"),
          of("shuffled-msh", "in-shuffled.msh out.h5"),
          of("hopr-to-cgns", "in-hex.h5 out.cgns"),
          of("to-amelet", "in-hex.cgns out.ah5"),
          of("from-amelet", "in-hex.ah5 out.h5"),
          of("adf", "in-adf.cgns out.h5"),
          of("quartic", "in-quartic.cgns out.h5"),
          of("degree-20", "in-sixteen.cgns out.h5 --order 20"),
          of("mortar", "in-mortar.msh out.h5 --periodic left:right"),
          of("check", "check in-hex.h5"),
          of("diff", "diff in-hex.cgns in-hex.h5"));

  static Optional<Job> named(String name) {
    return ALL.stream().filter(job -> job.name.equals(name)).findFirst();
  }

  private static Job of(String name, String words, String... peers) {
    return new Job(name, words, List.of(peers));
  }
}
