package org.meshconv.ops.edit;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import org.meshconv.model.Attachment;
import org.meshconv.model.Mesh;
import org.meshconv.ops.flat.Companion;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * The boundaries that the source calls by another one's name. A group has one type, so patches of
 * one name and several types are several groups: the first has the name, and the others a longer
 * one. What the user says of the shared name holds for them all.
 *
 * @param format the source's format, which can hold them under one name
 * @param sharedByOwn for each of those others, by its own name, the name that the source gives it
 */
public record SharedNames(String format, Map<String, String> sharedByOwn) implements Companion {
  public SharedNames {
    sharedByOwn = Collections.unmodifiableMap(new LinkedHashMap<>(sharedByOwn));
  }

  /** Returns the shared names of all of a mesh's sources, by the groups' own. */
  public static Map<String, String> of(Mesh mesh) {
    Map<String, String> all = new LinkedHashMap<>();
    for (Attachment attachment : mesh.attachments()) {
      if (attachment instanceof SharedNames names) {
        all.putAll(names.sharedByOwn);
      }
    }
    all.keySet().removeIf(own -> mesh.group(own).isEmpty());
    return all;
  }

  /**
   * Gives some of those boundaries their shared name back, which merges them. The caller is about
   * to give them one type.
   *
   * @param wanted takes a boundary's own name, and the shared one
   */
  public static Mesh reunited(Mesh mesh, BiPredicate<String, String> wanted) {
    Map<String, String> names = of(mesh);
    names.entrySet().removeIf(entry -> !wanted.test(entry.getKey(), entry.getValue()));
    if (names.isEmpty()) {
      return mesh;
    }
    return Merging.renamed(
        mesh, group -> names.getOrDefault(group.name(), group.name()), new Report());
  }

  /** A boundary that gets a name of its own, or the shared one, is no longer among these. */
  @Override
  public Attachment renamed(Map<String, String> names) {
    Map<String, String> renamed = new LinkedHashMap<>();
    sharedByOwn.forEach(
        (own, shared) -> {
          String newShared = names.getOrDefault(shared, shared);
          String newOwn = following(own, shared, newShared);
          if (newOwn.equals(names.get(own))) {
            renamed.put(newOwn, newShared);
          }
        });
    return new SharedNames(format, renamed);
  }

  /** Returns a boundary's own name once the shared name, with which it starts, is another. */
  static String following(String own, String shared, String newShared) {
    return newShared + own.substring(shared.length());
  }

  @Override
  public void reportLoss(Mesh mesh, Report report) {
    sharedByOwn.forEach(
        (own, shared) -> {
          if (mesh.group(own).isPresent()) {
            report.add(
                NoteCode.BOUNDARY_SPLIT,
                "the patches of '" + shared + "' differ in type, so some are now '" + own + "'",
                "--bc with the shared name gives them one type");
          }
        });
  }

  @Override
  public List<String> contents() {
    return List.of();
  }
}
