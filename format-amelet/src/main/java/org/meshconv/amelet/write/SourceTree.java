package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.MeshTree;
import org.meshconv.amelet.common.OriginalFile;
import org.meshconv.amelet.common.OriginalGroup;
import org.meshconv.amelet.common.OriginalLink;
import org.meshconv.amelet.common.OriginalMesh;
import org.meshconv.amelet.common.OriginalMeshes;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Puts what an Amelet source has into the tree that is written, around the meshes that have to be
 * encoded anew. Each stays at its path, since the other categories point there.
 */
final class SourceTree {
  private static final String CHANGED = "because the mesh has changed";

  /** The attributes that say what a dataset holds, which the encoders have set anew. */
  private static final String OF_THE_FORM = "type|entityType|FIELD_.*";

  private final OriginalMeshes original;
  private final SourceMatch match;
  private final MeshTree tree;
  private final Report report;

  /** Where each of the source's meshes goes, by the place of its zone. */
  private final Map<Integer, NewMesh> targets = new HashMap<>();

  private final Set<OriginalMesh> kept = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The new path of each group that has been renamed, by its old one. */
  private final Map<String, String> movedPaths = new HashMap<>();

  SourceTree(OriginalMeshes original, Mesh mesh, MeshTree tree, Report report) {
    this.original = original;
    this.tree = tree;
    this.report = report;
    match = new SourceMatch(original, mesh);
  }

  /** Makes the mesh groups and the meshes, and fills those that no edit has rebuilt. */
  void start() {
    OriginalFile file = original.file();
    copyAllButMeshes(file.tree().category());
    for (OriginalMesh source : original.meshes()) {
      int zone = match.zoneOf(source);
      if (zone < 0) {
        continue;
      }
      Map<String, String> names = match.fileNames(source, report);
      NewObject group = tree.category().groupIfAbsent(source.meshGroup()).group(source.name());
      Map<String, List<OriginalGroup>> groups = match.groupsByName(source);
      NewMesh target = new NewMesh(tree, source.path(), group, names, selectors(source, groups));
      targets.put(zone, target);
      groups.forEach(
          (name, own) ->
              own.forEach(each -> noteMove(source, each, Objects.requireNonNull(names.get(name)))));
      if (match.isKept(source)) {
        kept.add(source);
        new KeptMeshCopier(source, file.objectOf(source), groups, target).copy(file.tree());
      }
    }
    for (OriginalLink link : file.links()) {
      if (isKept(link)) {
        NewObject stored = Objects.requireNonNull(storedAt(link.path()));
        Copies.add(linkFolder(link), link.name(), stored);
      }
    }
  }

  private void copyAllButMeshes(NewObject category) {
    Copies.withAttributes(tree.category(), category);
    Set<String> meshGroups =
        original.meshes().stream().map(OriginalMesh::meshGroup).collect(Collectors.toSet());
    for (NewObject child : category.children()) {
      if (meshGroups.contains(child.name())) {
        Copies.withAttributes(tree.category().group(child.name()), child);
      } else {
        Copies.add(tree.category(), child.name(), child);
      }
    }
  }

  private Map<String, NewObject> selectors(
      OriginalMesh source, Map<String, List<OriginalGroup>> groups) {
    Map<String, NewObject> selectors = new HashMap<>();
    groups.forEach(
        (name, own) -> {
          if (own.size() == 1 && own.get(0).folder().equals(Chapter.SELECTORS)) {
            String path = source.path() + "/" + Chapter.SELECTORS + "/" + own.get(0).name();
            selectors.put(name, Objects.requireNonNull(storedAt(path)));
          }
        });
    return selectors;
  }

  private void noteMove(OriginalMesh source, OriginalGroup group, String name) {
    String folder = source.path() + "/" + group.folder() + "/";
    if (!name.equals(group.name())) {
      movedPaths.put(folder + group.name(), folder + name);
    }
  }

  /** Returns where a zone goes, if it is one of the source's meshes. */
  @Nullable NewMesh targetOf(int zone) {
    return targets.get(zone);
  }

  /** Returns the source's link that one of the model's stands for, or null. */
  @Nullable OriginalLink sourceOf(Link link) {
    int[] ends = Selections.ends(link);
    for (OriginalLink source : original.file().links()) {
      if (source.name().equals(link.name())
          && match.zoneOf(original.meshes().get(source.first())) == ends[0]
          && match.zoneOf(original.meshes().get(source.second())) == ends[1]) {
        return source;
      }
    }
    return null;
  }

  /** Returns whether a link is copied, because both its meshes are. */
  boolean isKept(OriginalLink link) {
    return kept.contains(original.meshes().get(link.first()))
        && kept.contains(original.meshes().get(link.second()));
  }

  NewObject linkFolder(OriginalLink link) {
    return tree.category().groupIfAbsent(link.meshGroup()).groupIfAbsent(Chapter.LINKS);
  }

  /** Gives the meshes that were encoded their attributes back, and reports what they have lost. */
  void finish() {
    List<String> lost = new ArrayList<>();
    for (OriginalMesh source : original.meshes()) {
      if (!kept.contains(source)) {
        NewMesh target = targets.get(match.zoneOf(source));
        if (target == null) {
          lost.add(source.path());
        } else {
          restore(original.file().objectOf(source), source.path(), lost);
        }
        if (!source.unmodelled().isEmpty()) {
          report.add(
              NoteCode.FORMAT_EXTRAS_DROPPED,
              String.join(", ", source.unmodelled()) + ", " + CHANGED);
        }
      }
    }
    original.file().links().stream()
        .map(OriginalLink::path)
        .filter(path -> writtenAt(path) == null)
        .forEach(lost::add);
    if (!lost.isEmpty()) {
      report.add(
          NoteCode.NODES_OUTDATED,
          "the objects "
              + Phrases.list(lost)
              + ", "
              + CHANGED
              + "; a selector among them is now a group");
    }
    if (!original.file().uncopied().isEmpty()) {
      report.add(
          NoteCode.CONTENT_DROPPED,
          "objects whose HDF5 type or size cannot be copied: "
              + Phrases.list(original.file().uncopied()));
    }
  }

  private void restore(NewObject stored, String path, List<String> lost) {
    NewObject written = writtenAt(movedPaths.getOrDefault(path, path));
    if (written != null) {
      stored
          .attributes()
          .forEach(
              (name, value) -> {
                if (!name.matches(OF_THE_FORM)) {
                  written.attribute(name, value.type(), value.bytes(), value.shape());
                }
              });
    }
    // A grid that has become elements has its lines and normals in those.
    if (stored.name().equals(Chapter.NORMALS)
        || (written == null && stored.name().equals(Chapter.GRID))) {
      return;
    }
    if (written == null && !stored.isGroup()) {
      lost.add(path);
    }
    stored.children().forEach(child -> restore(child, path + "/" + child.name(), lost));
  }

  /** Returns what has become of the object that a path of the source names. */
  OutsideCopier.Target target(String path) {
    String now = movedPaths.getOrDefault(path, path);
    boolean isRebuilt =
        original.meshes().stream()
            .anyMatch(
                source -> !kept.contains(source) && (path + "/").startsWith(source.path() + "/"));
    return new OutsideCopier.Target(now, writtenAt(now) != null, isRebuilt);
  }

  private @Nullable NewObject storedAt(String path) {
    return below(original.file().tree(), path);
  }

  private @Nullable NewObject writtenAt(String path) {
    return below(tree, path);
  }

  private static @Nullable NewObject below(MeshTree meshes, String path) {
    return Copies.at(meshes.category(), path.substring(Chapter.path().length()));
  }
}
