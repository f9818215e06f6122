package org.meshconv.amelet.common;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Attachment;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.flat.Companion;
import org.meshconv.ops.flat.Traced;
import org.meshconv.ops.flat.ZoneSplitter;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * What an Amelet file holds beyond the model, and what the edits have done since it was read. That
 * is canonical elements, the order of elements, selectors, normals, element links, and the other
 * categories, which point at all these by their paths.
 *
 * @param file the file
 * @param meshes its meshes, with their zones as they are now
 * @param names for each group's name as it was read, its name now, unless it is gone
 * @param isMoved whether positions have been scaled or shifted
 * @param remeshed the one zone that an edit has made of all the meshes, if one has
 */
public record OriginalMeshes(
    OriginalFile file,
    List<OriginalMesh> meshes,
    Map<String, String> names,
    boolean isMoved,
    @Nullable Remeshed remeshed)
    implements Companion, Traced {
  /** The format's name. */
  public static final String FORMAT = "amelet";

  /**
   * A zone of new elements.
   *
   * @param zone the zone
   * @param meshOfElements the place of the mesh that each element comes from, or -1
   */
  public record Remeshed(UnstructuredZone zone, Ints meshOfElements) {}

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public List<String> contents() {
    List<String> contents = new ArrayList<>(file.unmodelled());
    meshes.forEach(mesh -> contents.addAll(mesh.unmodelled()));
    return contents;
  }

  @Override
  public void reportLoss(Mesh mesh, Report report) {
    file.reportCategories(report);
    if (!contents().isEmpty()) {
      report.add(
          NoteCode.FORMAT_EXTRAS_DROPPED,
          "what only amelet holds: " + String.join(", ", contents()));
    }
  }

  @Override
  public Attachment renamed(Map<String, String> newNames) {
    Map<String, String> renamed = new HashMap<>();
    names.forEach(
        (read, old) -> {
          if (newNames.containsKey(old)) {
            renamed.put(read, newNames.get(old));
          }
        });
    return new OriginalMeshes(file, meshes, renamed, isMoved, remeshed);
  }

  @Override
  public Attachment placed(Mesh before, Mesh after, double scale, Vector shift) {
    UnaryOperator<Zone> newZone =
        zone -> {
          int place = before.zones().indexOf(zone);
          return place < 0 ? zone : after.zones().get(place);
        };
    List<OriginalMesh> moved = meshes.stream().map(mesh -> mesh.placed(newZone, scale)).toList();
    Remeshed movedZone =
        remeshed == null
            ? null
            : new Remeshed(
                (UnstructuredZone) newZone.apply(remeshed.zone), remeshed.meshOfElements);
    return new OriginalMeshes(file, moved, names, true, movedZone);
  }

  @Override
  public List<Zone> tracedZones() {
    return remeshed == null
        ? meshes.stream().map(OriginalMesh::zone).toList()
        : List.of(remeshed.zone);
  }

  @Override
  public Attachment inherited(UnstructuredZone newZone, Ints parents) {
    Ints old = remeshed == null ? meshOfOwnElements() : remeshed.meshOfElements;
    Ints meshOfElements =
        parents.map(parent -> parent < 0 ? ZoneSplitter.ANY_ZONE : old.get(parent));
    return new OriginalMeshes(file, meshes, names, isMoved, new Remeshed(newZone, meshOfElements));
  }

  private Ints meshOfOwnElements() {
    IntList places = new IntList();
    for (int mesh = 0; mesh < meshes.size(); mesh++) {
      for (long left = meshes.get(mesh).zone().elementCount(); left > 0; left--) {
        places.add(mesh);
      }
    }
    return places.drain();
  }
}
