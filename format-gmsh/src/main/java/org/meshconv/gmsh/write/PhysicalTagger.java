package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.ops.flat.MadeUpGroups;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Makes a physical group of each group, for each dimension that its elements have. A group from
 * Gmsh gets back its tags, with their signs. Any other's tag is its number, where that is free.
 */
final class PhysicalTagger {
  private static final int MAX_NAME_BYTES = 128;

  /** New tags count on from the highest number below this, so that they cannot overflow. */
  private static final int HUGE_NUMBER = 1 << 30;

  /**
   * A group on its way into the file.
   *
   * @param group the group
   * @param name the name to write, which may be empty
   * @param sources the physical groups that it was read from
   * @param tags the physical groups that it has become, by the key of the dimension and the tag
   *     that it wished for
   */
  private record Candidate(
      Group group, String name, List<PhysicalGroup> sources, Map<Long, PhysicalGroup> tags) {}

  private final Mesh mesh;
  private final ElementClasses classes;
  private final MshVersion version;
  private final Report report;

  private final Set<Long> taken = new HashSet<>();
  private int highestTag;

  PhysicalTagger(Mesh mesh, ElementClasses classes, MshVersion version, Report report) {
    this.mesh = mesh;
    this.classes = classes;
    this.version = version;
    this.report = report;
  }

  /** Returns a name that can stand between double quotes on one line. */
  static String quotable(String name) {
    return Names.without("", name.replace('"', '\''));
  }

  /** Returns the physical groups, and splits the classes by them. */
  List<PhysicalGroup> tag(KeptSource kept) {
    List<Candidate> candidates = candidates(kept);
    for (Candidate candidate : candidates) {
      passTag(candidate.group.number());
      candidate.sources.forEach(source -> passTag(source.tag()));
    }
    List<Candidate> fromGmsh = candidates.stream().filter(each -> !each.sources.isEmpty()).toList();
    fromGmsh.forEach(this::addMembers);
    fromGmsh.forEach(this::addUnusedSources);
    Set<String> madeUp = version == MshVersion.V2 ? MadeUpGroups.of(mesh) : Set.of();
    List<Candidate> givingWay = new ArrayList<>();
    List<String> empty = new ArrayList<>();
    for (Candidate candidate : candidates) {
      if (madeUp.contains(candidate.group.name())) {
        givingWay.add(candidate);
      } else if (candidate.sources.isEmpty()) {
        addMembers(candidate);
        if (candidate.tags.isEmpty()) {
          empty.add(candidate.group.name());
        }
      }
    }
    addWhereUngrouped(givingWay);
    if (!empty.isEmpty()) {
      report.add(
          NoteCode.EMPTY_GROUPS_DROPPED, "groups without any element: " + Phrases.list(empty));
    }
    return candidates.stream().flatMap(each -> each.tags.values().stream()).toList();
  }

  private List<Candidate> candidates(KeptSource kept) {
    List<String> wishes = mesh.groups().stream().map(Group::name).toList();
    List<String> fittedNames =
        new Names(MAX_NAME_BYTES).claimAll(wishes, PhysicalTagger::quotable, "group", report);
    List<Candidate> candidates = new ArrayList<>();
    for (int index = 0; index < fittedNames.size(); index++) {
      Group group = mesh.groups().get(index);
      List<PhysicalGroup> sources = kept.physicals().getOrDefault(group.name(), List.of());
      String name = fittedNames.get(index);
      // A group from Gmsh gets back the name that it had there, or none.
      if (!sources.isEmpty()
          && !sources.get(0).name().contains("\"")
          && group.name().equals(name)) {
        name = sources.get(0).name();
      }
      boolean hasItsNumber = !sources.isEmpty() && sources.get(0).tag() == group.number();
      candidates.add(
          new Candidate(group, name, hasItsNumber ? sources : List.of(), new TreeMap<>()));
    }
    return candidates;
  }

  private void passTag(int tag) {
    if (tag < HUGE_NUMBER) {
      highestTag = Math.max(highestTag, tag);
    }
  }

  private void addMembers(Candidate candidate) {
    classes.split(mesh.members(candidate.group), traits -> signedTags(candidate, traits));
  }

  /** Keeps the physical groups that have no elements. */
  private void addUnusedSources(Candidate candidate) {
    for (PhysicalGroup source : candidate.sources) {
      if (candidate.tags.keySet().stream().noneMatch(key -> Entity.tagOf(key) == source.tag())) {
        tagOf(candidate, source.dimension(), source.tag());
      }
    }
  }

  /** Version 2 would list a cell again for a further group, which a made-up one is not worth. */
  private void addWhereUngrouped(List<Candidate> madeUp) {
    Set<String> gaveWay = new LinkedHashSet<>();
    for (Candidate candidate : madeUp) {
      classes.split(
          mesh.members(candidate.group),
          traits -> {
            if (traits.physicals().isEmpty()) {
              return signedTags(candidate, traits);
            }
            gaveWay.add(candidate.group.name());
            return List.of();
          });
    }
    if (!gaveWay.isEmpty()) {
      report.add(
          NoteCode.GROUPS_DROPPED,
          "the names of the zones or sections "
              + Phrases.list(gaveWay)
              + " on cells that are in a group: version 2.2 would list those twice, so they are"
              + " only entities",
          "--msh-version 4.1 keeps both");
    }
  }

  private List<Integer> signedTags(Candidate candidate, ElementClasses.Traits traits) {
    ElementLabel label = traits.label();
    List<Integer> tags = new ArrayList<>();
    for (int stated : label == null ? new int[0] : label.physicals().toArray()) {
      if (candidate.sources.stream().anyMatch(source -> source.tag() == Math.abs(stated))) {
        int tag = tagOf(candidate, traits.dimension(), Math.abs(stated));
        tags.add(stated < 0 ? -tag : tag);
      }
    }
    if (tags.isEmpty()) {
      int tag = tagOf(candidate, traits.dimension(), candidate.group.number());
      tags.add(label != null && label.isTurned() ? -tag : tag);
    }
    return tags;
  }

  private int tagOf(Candidate candidate, int dimension, int wish) {
    return candidate
        .tags
        .computeIfAbsent(
            Entity.key(dimension, wish), unused -> newPhysical(candidate, dimension, wish))
        .tag();
  }

  private PhysicalGroup newPhysical(Candidate candidate, int dimension, int wish) {
    boolean fromGmsh = !candidate.sources.isEmpty();
    boolean allowed = wish > 0 || (fromGmsh && version != MshVersion.V2);
    int tag = allowed && taken.add(Entity.key(dimension, wish)) ? wish : ++highestTag;
    if (fromGmsh && tag != wish) {
      report.add(
          NoteCode.TAGS_CHANGED,
          "the physical "
              + Entity.noun(dimension)
              + " "
              + wish
              + " is now "
              + tag
              + (allowed
                  ? ", because another has its tag"
                  : ", because in version 2.2 the tag 0 means no group"));
    }
    return new PhysicalGroup(dimension, tag, candidate.name);
  }
}
