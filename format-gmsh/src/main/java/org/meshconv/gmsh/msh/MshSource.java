package org.meshconv.gmsh.msh;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.meshconv.io.Phrases;
import org.meshconv.model.Attachment;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.flat.Companion;
import org.meshconv.ops.flat.Traced;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * All that a Gmsh file says beyond the mesh, for writing it again.
 *
 * @param zone the zone whose elements have the labels. An edit hands them on to its new elements.
 * @param labels each element's entity, groups and partitions
 * @param physicals for each group's name, the physical groups that it stands for
 * @param steps the heading of each field, by {@link ViewStep#keyOf}
 * @param texts the sections that are not read
 * @param layout what holds only for the nodes and elements that were read
 */
public record MshSource(
    UnstructuredZone zone,
    ElementLabels labels,
    Map<String, List<PhysicalGroup>> physicals,
    Map<String, ViewStep> steps,
    List<TextSection> texts,
    SourceLayout layout)
    implements Companion, Traced {

  /** The format's name. */
  public static final String FORMAT = "gmsh";

  @Override
  public String format() {
    return FORMAT;
  }

  @Override
  public List<String> contents() {
    return List.of();
  }

  @Override
  public List<Zone> tracedZones() {
    return List.of(zone);
  }

  @Override
  public Attachment inherited(UnstructuredZone newZone, Ints parents) {
    return new MshSource(
        newZone, labels.inherited(newZone, parents), physicals, steps, texts, layout);
  }

  /** Groups that become one keep the tags of the first. */
  @Override
  public Attachment renamed(Map<String, String> names) {
    Map<String, List<PhysicalGroup>> renamed = new HashMap<>();
    names.forEach(
        (old, name) -> {
          List<PhysicalGroup> groups = new ArrayList<>();
          for (PhysicalGroup group : physicals.getOrDefault(old, List.of())) {
            groups.add(
                name.equals(old) ? group : new PhysicalGroup(group.dimension(), group.tag(), name));
          }
          renamed.putIfAbsent(name, groups);
        });
    return new MshSource(zone, labels, renamed, steps, texts, layout);
  }

  @Override
  public Attachment placed(Mesh before, Mesh after, double scale, Vector shift) {
    int place = before.zones().indexOf(zone);
    if (place < 0) {
      return this;
    }
    UnstructuredZone moved = (UnstructuredZone) after.zones().get(place);
    SourceLayout newLayout =
        layout.fits(before) ? layout.placed(moved, after.links(), scale, shift) : layout;
    List<TextSection> newTexts = texts.stream().map(TextSection::afterMove).toList();
    return new MshSource(moved, labels, physicals, steps, newTexts, newLayout);
  }

  @Override
  public void reportLoss(Mesh mesh, Report report) {
    if (!layout.partitions().asideBlocks().isEmpty()) {
      report.add(
          NoteCode.PARTITIONS_DROPPED,
          "the partitioning, with " + layout.partitions().describeAside());
    } else if (labels.hasPartitions()) {
      report.add(NoteCode.PARTITIONS_DROPPED, "the partitioning");
    }
    if (labels.any(ElementLabel::hasForeignTags)) {
      reportForeignTags(report);
    }
    if (labels.any(ElementLabel::isSeenBothWays)) {
      report.add(
          NoteCode.FORMAT_EXTRAS_DROPPED,
          "the turned orientation that a negative physical tag gives elements which another group"
              + " has unturned");
    }
    reportTimes(mesh, report);
    layout.reportViews("only Gmsh holds values for each node of each element", report);
    List<String> unread =
        texts.stream()
            .map(TextSection::name)
            .filter(name -> !TextSection.isComment(name))
            .distinct()
            .toList();
    if (!unread.isEmpty()) {
      report.add(NoteCode.CONTENT_DROPPED, "the sections " + Phrases.list(unread));
    }
    reportNamesakes(report);
  }

  /** Reports the further tags that are no partitions as lost. */
  public static void reportForeignTags(Report report) {
    report.add(
        NoteCode.FORMAT_EXTRAS_DROPPED,
        "the elements' tags beyond their group, entity and partitions");
  }

  private void reportTimes(Mesh mesh, Report report) {
    Set<String> timed = new LinkedHashSet<>();
    for (Field field : mesh.fields()) {
      ViewStep step = steps.get(ViewStep.keyOf(field));
      if (step != null && step.time() != 0) {
        timed.add(step.name());
      }
    }
    if (!timed.isEmpty()) {
      report.add(
          NoteCode.FIELD_VALUES_DROPPED, "the time values of the fields " + Phrases.list(timed));
    }
  }

  private void reportNamesakes(Report report) {
    new TreeMap<>(physicals)
        .forEach(
            (name, groups) -> {
              if (groups.size() > 1) {
                report.add(
                    NoteCode.GROUPS_MERGED,
                    "the physical groups named '" + name + "' are one group");
              }
            });
  }
}
