package org.meshconv.amelet.write;

import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.amelet.common.OriginalMeshes;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Copies the categories outside /mesh. They point at meshes and groups by paths in texts, which
 * follow a group that has been renamed. What an edit may have made false stays, and is reported.
 */
final class OutsideCopier {
  /** These hold only names and paths, which no scale or shift touches. */
  private static final List<String> WITHOUT_LENGTHS =
      List.of("/label", "/simulation", "/externalElement");

  /** Its paths lead into other files. */
  private static final String EXTERNAL = "externalElement";

  /**
   * What has become of an object below /mesh.
   *
   * @param path its path now
   * @param exists whether the new file has it
   * @param isRebuilt whether it is, or lies in, a mesh whose elements have changed
   */
  record Target(String path, boolean exists, boolean isRebuilt) {}

  private final Function<String, Target> targets;
  private final Set<String> dangling = new LinkedHashSet<>();
  private final Set<String> onNewElements = new LinkedHashSet<>();

  /** Takes what tells the fate of each path below /mesh. */
  OutsideCopier(Function<String, Target> targets) {
    this.targets = targets;
  }

  void copy(OriginalMeshes original, NewObject root, Report report) {
    NewObject outside = original.file().outside();
    Copies.withAttributes(root, outside);
    if (outside.children().isEmpty()) {
      original
          .file()
          .reportCategories(report); // They were not read, as the file was only merged in.
      return;
    }
    for (NewObject category : outside.children()) {
      if (category.name().equals(EXTERNAL)) {
        Copies.add(root, EXTERNAL, category);
      } else {
        copy(category, root, "/" + category.name());
      }
    }
    reportDoubt(dangling, "point at parts of /mesh that the new file does not have", report);
    reportDoubt(onNewElements, "point at meshes whose elements have changed", report);
    if (original.isMoved()) {
      List<String> doubtful =
          original.file().categories().stream()
              .filter(path -> !WITHOUT_LENGTHS.contains(path))
              .toList();
      reportDoubt(
          doubtful,
          "have not moved with the mesh, so any positions, lengths and results in them may be"
              + " false",
          report);
    }
  }

  private static void reportDoubt(Collection<String> paths, String doubt, Report report) {
    if (!paths.isEmpty()) {
      report.add(NoteCode.NODES_DOUBTFUL, "the objects " + Phrases.list(paths) + " " + doubt);
    }
  }

  private void copy(NewObject stored, NewObject parent, String path) {
    StoredArray content = stored.content();
    NewObject copy;
    if (stored.isGroup()) {
      copy = parent.group(stored.name());
      stored.children().forEach(child -> copy(child, copy, path + "/" + child.name()));
    } else {
      List<String> texts = content != null && content.type().isText() ? content.texts() : List.of();
      List<String> followed = texts.stream().map(text -> followed(text, path)).toList();
      copy =
          content == null || followed.equals(texts)
              ? Copies.add(parent, stored.name(), stored)
              : Datasets.addTexts(parent, stored.name(), followed, content);
    }
    Copies.withAttributes(copy, stored);
    stored
        .attributes()
        .forEach(
            (name, value) -> {
              if (value.type().isText() && value.count() == 1) {
                copy.attribute(name, followed(value.texts().get(0), path));
              }
            });
  }

  /** Returns a text, or the path that it has become. */
  private String followed(String text, String holder) {
    if (!text.startsWith(Chapter.path())) {
      return text;
    }
    Target target = targets.apply(text);
    if (!target.exists) {
      dangling.add(holder);
    } else if (target.isRebuilt) {
      onNewElements.add(holder);
    }
    return target.path;
  }
}
