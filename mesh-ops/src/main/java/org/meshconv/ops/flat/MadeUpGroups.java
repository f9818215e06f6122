package org.meshconv.ops.flat;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.model.Attachment;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Report;

/**
 * The groups of cells that the source does not have as groups: they stand for its zones or its
 * sections. Where a target pays for each further group of a cell, these give way.
 *
 * @param names the groups' names
 */
public record MadeUpGroups(Set<String> names) implements Companion {
  /** Returns the names of a mesh's groups that are made up. */
  public static Set<String> of(Mesh mesh) {
    Set<String> names = new HashSet<>();
    for (Attachment attachment : mesh.attachments()) {
      if (attachment instanceof MadeUpGroups madeUp) {
        names.addAll(madeUp.names);
      }
    }
    return names;
  }

  @Override
  public Attachment renamed(Map<String, String> newNames) {
    Set<String> renamed = new HashSet<>();
    for (String name : names) {
      renamed.add(newNames.getOrDefault(name, name));
    }
    return new MadeUpGroups(renamed);
  }

  @Override
  public void reportLoss(Mesh mesh, Report report) {
    // The source never had this.
  }

  @Override
  public String format() {
    return "";
  }

  @Override
  public List<String> contents() {
    return List.of();
  }
}
