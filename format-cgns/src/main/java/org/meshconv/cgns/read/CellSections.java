package org.meshconv.cgns.read;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.meshconv.model.Block;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.support.IntList;

/**
 * Finds the volumes that a zone's sections of cells name.
 *
 * <p>A section holds one type, so exporters cut a volume into several and add the type to its name,
 * or name a section after nothing else. Names are therefore compared without the words for shapes.
 * That goes wrong where such a word is all that tells two volumes apart.
 */
final class CellSections {
  private static final Pattern SHAPE_WORD =
      Pattern.compile(
          "(?:(?<![A-Za-z])|(?<=[a-z])(?=[A-Z]))"
              + "(?i:(?:hexa|tetra|poly|penta)hedr(?:al?|ons?)|(?:tetra|hexa|pyra|penta|hex|tet|pyr|tri|quad"
              + "|prism|wedge|pyramid|triangle|quadrilateral|quadrangle|polygon|poly|mixed|ngon|nface)(?:e?s)?)"
              + "(?=$|[^A-Za-z]|[A-Z][a-z])(?:_?[0-9]+|_n\\b)?");

  /** What is left of a name that says nothing. */
  private static final Pattern EMPTY_WORDS =
      Pattern.compile(
          "(?i)(?:[^a-z]|elements?|elems?|cells?|grid|sections?|volumes?|vol|faces|zone|interior|mesh"
              + "|unspecified|connectivity|d(?![a-z]))*+");

  private CellSections() {}

  /**
   * Returns the cells of each section, by the volume that it belongs to.
   *
   * @param nameOne whether a zone that is all one volume gets that volume's name
   */
  static Map<String, Map<String, IntList>> volumes(UnstructuredZone zone, boolean nameOne) {
    Map<String, Map<String, IntList>> byStem = new LinkedHashMap<>();
    Map<String, Set<String>> typesByStem = new HashMap<>();
    Set<String> types = new HashSet<>();
    boolean typeRepeats = false;
    for (int index = 0; index < zone.blocks().size(); index++) {
      Block block = zone.blocks().get(index);
      if (block.dimension() == zone.dimension()) {
        String type = MeshCounts.name(block);
        String stem = stem(block.name());
        // A further type of one volume may also have a number after the volume's name.
        String unnumbered = stem.replaceFirst("_[0-9]+$", "");
        if (!typesByStem.getOrDefault(unnumbered, Set.of(type)).contains(type)) {
          stem = unnumbered;
        }
        typesByStem.computeIfAbsent(stem, unused -> new HashSet<>()).add(type);
        typeRepeats |= !types.add(type);
        byStem
            .computeIfAbsent(stem, unused -> new LinkedHashMap<>())
            .computeIfAbsent(block.name(), unused -> new IntList())
            .addRange(zone.start(index), zone.start(index + 1));
      }
    }
    boolean sayNothing =
        byStem.keySet().stream().allMatch(stem -> EMPTY_WORDS.matcher(stem).matches());
    boolean areVolumes = byStem.size() == 1 ? nameOne && !sayNothing : typeRepeats || !sayNothing;
    Map<String, Map<String, IntList>> volumes = new LinkedHashMap<>();
    if (areVolumes && zone.dimension() > 1) {
      byStem.forEach(
          (stem, sections) -> {
            boolean ownName = sections.size() == 1 || stem.isEmpty();
            volumes.put(ownName ? sections.keySet().iterator().next() : stem, sections);
          });
    }
    return volumes;
  }

  private static String stem(String name) {
    return SHAPE_WORD.matcher(name).replaceAll("").replaceAll("^[ _.-]+|[ _.-]+$", "");
  }
}
