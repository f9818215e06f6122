package org.meshconv.openfoam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Finds the polyMesh folder in what the user has named, and what else that holds. */
final class CaseFolder {
  static final String MESH = "polyMesh";
  static final String CONSTANT = "constant";

  private CaseFolder() {}

  /** Returns the mesh's folder, for a case, its folder "constant", or that folder itself. */
  static Optional<Path> meshIn(Path folder) {
    return Stream.of(folder, folder.resolve(MESH), folder.resolve(CONSTANT).resolve(MESH))
        .filter(
            each ->
                Stream.of("points", "faces", "owner", "boundary")
                    .anyMatch(name -> FoamFile.find(each, name).isPresent()))
        .findFirst();
  }

  static boolean isDecomposed(Path folder) throws IOException {
    return names(folder).stream().anyMatch(name -> name.matches("processors?[0-9]+.*"));
  }

  /** Returns the other meshes of a case: those of its regions, and of its times. */
  static List<String> otherMeshes(Path folder) throws IOException {
    List<String> found = new ArrayList<>();
    for (Path parent : List.of(folder.resolve(CONSTANT), folder)) {
      for (String name : names(parent)) {
        Path mesh = parent.resolve(name).resolve(MESH);
        if (!name.equals(CONSTANT) && FoamFile.find(mesh, "points").isPresent()) {
          found.add(folder.relativize(mesh).toString());
        }
      }
    }
    return found;
  }

  /** Returns the sorted names in a folder; none if there is no such folder. */
  static List<String> names(Path folder) throws IOException {
    if (!Files.isDirectory(folder)) {
      return List.of();
    }
    try (Stream<Path> members = Files.list(folder)) {
      return members.map(member -> String.valueOf(member.getFileName())).sorted().toList();
    }
  }
}
