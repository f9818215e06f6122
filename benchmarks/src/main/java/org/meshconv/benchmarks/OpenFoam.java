package org.meshconv.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** What OpenFOAM's programs need to run. */
final class OpenFoam {
  private static final Map<String, String> SYSTEM_FILES =
      Map.of(
          "controlDict",
          "deltaT 1; writeInterval 1; writePrecision 17;",
          "fvSolution",
          "",
          "fvSchemes",
          "ddtSchemes {} gradSchemes {} divSchemes {} laplacianSchemes {} interpolationSchemes {}"
              + " snGradSchemes {}");

  private OpenFoam() {}

  /** Returns a process that finds Debian's OpenFOAM, unless the user has set up another. */
  static ProcessBuilder process(List<String> command) {
    ProcessBuilder process = new ProcessBuilder(command);
    process.environment().putIfAbsent("WM_PROJECT_DIR", "/usr/share/openfoam");
    return process;
  }

  /** Makes a case without a mesh. */
  static void emptyCase(Path folder) throws IOException {
    Path system = Files.createDirectories(folder.resolve("system"));
    for (Map.Entry<String, String> file : SYSTEM_FILES.entrySet()) {
      Files.writeString(
          system.resolve(file.getKey()),
          "FoamFile { version 2.0; format ascii; class dictionary; object "
              + file.getKey()
              + "; }\n"
              + file.getValue()
              + "\n");
    }
  }
}
