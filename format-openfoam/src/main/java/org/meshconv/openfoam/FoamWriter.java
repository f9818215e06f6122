package org.meshconv.openfoam;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meshconv.model.Ints;
import org.meshconv.model.Motion;
import org.meshconv.model.Vector;
import org.meshconv.plugin.FaceMesh;
import org.meshconv.plugin.FittedWriter;
import org.meshconv.plugin.Losses;
import org.meshconv.plugin.MeshForm;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Option;
import org.meshconv.spi.Summary;

/** Writes constant/polyMesh. */
final class FoamWriter implements FittedWriter<FaceMesh> {
  static final Option<Boolean> BINARY =
      Option.flag("binary", "write the binary form of a format that also has text");

  @Override
  public Set<Feature> features() {
    return Set.of(Feature.POLYHEDRA, Feature.PERIODICITY);
  }

  @Override
  public int maxOrder() {
    return 1;
  }

  @Override
  public MeshForm<FaceMesh> form() {
    return MeshForm.polyhedra();
  }

  @Override
  public Path folderWithin(Path output) {
    return output.endsWith(CaseFolder.MESH)
        ? output
        : output.resolve(CaseFolder.CONSTANT).resolve(CaseFolder.MESH);
  }

  @Override
  public void encode(FaceMesh mesh, Path folder, Context context) throws IOException {
    boolean binary = context.options().isOn(BINARY);
    String sizes =
        "nPoints:"
            + mesh.points().size()
            + " nCells:"
            + mesh.cellCount()
            + " nFaces:"
            + mesh.owners().size()
            + " nInternalFaces:"
            + mesh.neighbours().size();
    try (FoamOutput file =
        FoamOutput.create(folder, "points", "vectorField", binary, "", context)) {
      file.points(mesh.points());
    }
    try (FoamOutput file =
        FoamOutput.create(
            folder, "faces", binary ? "faceCompactList" : "faceList", binary, "", context)) {
      file.faces(mesh.offsets(), mesh.nodes());
    }
    try (FoamOutput file =
        FoamOutput.create(folder, "owner", "labelList", binary, sizes, context)) {
      file.labels(mesh.owners());
    }
    try (FoamOutput file =
        FoamOutput.create(folder, "neighbour", "labelList", binary, sizes, context)) {
      file.labels(mesh.neighbours());
    }
    writePatches(mesh, folder, context);
    writeZones("cell", mesh.cellGroups(), folder, context);
    writeZones("face", mesh.faceGroups(), folder, context);
  }

  /**
   * A word has no blank, quote, slash or bracket, and does not begin like a number or a directive.
   */
  private static String asWord(String name) {
    String word = name.replaceAll("[^\\p{L}\\p{N}_.:+-]", "_");
    return word.matches("[A-Za-z_].*") ? word : "_" + word;
  }

  private static void writePatches(FaceMesh mesh, Path folder, Context context) throws IOException {
    List<FaceMesh.Patch> patches = mesh.patches();
    List<String> names =
        Losses.fitNames(
            patches.stream().map(FaceMesh.Patch::name).toList(),
            FoamWriter::asWord,
            "boundary",
            context);
    List<Summary.Boundary> written = new ArrayList<>();
    List<String> unpaired = new ArrayList<>();
    List<String> numbered = new ArrayList<>();
    try (FoamOutput file =
        FoamOutput.create(folder, "boundary", "polyBoundaryMesh", false, "", context)) {
      file.begin(patches.size());
      for (int index = 0; index < patches.size(); index++) {
        FaceMesh.Patch patch = patches.get(index);
        Map<String, String> transform = transform(mesh, patches, index, context);
        String type = transform.isEmpty() ? plainType(mesh, patch) : PatchTypes.CYCLIC;
        file.out.text(names.get(index) + "\n{\n");
        file.entry("type", type);
        PatchTypes.physicalType(patch.condition())
            .ifPresent(word -> file.entry("physicalType", word));
        file.entry("nFaces", Integer.toString(patch.size()));
        file.entry("startFace", Integer.toString(patch.start()));
        if (!transform.isEmpty()) {
          file.entry("neighbourPatch", names.get(patch.partner()));
          transform.forEach(file::entry);
        } else if (patch.partner() >= 0) {
          unpaired.add(patch.name());
        } else if (patch.condition().code() != null) {
          numbered.add(patch.name());
        }
        file.out.letter('}').endLine();
        written.add(new Summary.Boundary(names.get(index), patch.size(), type));
      }
      file.out.letter(')').endLine();
    }
    Losses.report(
        NoteCode.PERIODICITY_DROPPED,
        "the periodicity of",
        unpaired,
        "a cyclic patch cannot both turn about an axis and shift along it",
        context);
    Losses.report(
        NoteCode.BOUNDARY_TYPES_DROPPED,
        "the solver's numbers of",
        numbered,
        "openfoam keeps only what they mean",
        context);
    context
        .report()
        .summary()
        .ifPresent(
            summary -> context.report().summarize(new Summary(summary.elements(), 1, written)));
  }

  /** Both patches of a pair go by the first, so that they agree to the last digit. */
  private static Map<String, String> transform(
      FaceMesh mesh, List<FaceMesh.Patch> patches, int index, Context context) {
    FaceMesh.Patch own = patches.get(index);
    if (own.partner() < 0) {
      return Map.of();
    }
    FaceMesh.Patch first = patches.get(Math.min(index, own.partner()));
    Motion motion = Objects.requireNonNull(first.motion());
    if (motion.isTranslation()) {
      return CyclicTransform.entries(Objects.requireNonNull(own.motion()), Vector.ZERO);
    }
    PatchGeometry geometry = new PatchGeometry(mesh, first);
    if (geometry.hasNoOutermostFace(motion)) {
      context
          .report()
          .add(
              NoteCode.TYPE_DOUBTFUL,
              "OpenFOAM may take a wrong angle for '"
                  + first.name()
                  + "', which is periodic by "
                  + motion
                  + ": it goes by the outermost face, and this twisted patch has several",
              "if checkMesh finds mismatched coupled points, make the pair cyclicAMI with that"
                  + " rotationAngle");
    }
    return CyclicTransform.entries(motion, geometry.mostMoved(motion));
  }

  /** Before OpenFOAM 2.3, a symmetryPlane did not have to be one. */
  private static String plainType(FaceMesh mesh, FaceMesh.Patch patch) {
    String type = PatchTypes.type(patch.condition());
    return type.equals("symmetryPlane") && !new PatchGeometry(mesh, patch).isPlane()
        ? "symmetry"
        : type;
  }

  private static void writeZones(
      String kind, Map<String, Ints> groups, Path folder, Context context) throws IOException {
    if (groups.isEmpty()) {
      return;
    }
    Iterator<String> names =
        Losses.fitNames(List.copyOf(groups.keySet()), FoamWriter::asWord, "group", context)
            .iterator();
    try (FoamOutput file =
        FoamOutput.create(
            folder, kind + "Zones", "regIOobject", context.options().isOn(BINARY), "", context)) {
      file.begin(groups.size());
      for (Ints members : groups.values()) {
        file.out.text(names.next() + "\n{\n");
        file.entry("type", kind + "Zone");
        file.out.text("    " + kind + "Labels List<label> ");
        file.labels(members.map(member -> Math.max(member, ~member)));
        if (kind.equals("face")) {
          file.out.text(";\n    flipMap List<bool> ");
          file.switches(members.map(member -> member < 0 ? 1 : 0));
        }
        file.out.text(";\n}\n");
      }
      file.out.letter(')').endLine();
    }
  }
}
