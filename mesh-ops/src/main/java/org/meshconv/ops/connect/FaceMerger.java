package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.meshconv.model.Block;
import org.meshconv.model.Field;
import org.meshconv.model.Numbering;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;

/** Replaces faces of polyhedra by their twins, and takes them out of the mesh. */
final class FaceMerger {
  private final FlatMesh flat;
  private final Map<Integer, Integer> twins;

  /** The new number of each element that stays. */
  private final int[] numbers;

  private final IntList kept;

  private FaceMerger(FlatMesh flat, Map<Integer, Integer> twins, int[] numbers, IntList kept) {
    this.flat = flat;
    this.twins = twins;
    this.numbers = numbers;
    this.kept = kept;
  }

  /** Takes, for each face that goes, its twin; {@code ~twin} if that winds the other way. */
  static FaceMerger of(FlatMesh flat, Map<Integer, Integer> twins) {
    int[] numbers = new int[(int) flat.zone().elementCount()];
    IntList kept = new IntList();
    for (int element = 0; element < numbers.length; element++) {
      if (!twins.containsKey(element)) {
        numbers[element] = kept.size();
        kept.add(element);
      }
    }
    return new FaceMerger(flat, twins, numbers, kept);
  }

  /** Returns the new number of an element, or of its twin. */
  int number(int element) {
    return Polyhedra.face(signed(element));
  }

  private int signed(int face) {
    if (face < 0) {
      return ~signed(~face);
    }
    Integer twin = twins.get(face);
    return twin == null ? numbers[face] : signed(twin);
  }

  FlatMesh merge() {
    UnstructuredZone zone = flat.zone();
    List<Block> blocks = new ArrayList<>();
    for (int index = 0; index < zone.blocks().size(); index++) {
      Block block = zone.blocks().get(index);
      if (block instanceof PolyhedronBlock cells) {
        blocks.add(
            new PolyhedronBlock(
                block.name(), cells.offsets(), cells.faces().map(this::signed), block.numbering()));
      } else if (block instanceof PolygonBlock faces) {
        blocks.add(withoutTwins(faces, zone.start(index)));
      } else {
        blocks.add(block);
      }
    }
    List<Field> fields = new ArrayList<>();
    for (Field field : flat.fields()) {
      fields.add(
          field.location() == Field.Location.NODE
              ? field
              : Selections.resampled(field, kept.size(), kept::get));
    }
    return flat.withZone(
        new UnstructuredZone(zone.name(), zone.points(), blocks),
        fields,
        part ->
            part instanceof Selection.Elements listed
                ? new Selection.Elements(
                    0, IntList.of(listed.elements().map(this::number)).distinct().drain())
                : part);
  }

  private PolygonBlock withoutTwins(PolygonBlock faces, int start) {
    IntList offsets = IntList.of(0);
    IntList nodes = new IntList();
    long[] sourceNumbers = new long[faces.size()];
    for (int face = 0; face < faces.size(); face++) {
      if (!twins.containsKey(start + face)) {
        sourceNumbers[offsets.size() - 1] = faces.numbering().get(face);
        nodes.addAll(IntList.of(Elements.corners(flat.zone(), start + face)));
        offsets.add(nodes.size());
      }
    }
    Numbering numbering = Numbering.adopt(Arrays.copyOf(sourceNumbers, offsets.size() - 1));
    return new PolygonBlock(faces.name(), offsets.drain(), nodes.drain(), numbering);
  }
}
