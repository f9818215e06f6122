package org.meshconv.cgns.carry;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.source.ZoneOrigin;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.write.NodeNames;
import org.meshconv.io.Names;
import org.meshconv.model.Zone;
import org.meshconv.spi.Report;

/**
 * Makes the node of a zone that has new numbers from the nodes of the zones that it was made of. It
 * keeps what does not depend on numbers. Patches, subregions, connections and solutions stay for
 * the later steps, which know what has become of them.
 */
final class RebuiltZone {
  /** What holds the nodes that are left to later steps. */
  private static final Set<String> HOLDERS = Set.of("ZoneBC_t", "ZoneGridConnectivity_t");

  private static final Set<String> FOR_LATER =
      Set.of(
          "BC_t",
          "ZoneSubRegion_t",
          "FlowSolution_t",
          "FamilyName_t",
          "AdditionalFamilyName_t",
          "GridConnectivity_t",
          "GridConnectivity1to1_t");

  private final EditedTree tree;
  private final Map<NewNode, Names> names = new HashMap<>();

  private RebuiltZone(EditedTree tree) {
    this.tree = tree;
  }

  /** Returns the Zone_t, still without its size, coordinates and sections. */
  static NewNode node(
      EditedTree tree,
      NewNode base,
      Names baseNames,
      Zone zone,
      List<ZoneOrigin> origins,
      Report report) {
    RebuiltZone builder = new RebuiltZone(tree);
    List<NewNode> nodes = new ArrayList<>();
    for (ZoneOrigin origin : origins) {
      NewNode node = tree.at(origin.path());
      if (node != null) {
        builder.strip(node, origin.zone());
        nodes.add(node);
      }
    }
    NewNode named =
        nodes.stream().filter(node -> node.name().equals(zone.name())).findFirst().orElse(null);
    NewNode main = named != null || nodes.isEmpty() ? named : nodes.get(0);
    if (main == null) {
      main = base.add("", "Zone_t");
    }
    if (named == null) {
      if (!nodes.isEmpty()) {
        base.adopt(tree.replace(main));
      }
      main.rename(
          baseNames.claimAll(List.of(zone.name()), NodeNames::clean, "zone", report).get(0));
    }
    for (NewNode other : nodes) {
      if (!other.equals(main)) {
        builder.merge(other, main);
        tree.replace(other);
      }
    }
    return main;
  }

  /** Removes a zone's sections, and reports what they held besides their elements. */
  static void removeSections(EditedTree tree, NewNode zone) {
    for (NewNode section : zone.children(Section.LABEL)) {
      for (NewNode child : section.children()) {
        if (child.name().startsWith(Section.PARENTS)) {
          tree.replace(child);
        } else if (!child.label().equals("IndexRange_t")
            && !child.name().equals(Section.CONNECTIVITY)
            && !child.name().equals(Section.OFFSETS)) {
          tree.drop(child);
        }
      }
      section.remove();
    }
  }

  private void strip(NewNode node, Zone old) {
    removeSections(tree, node);
    NumberedData data = new NumberedData(tree, old);
    NewNode grid = node.named("GridCoordinates");
    grid = grid == null ? node.child("GridCoordinates_t") : grid;
    for (NewNode child : node.children()) {
      if (child.equals(grid)) {
        stripGrid(child, data);
      } else if (HOLDERS.contains(child.label())) {
        child.children().stream()
            .filter(held -> !FOR_LATER.contains(held.label()))
            .forEach(data::dropFrom);
      } else if (!FOR_LATER.contains(child.label())) {
        data.dropFrom(child);
      }
    }
  }

  /** The Cartesian arrays stay, to be filled anew, since their children give their units. */
  private void stripGrid(NewNode grid, NumberedData data) {
    for (NewNode child : grid.children()) {
      if (child.name().matches("Coordinate(R|Theta|Phi)")) {
        NewNode units = child.child("DimensionalUnits_t");
        if (units != null
            && child.name().equals("CoordinateR")
            && grid.child(units.label()) == null) {
          grid.adopt(units);
        }
        tree.replace(child);
      } else if (child.label().equals("DataArray_t") && !child.name().matches("Coordinate[XYZ]")) {
        tree.drop(child);
      } else if (!child.label().equals("DataArray_t")) {
        data.dropFrom(child);
      }
    }
  }

  /** Moves what is left to later steps. Anything else holds for the whole only if both say it. */
  private void merge(NewNode other, NewNode main) {
    for (NewNode child : main.children()) {
      if (isShared(child) && !EditedTree.sameContent(child, other.named(child.name()))) {
        tree.drop(child);
      }
    }
    for (NewNode child : other.children()) {
      if (isShared(child)) {
        if (main.named(child.name()) == null) {
          tree.drop(child);
        }
      } else if (HOLDERS.contains(child.label())) {
        NewNode holder = main.child(child.label());
        merge(
            child, holder == null ? main.add(freeName(main, child.name()), child.label()) : holder);
      } else if (child.label().equals("FlowSolution_t") && main.named(child.name()) != null) {
        NewNode solution = Objects.requireNonNull(main.named(child.name()));
        child.children("DataArray_t").stream()
            .filter(array -> solution.named(array.name()) == null)
            .forEach(solution::adopt);
      } else if (FOR_LATER.contains(child.label()) && !child.label().endsWith("FamilyName_t")) {
        main.adopt(child.rename(freeName(main, child.name())));
      }
    }
  }

  private static boolean isShared(NewNode child) {
    return !FOR_LATER.contains(child.label())
        && !HOLDERS.contains(child.label())
        && !child.label().matches("ZoneType_t|GridCoordinates_t");
  }

  private String freeName(NewNode parent, String wish) {
    return names.computeIfAbsent(parent, NodeNames::below).claim(wish);
  }
}
