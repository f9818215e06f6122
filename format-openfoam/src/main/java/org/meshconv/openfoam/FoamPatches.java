package org.meshconv.openfoam;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Ints;
import org.meshconv.plugin.FaceMeshBuilder;
import org.meshconv.plugin.Losses;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Reads the file "boundary" into a mesh that is being built. */
final class FoamPatches {
  /** The entries that are used, or that follow from the faces. */
  private static final Set<String> USED =
      Set.of(
          "type",
          "nFaces",
          "startFace",
          "physicalType",
          "neighbourPatch",
          "matchTolerance",
          "transform",
          "transformType",
          "featureCos",
          "rotationAxis",
          "rotationCentre",
          "rotationAngle",
          "separationVector",
          "separation");

  /** A patch, with the words of each of its entries. */
  private record Patch(String name, Ints faces, Map<String, String> entries) {
    String entry(String key) {
      return entries.getOrDefault(key, "");
    }

    Condition condition() {
      return PatchTypes.condition(entry("type"), entry("physicalType"));
    }
  }

  private final Map<String, Patch> patches;

  private FoamPatches(Map<String, Patch> patches) {
    this.patches = patches;
  }

  /** Reads the patches, which must follow each other from the first open face to the last. */
  static FoamPatches read(FoamFile file, int innerFaces, int faces) throws IOException {
    Map<String, Patch> patches = new LinkedHashMap<>();
    int size = file.size();
    file.expect('(');
    int next = innerFaces;
    while (file.hasItem(size, patches.size())) {
      String name = file.word();
      Map<String, String> entries = file.dictionary(key -> false);
      if (entries.getOrDefault("type", "").startsWith("processor")) {
        throw file.in.fault(
            "'"
                + name
                + "' joins the parts of a decomposed case; run reconstructParMesh -constant, and"
                + " convert the whole");
      }
      int count = whole("nFaces", name, entries, file);
      int start = whole("startFace", name, entries, file);
      if (count > 0 && (start != next || count > faces - next)) {
        throw file.in.fault(
            "'"
                + name
                + "' claims "
                + count
                + " faces from "
                + start
                + " on, but the open faces that are left are "
                + next
                + " to "
                + (faces - 1));
      }
      if (patches.put(name, new Patch(name, Ints.range(next, next + count), entries)) != null) {
        throw file.in.fault("two patches are named '" + name + "'");
      }
      next += count;
    }
    return new FoamPatches(patches);
  }

  private static int whole(String key, String patch, Map<String, String> entries, FoamFile file) {
    String text = entries.getOrDefault(key, "");
    if (!text.matches("[0-9]{1,10}") || Long.parseLong(text) > Integer.MAX_VALUE) {
      throw file.in.fault("'" + patch + "' has no whole number for " + key);
    }
    return Integer.parseInt(text);
  }

  void addTo(FaceMeshBuilder builder, Context context) {
    List<String> sliding = new ArrayList<>();
    Set<String> unused = new TreeSet<>();
    Set<String> paired = new HashSet<>();
    for (Patch patch : patches.values()) {
      boolean periodic = patch.condition().kind() == Condition.Kind.PERIODIC;
      if (periodic && patch.entry("neighbourPatch").isEmpty()) {
        addHalves(patch, builder, context);
      } else {
        builder.boundary(patch.name, patch.condition(), patch.faces);
      }
      if (periodic && !patch.entry("neighbourPatch").isEmpty() && paired.add(patch.name)) {
        Patch partner = partner(patch);
        paired.add(partner.name);
        builder.periodic(patch.name, partner.name, patch.faces, partner.faces);
      } else if (!periodic
          && (patch.entries.containsKey("neighbourPatch")
              || patch.entries.containsKey("shadowPatch"))) {
        sliding.add(patch.name);
      }
      patch.entries.keySet().stream()
          .filter(key -> !USED.contains(key) && !isOwnGroup(patch, key))
          .forEach(unused::add);
    }
    Losses.report(
        NoteCode.CONNECTION_DROPPED,
        "the coupling of the patches",
        sliding,
        "their faces need not match, so they are plain boundaries",
        context);
    Losses.report(
        NoteCode.CONTENT_DROPPED,
        "the patches' entries",
        unused,
        "only OpenFOAM has a use for them",
        context);
  }

  /** OpenFOAM puts each patch into a group that is named after its type. */
  private static boolean isOwnGroup(Patch patch, String key) {
    return key.equals("inGroups")
        && patch.entry(key).matches("[^(]*\\( (" + Pattern.quote(patch.entry("type")) + " )?\\)");
  }

  private Patch partner(Patch patch) {
    Patch partner = patches.get(patch.entry("neighbourPatch"));
    if (partner == null
        || !partner.entry("neighbourPatch").equals(patch.name)
        || partner.condition().kind() != Condition.Kind.PERIODIC
        || partner.name.equals(patch.name)) {
      throw new BadInputException(
          "the cyclic patch '"
              + patch.name
              + "' names '"
              + patch.entry("neighbourPatch")
              + "', which is no cyclic patch that names it in turn");
    }
    return partner;
  }

  /** Before OpenFOAM 2, one cyclic patch held both halves. */
  private static void addHalves(Patch patch, FaceMeshBuilder builder, Context context) {
    int size = patch.faces.size();
    Ints first = Ints.range(0, size / 2).map(patch.faces::get);
    Ints second = Ints.range(size / 2, size).map(patch.faces::get);
    String one = patch.name + "_half0";
    String other = patch.name + "_half1";
    builder
        .boundary(one, patch.condition(), first)
        .boundary(other, patch.condition(), second)
        .periodic(one, other, first, second);
    context
        .report()
        .add(
            NoteCode.BOUNDARY_SPLIT,
            "the old cyclic patch '" + patch.name + "' is now '" + one + "' and '" + other + "'");
  }
}
