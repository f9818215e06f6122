package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.MshSource;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.gmsh.msh.Partitions;
import org.meshconv.gmsh.msh.TextSection;
import org.meshconv.gmsh.msh.ViewSection;
import org.meshconv.gmsh.msh.ViewStep;
import org.meshconv.io.Phrases;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * What a file gets of its Gmsh source's sections, besides the mesh and the fields. Whatever else
 * the source has, and the file will lack, is reported here.
 *
 * @param texts the sections that were not read
 * @param views the sections $ElementNodeData
 * @param steps the headings of the fields
 */
record CarriedSections(
    List<TextSection> texts, List<ViewSection> views, Map<String, ViewStep> steps) {
  private static final String CHANGED = "the mesh has changed";

  static CarriedSections of(
      Mesh mesh, KeptSource kept, ClassifiedMesh classified, boolean keepsTags, Context context) {
    MshVersion version = WriteOptions.version(context.options());
    Report report = context.report();
    reportRepeats(classified, version, report);
    List<MshSource> sources =
        mesh.attachments().stream()
            .filter(MshSource.class::isInstance)
            .map(MshSource.class::cast)
            .toList();
    if (sources.isEmpty()) {
      return new CarriedSections(List.of(), List.of(), Map.of());
    }
    MshSource source = sources.get(0);
    sources.subList(1, sources.size()).forEach(merged -> merged.reportLoss(mesh, report));
    reportLabels(source, kept, keepsTags, context);
    List<ViewSection> views = List.of();
    if (kept.layout() == null) {
      source.layout().reportViews(CHANGED, report);
    } else {
      views = withoutTurned(source.layout().views(), classified, version, report);
    }
    return new CarriedSections(texts(source, keepsTags, report), views, source.steps());
  }

  private static void reportRepeats(ClassifiedMesh classified, MshVersion version, Report report) {
    long cells = 0;
    long others = 0;
    for (EntityBlock block : classified.elementBlocks()) {
      int repeated = block.listings(version) > 1 ? block.elements().size() : 0;
      if (block.block().dimension() == classified.zone().dimension()) {
        cells += repeated;
      } else {
        others += repeated;
      }
    }
    if (cells + others > 0) {
      report.add(
          NoteCode.ELEMENTS_REPEATED,
          Phrases.count(cells, "cell")
              + " and "
              + Phrases.count(others, "lower element")
              + " are in several groups, and version 2.2 lists them once for each; other programs"
              + " may take those for duplicates",
          "--msh-version 4.1 lists each once");
    }
  }

  private static void reportLabels(
      MshSource source, KeptSource kept, boolean keepsTags, Context context) {
    MshVersion version = WriteOptions.version(context.options());
    Report report = context.report();
    if (kept.labels().distinct().isEmpty() && !source.labels().distinct().isEmpty()) {
      report.add(
          NoteCode.FORMAT_EXTRAS_DROPPED, "the entities and any partitions, because " + CHANGED);
    }
    Partitions partitions = source.layout().partitions();
    if (!partitions.asideBlocks().isEmpty() && (!keepsTags || version == MshVersion.V2)) {
      report.add(NoteCode.PARTITIONS_DROPPED, partitions.describeAside());
    }
    int cellDimension = source.zone().dimension();
    boolean lacksTags =
        version == MshVersion.V2
            ? (!keepsTags || context.options().isOn(WriteOptions.BINARY))
                && kept.labels().any(ElementLabel::hasForeignTags)
            : kept.labels()
                .any(
                    label ->
                        label.hasForeignTags()
                            || (label.dimension() < cellDimension
                                && label.ghostPartitions().size() > 0));
    if (lacksTags) {
      MshSource.reportForeignTags(report);
    }
    if (kept.layout() == null && source.layout().hasUnlinkedEntries()) {
      report.add(
          NoteCode.PERIODICITY_DROPPED,
          "the periodic links that state no rigid motion, because " + CHANGED);
    }
  }

  /** An unknown section may speak of any tag or position. */
  private static List<TextSection> texts(MshSource source, boolean keepsTags, Report report) {
    List<TextSection> texts = new ArrayList<>();
    Set<String> dropped = new TreeSet<>();
    for (TextSection text : source.texts()) {
      if (TextSection.outlastsEdits(text.name()) || (keepsTags && !text.isOutdated())) {
        texts.add(text);
      } else {
        dropped.add(text.name());
      }
    }
    if (!dropped.isEmpty()) {
      report.add(
          NoteCode.CONTENT_DROPPED,
          "the sections " + Phrases.list(dropped) + ", because tags or positions have changed");
    }
    return texts;
  }

  /** The values of an element that is listed turned over would stand at the wrong nodes. */
  private static List<ViewSection> withoutTurned(
      List<ViewSection> views, ClassifiedMesh mesh, MshVersion version, Report report) {
    BitSet turned = new BitSet();
    for (EntityBlock block : mesh.elementBlocks()) {
      if (block.isListedTurned(version, 0)) {
        Arrays.stream(block.elements().toArray())
            .forEach(at -> turned.set(block.blockStart() + at));
      }
    }
    List<ViewSection> kept = new ArrayList<>();
    for (ViewSection view : views) {
      if (Arrays.stream(view.places().toArray()).noneMatch(turned::get)) {
        kept.add(view);
      } else {
        report.add(
            NoteCode.FIELDS_DROPPED,
            "the $ElementNodeData of '"
                + view.heading().name()
                + "': version 2.2 turns the elements of negative physical tags over",
            "--msh-version 4.1 keeps it");
      }
    }
    return kept;
  }
}
