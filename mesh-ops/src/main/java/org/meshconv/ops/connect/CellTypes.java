package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.Sizes;

/**
 * The type of each cell, and so the place of its nodes in the list of all. Cells of one type, as in
 * most large meshes, need no memory for either.
 */
final class CellTypes {
  private final TypeTables[] present;
  private final int count;

  /** Each cell's place in {@link #present}, without sign; empty if there is only one type. */
  private final byte[] places;

  /** Where each cell's nodes start, and where the last one's end; empty likewise. */
  private final int[] starts;

  /** The number of nodes of each cell, or 0 if there are several types. */
  private final int width;

  private CellTypes(TypeTables[] present, int count, byte[] places, int[] starts) {
    this.present = present;
    this.count = count;
    this.places = places;
    this.starts = starts;
    width = present.length == 1 ? present[0].nodeCount : 0;
  }

  /** Returns the types of the elements of a zone's highest dimension, in the given order. */
  static CellTypes of(UnstructuredZone zone, int[] elements) {
    List<TypeTables> present = new ArrayList<>();
    int[] placeOfBlock = new int[zone.blocks().size()];
    for (int index = 0; index < placeOfBlock.length; index++) {
      if (zone.blocks().get(index) instanceof ElementBlock block
          && block.dimension() == zone.dimension()) {
        TypeTables tables = TypeTables.of(block.type());
        if (!present.contains(tables)) {
          present.add(tables);
        }
        placeOfBlock[index] = present.indexOf(tables);
      }
    }
    byte[] places = new byte[present.size() == 1 ? 0 : elements.length];
    for (int cell = 0; cell < places.length; cell++) {
      places[cell] = (byte) placeOfBlock[zone.blockOf(elements[cell])];
    }
    return withStarts(present.toArray(new TypeTables[0]), elements.length, places);
  }

  private static CellTypes withStarts(TypeTables[] present, int count, byte[] places) {
    if (present.length == 1) {
      Sizes.array((long) count * present[0].nodeCount, "element nodes");
      return new CellTypes(present, count, places, new int[0]);
    }
    int[] starts = new int[count + 1];
    long total = 0;
    for (int cell = 0; cell < count; cell++) {
      total += present[places[cell] & 0xFF].nodeCount;
      starts[cell + 1] = (int) total;
    }
    Sizes.array(total, "element nodes");
    return new CellTypes(present, count, places, starts);
  }

  /** Returns the same shapes as complete types of one order. */
  CellTypes completedTo(int order) {
    TypeTables[] complete = new TypeTables[present.length];
    Arrays.setAll(
        complete, place -> TypeTables.of(ElementType.of(present[place].type.shape(), order)));
    return withStarts(complete, count, places);
  }

  int count() {
    return count;
  }

  List<TypeTables> present() {
    return List.of(present);
  }

  /** Returns the place of a cell's type among those that are {@link #present}. */
  int place(int cell) {
    return width > 0 ? 0 : places[cell] & 0xFF;
  }

  TypeTables tables(int cell) {
    return width > 0 ? present[0] : present[places[cell] & 0xFF];
  }

  /** Returns where a cell's nodes start; the cell count gives their end. */
  int start(int cell) {
    return width > 0 ? cell * width : starts[cell];
  }
}
