package org.meshconv.openfoam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.plugin.FaceMeshBuilder;
import org.meshconv.plugin.Losses;
import org.meshconv.spi.Context;
import org.meshconv.spi.MeshReader;
import org.meshconv.spi.NoteCode;

/** Reads the polyMesh of a case. */
final class FoamReader implements MeshReader {
  /** The files that are read, and two that only repeat them. */
  private static final Set<String> ACCOUNTED_FOR =
      Set.of(
          "points",
          "faces",
          "owner",
          "neighbour",
          "boundary",
          "cellZones",
          "faceZones",
          "pointZones",
          "cells",
          "blockMeshDict");

  @Override
  public boolean recognises(Path folder) throws IOException {
    return Files.isDirectory(folder)
        && (CaseFolder.meshIn(folder).isPresent()
            || CaseFolder.isDecomposed(folder)
            || !CaseFolder.otherMeshes(folder).isEmpty());
  }

  @Override
  public Mesh read(Path named, Context context) throws IOException {
    Path folder = meshFolder(named, context);
    Points points = FoamFile.read(required(folder, "points"), FoamFile::points);
    context.progress("reading", 0.3);
    FoamFaces faces = FoamFile.read(required(folder, "faces"), FoamFaces::read);
    context.progress("reading", 0.7);
    Ints owners =
        Ints.adopt(FoamFile.read(required(folder, "owner"), file -> file.labels(faces.count())));
    Ints neighbours =
        unpadded(FoamFile.read(required(folder, "neighbour"), file -> file.labels(faces.count())));
    FaceMeshBuilder builder =
        new FaceMeshBuilder(points, faces.offsets(), faces.nodes(), owners, neighbours);
    FoamFile.read(
            required(folder, "boundary"),
            file -> FoamPatches.read(file, neighbours.size(), faces.count()))
        .addTo(builder, context);
    // There are fewer cells than faces, and the builder knows how many.
    zones(folder, "cellZones", "cellLabels", faces.count())
        .forEach(zone -> builder.cellGroup(zone.name(), zone.members()));
    zones(folder, "faceZones", "faceLabels", faces.count())
        .forEach(zone -> builder.faceGroup(zone.name(), zone.members()));
    zones(folder, "pointZones", "pointLabels", points.size())
        .forEach(zone -> builder.nodeGroup(zone.name(), zone.members()));
    List<String> unread =
        CaseFolder.names(folder).stream()
            .filter(name -> !ACCOUNTED_FOR.contains(name.replaceFirst("\\.gz$", "")))
            .toList();
    Losses.report(
        NoteCode.CONTENT_DROPPED, "the files", unread, "only OpenFOAM has a use for them", context);
    return builder.build(context);
  }

  private static Path meshFolder(Path named, Context context) throws IOException {
    Optional<Path> folder = CaseFolder.meshIn(named);
    List<String> others = CaseFolder.otherMeshes(named);
    if (folder.isPresent()) {
      Losses.report(
          NoteCode.CONTENT_DROPPED,
          "the case's other meshes",
          others,
          "name one of those folders to read it",
          context);
      return folder.get();
    }
    if (CaseFolder.isDecomposed(named)) {
      throw new BadInputException(
          "is a decomposed OpenFOAM case without a whole mesh; run reconstructParMesh -constant"
              + " first");
    }
    throw new BadInputException(
        "has no constant/polyMesh; name one of its other meshes: " + String.join(", ", others));
  }

  private static Path required(Path folder, String name) {
    return FoamFile.find(folder, name)
        .orElseThrow(
            () ->
                new BadInputException(
                        "lacks the file '"
                            + name
                            + "'; a mesh that is not made yet needs blockMesh")
                    .in(folder));
  }

  /** Old files list -1 for each open face. */
  private static Ints unpadded(int[] neighbours) {
    int count = neighbours.length;
    while (count > 0 && neighbours[count - 1] < 0) {
      count--;
    }
    return Ints.adopt(Arrays.copyOf(neighbours, count));
  }

  private static List<FoamZones.Zone> zones(Path folder, String name, String key, int limit) {
    return FoamFile.find(folder, name)
        .map(path -> FoamFile.read(path, file -> FoamZones.read(file, key, limit)))
        .orElse(List.of());
  }
}
