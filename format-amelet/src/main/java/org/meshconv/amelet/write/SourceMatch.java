package org.meshconv.amelet.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.OriginalGroup;
import org.meshconv.amelet.common.OriginalLink;
import org.meshconv.amelet.common.OriginalMesh;
import org.meshconv.amelet.common.OriginalMeshes;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Names;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.ops.fit.GridsAndRest;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.flat.ZoneSplitter;
import org.meshconv.spi.Report;

/**
 * Finds, for a mesh that came from an Amelet file, which of its zones are which of the file's
 * meshes, and whether they are still what the file has.
 */
final class SourceMatch {
  private final OriginalMeshes original;
  private final Mesh mesh;

  SourceMatch(OriginalMeshes original, Mesh mesh) {
    this.original = original;
    this.mesh = mesh;
  }

  /** Returns how to cut the one zone that an edit has made back into the file's meshes, or null. */
  ZoneSplitter.@Nullable Cut cut() {
    OriginalMeshes.Remeshed remeshed = original.remeshed();
    if (remeshed == null || !mesh.zones().equals(List.of(remeshed.zone()))) {
      return null;
    }
    Names names = Names.of(List.of());
    List<String> zoneNames = new ArrayList<>();
    Map<String, Integer> zoneOfGroups = new HashMap<>();
    for (OriginalMesh source : original.meshes()) {
      for (String name : groupsByName(source).keySet()) {
        zoneOfGroups.putIfAbsent(name, zoneNames.size());
      }
      zoneNames.add(names.claim(source.zone().name()));
    }
    zoneNames.add(names.claim("Zone"));
    return new ZoneSplitter.Cut(zoneNames, remeshed.meshOfElements(), zoneOfGroups, this::linkName);
  }

  private @Nullable String linkName(int first, int second) {
    for (OriginalLink link : original.file().links()) {
      if (link.isModelled() && link.first() == first && link.second() == second) {
        return link.name();
      }
    }
    return null;
  }

  /** Returns what is to be done with each zone. */
  List<GridsAndRest.Need> needs() {
    List<GridsAndRest.Need> needs =
        new ArrayList<>(Collections.nCopies(mesh.zones().size(), GridsAndRest.Need.ANY));
    for (OriginalMesh source : original.meshes()) {
      if (isKept(source)) {
        source
            .zones()
            .forEach(zone -> needs.set(mesh.zones().indexOf(zone), GridsAndRest.Need.NONE));
      } else if (zoneOf(source) >= 0) {
        needs.set(zoneOf(source), GridsAndRest.Need.ALONE);
      }
    }
    return needs;
  }

  /**
   * Returns the place of the zone that stands for one of the file's meshes, or -1. Edits keep the
   * names of zones, unless they make one of all.
   */
  int zoneOf(OriginalMesh source) {
    for (int zone = 0; zone < mesh.zones().size(); zone++) {
      if (mesh.zones().get(zone).name().equals(source.zone().name())) {
        return zone;
      }
    }
    return mesh.zones().size() == 1 && original.meshes().size() == 1 ? 0 : -1;
  }

  /**
   * Returns whether a mesh has changed in no more than its positions and the names of its groups.
   */
  boolean isKept(OriginalMesh source) {
    if (!mesh.zones().containsAll(source.zones())
        || (source.isMirrored() && source.zone() instanceof StructuredZone)) {
      return false;
    }
    Map<String, List<OriginalGroup>> sources = groupsByName(source);
    if (!sources.values().stream().allMatch(groups -> canBeOne(groups, source))) {
      return false;
    }
    Set<Integer> zones =
        source.zones().stream().map(mesh.zones()::indexOf).collect(Collectors.toSet());
    for (Group group : mesh.groups()) {
      List<Selection> parts =
          group.parts().stream().filter(part -> zones.contains(part.zone())).toList();
      if (!isWhatWasRead(group, parts, sources.getOrDefault(group.name(), List.of()))) {
        return false;
      }
    }
    return true;
  }

  /** Groups that have become one can be put together if their tables agree. Selectors cannot. */
  private boolean canBeOne(List<OriginalGroup> groups, OriginalMesh source) {
    if (groups.size() == 1) {
      return true;
    }
    NewObject stored = original.file().objectOf(source);
    Set<String> forms = new HashSet<>();
    for (OriginalGroup group : groups) {
      NewObject dataset = Copies.at(stored, group.folder() + "/" + group.name());
      if (dataset == null || !group.folder().equals(Chapter.GROUPS)) {
        return false;
      }
      long[] shape = Objects.requireNonNull(dataset.content()).shape();
      boolean hasNormals = Copies.at(stored, Chapter.NORMALS + "/" + group.name()) != null;
      forms.add((shape.length == 1 ? 1 : shape[1]) + " " + hasNormals);
    }
    return forms.size() == 1;
  }

  private boolean isWhatWasRead(Group group, List<Selection> parts, List<OriginalGroup> sources) {
    List<Selection> read = new ArrayList<>();
    for (OriginalGroup source : sources) {
      read.addAll(source.read().parts());
      List<String> children =
          source.read().children().stream()
              .flatMap(child -> Stream.ofNullable(original.names().get(child)))
              .toList();
      if (!Set.copyOf(children).equals(Set.copyOf(group.children()))) {
        return false;
      }
    }
    return inOneZone(parts).equals(inOneZone(read));
  }

  /** Merging other meshes in gives zones other places. */
  private static List<Selection> inOneZone(List<Selection> parts) {
    return parts.stream().map(part -> Selections.inZone(0, part)).toList();
  }

  /**
   * Returns those of a mesh's groups that the model still has, by the names that they have there.
   */
  Map<String, List<OriginalGroup>> groupsByName(OriginalMesh source) {
    Map<String, List<OriginalGroup>> byName = new LinkedHashMap<>();
    for (OriginalGroup group : source.groups()) {
      String name = original.names().get(group.read().name());
      if (name != null && mesh.group(name).isPresent()) {
        byName.computeIfAbsent(name, unused -> new ArrayList<>()).add(group);
      }
    }
    return byName;
  }

  /**
   * Returns the names in the file for a mesh's groups: their own, unless the user has given
   * another.
   */
  Map<String, String> fileNames(OriginalMesh source, Report report) {
    Map<String, String> fileNames = new HashMap<>();
    Names taken = Names.of(List.of());
    List<String> renamed = new ArrayList<>();
    groupsByName(source)
        .forEach(
            (name, groups) -> {
              OriginalGroup own =
                  groups.stream()
                      .filter(group -> group.read().name().equals(name))
                      .findFirst()
                      .orElse(null);
              if (own == null) {
                renamed.add(name);
              } else {
                taken.claim(own.name());
                fileNames.put(name, own.name());
              }
            });
    List<String> fitted = taken.claimAll(renamed, NewMesh::legalName, "group", report);
    for (int at = 0; at < renamed.size(); at++) {
      fileNames.put(renamed.get(at), fitted.get(at));
    }
    return fileNames;
  }
}
