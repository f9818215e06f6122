package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.io.Names;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Numbering;
import org.meshconv.model.Selection;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.support.IntList;

/** Gives a mesh's groups the form that physical groups need. */
final class GroupAdapter {
  private GroupAdapter() {}

  /**
   * Once a file has physical groups, Gmsh saves only their elements again. So each block of cells
   * that no group touches gets one, named after its section.
   */
  static FlatMesh withCellGroups(FlatMesh mesh) {
    UnstructuredZone zone = mesh.zone();
    BitSet grouped = Selections.referredElements(mesh);
    Map<String, IntList> sections = new LinkedHashMap<>();
    for (int index = 0; index < zone.blocks().size(); index++) {
      Block block = zone.blocks().get(index);
      int first = grouped.nextSetBit(zone.start(index));
      if (block.dimension() == zone.dimension() && (first < 0 || first >= zone.start(index + 1))) {
        sections
            .computeIfAbsent(block.name(), unused -> new IntList(0))
            .addRange(zone.start(index), zone.start(index + 1));
      }
    }
    List<Group> groups = new ArrayList<>(mesh.groups());
    Names names = Names.of(groups);
    sections.forEach(
        (name, cells) ->
            groups.add(
                Group.of(
                    names.claim(sections.size() == 1 || name.isEmpty() ? zone.name() : name),
                    Group.UNNUMBERED,
                    List.of(new Selection.Elements(0, cells.drain())))));
    return mesh.withGroups(groups);
  }

  /** Physical groups hold only elements, so each node of a group becomes a point element. */
  static FlatMesh withPointElements(FlatMesh mesh) {
    UnstructuredZone zone = mesh.zone();
    IntList selected = new IntList();
    Selections.each(
        mesh.mesh(),
        part -> {
          if (part instanceof Selection.Nodes listed) {
            selected.addAll(IntList.of(listed.nodes()));
          }
        });
    if (selected.isEmpty()) {
      return mesh;
    }
    int[] nodes = selected.distinct().toArray();
    int first = (int) zone.elementCount();
    List<Block> blocks = new ArrayList<>(zone.blocks());
    blocks.add(
        new ElementBlock(
            "", ElementType.of(Shape.POINT, 1), Ints.adopt(nodes), Numbering.from(first + 1L)));
    return mesh.withZone(
        new UnstructuredZone(zone.name(), zone.points(), blocks),
        mesh.fields().stream().map(field -> padded(field, first, nodes.length)).toList(),
        part ->
            part instanceof Selection.Nodes listed
                ? new Selection.Elements(
                    0, listed.nodes().map(node -> first + Arrays.binarySearch(nodes, node)))
                : part);
  }

  /** Returns a field that has no value on the added elements. */
  private static Field padded(Field field, int elements, int added) {
    if (field.location() == Field.Location.NODE) {
      return field;
    }
    return Selections.resampled(
        field, elements + added, element -> element < elements ? element : -1);
  }
}
