package org.meshconv.cgns.rewrite;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.meshconv.cgns.sids.ElementCodes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Phrases;
import org.meshconv.io.UnpackedFile;
import org.meshconv.model.BadInputException;
import org.meshconv.model.MeshException;
import org.meshconv.spi.Context;

/**
 * What a file's stamp and sections say of their layout. Making it writes nothing.
 *
 * @param stamp the version that the file states, with its container
 * @param sections a line for each MIXED, NGON_n and NFACE_n section
 * @param contradictions where the stamp and a section disagree, which a rewrite mends
 * @param faults the sections that contradict themselves, which a rewrite refuses
 * @param needsRewrite whether a reader of the wanted layout would misread the file, or refuse it
 */
public record LayoutSurvey(
    String stamp,
    List<String> sections,
    List<String> contradictions,
    List<String> faults,
    boolean needsRewrite) {
  /**
   * Reads every section of a file to its end.
   *
   * @param withOffsets whether the wanted layout is the one with offsets
   * @throws MeshException if the file cannot be opened as a CGNS tree
   */
  public static LayoutSurvey of(Path input, boolean withOffsets, Context context) {
    try (UnpackedFile unpacked = UnpackedFile.of(input)) {
      return unpacked.guarded(
          () -> {
            try (CgnsFile file = CgnsFile.open(unpacked.path())) {
              return new Surveyor(file.version(), withOffsets, context).survey(file);
            }
          });
    }
  }

  /** Collects the lines. */
  private static final class Surveyor {
    private final int stamp;
    private final boolean withOffsets;
    private final Context context;
    private final List<String> sections = new ArrayList<>();
    private final List<String> contradictions = new ArrayList<>();
    private final List<String> faults = new ArrayList<>();
    private boolean needsRewrite;

    Surveyor(int stamp, boolean withOffsets, Context context) {
      this.stamp = stamp;
      this.withOffsets = withOffsets;
      this.context = context;
    }

    LayoutSurvey survey(CgnsFile file) {
      for (TreeNode base : file.root().children("CGNSBase_t")) {
        base.children("Zone_t").forEach(this::addZone);
      }
      String version =
          file.root().child(CgnsVersion.LABEL) == null
              ? "no stamp"
              : "stamp " + CgnsVersion.number(stamp);
      return new LayoutSurvey(
          version + (file.isAdf() ? ", ADF" : ", HDF5"),
          sections,
          contradictions,
          faults,
          needsRewrite);
    }

    private void addZone(TreeNode zone) {
      IndexLimits limits = null;
      for (TreeNode node : zone.children(Section.LABEL)) {
        try {
          Section section = Section.of(node);
          addLayout(section);
          if (limits == null) {
            limits = IndexLimits.of(zone);
          }
          ConnectivityCopier.check(section, limits, context);
        } catch (BadInputException e) {
          String fault = String.valueOf(e.getMessage());
          if (!faults.contains(fault)) {
            faults.add(fault);
          }
        }
      }
    }

    private void addLayout(Section section) {
      if (!section.isVariable() || section.count() == 0) {
        return;
      }
      String path = section.node().path();
      boolean offsets = section.offsets() != null;
      sections.add(
          path
              + ": "
              + typeName(section.code())
              + ", "
              + Phrases.count(section.count(), "element")
              + (offsets ? ", with offsets" : ", interlaced"));
      if (stamp == CgnsVersion.V3_4 || offsets != (stamp >= CgnsVersion.V4_0)) {
        contradictions.add(
            path
                + (offsets ? " has offsets" : " is interlaced")
                + ", but under this stamp "
                + (stamp == CgnsVersion.V3_4 ? "some" : "all")
                + " CGNS libraries expect the other layout");
        needsRewrite = true;
      }
      needsRewrite |= offsets != withOffsets;
    }

    private static String typeName(int code) {
      return switch (code) {
        case ElementCodes.NGON_N -> "NGON_n";
        case ElementCodes.NFACE_N -> "NFACE_n";
        default -> "MIXED";
      };
    }
  }
}
