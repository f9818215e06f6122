package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;

/** Gives the sides that groups and links name elements of their own, for formats that need them. */
public final class FaceElements {
  private final UnstructuredZone zone;
  private final Map<ElementType, IntList> nodes = new LinkedHashMap<>();
  private final Map<ElementType, Integer> starts = new HashMap<>();

  /** For each element and side, its place among the new faces of its type. */
  private final TupleIndex sides = new TupleIndex(2);

  private final IntList places = new IntList();

  private FaceElements(UnstructuredZone zone) {
    this.zone = zone;
  }

  /** Returns the mesh without selections of sides in its unstructured zones. */
  public static Mesh of(Mesh mesh) {
    Map<Integer, FaceElements> makers = new TreeMap<>();
    Selections.each(
        mesh,
        part -> {
          if (part instanceof Selection.Sides listed
              && mesh.zones().get(part.zone()) instanceof UnstructuredZone zone) {
            makers.computeIfAbsent(part.zone(), unused -> new FaceElements(zone)).add(listed);
          }
        });
    if (makers.isEmpty()) {
      return mesh;
    }
    List<Zone> zones = new ArrayList<>(mesh.zones());
    makers.forEach((index, maker) -> zones.set(index, maker.extended()));
    List<Field> fields = new ArrayList<>();
    for (Field field : mesh.fields()) {
      int count = (int) zones.get(field.zone()).elementCount();
      long oldCount = mesh.zones().get(field.zone()).elementCount();
      if (field.location() == Field.Location.NODE) {
        fields.add(field);
      } else {
        fields.add(
            Selections.resampled(field, count, element -> element < oldCount ? element : -1));
      }
    }
    return Selections.mapped(
        mesh,
        zones,
        fields,
        part -> {
          FaceElements maker = makers.get(part.zone());
          return maker != null && part instanceof Selection.Sides listed
              ? maker.elements(listed)
              : part;
        });
  }

  private ElementBlock block(int element) {
    return (ElementBlock) zone.blocks().get(zone.blockOf(element));
  }

  private ElementType type(int element, int side) {
    return block(element).type().partType(TypeTables.of(block(element).type()).sides[side].length);
  }

  private void add(Selection.Sides listed) {
    for (int at = 0; at < listed.elements().size(); at++) {
      int element = listed.elements().get(at);
      int side = listed.sides().get(at);
      if (sides.add(new int[] {element, side}) == places.size()) {
        ElementBlock block = block(element);
        int[] local = TypeTables.of(block.type()).sideNodes(side, 0, 1);
        IntList list = nodes.computeIfAbsent(type(element, side), unused -> new IntList());
        places.add(list.size() / local.length);
        for (int node : local) {
          list.add(block.node(element - zone.start(zone.blockOf(element)), node));
        }
      }
    }
  }

  private UnstructuredZone extended() {
    List<Block> blocks = new ArrayList<>(zone.blocks());
    int next = (int) zone.elementCount();
    for (Map.Entry<ElementType, IntList> entry : nodes.entrySet()) {
      starts.put(entry.getKey(), next);
      blocks.add(
          new ElementBlock(
              "", entry.getKey(), entry.getValue().drain(), Numbering.from(next + 1L)));
      next += blocks.get(blocks.size() - 1).size();
    }
    return new UnstructuredZone(zone.name(), zone.points(), blocks);
  }

  private Selection elements(Selection.Sides listed) {
    int[] elements = new int[listed.elements().size()];
    Arrays.setAll(
        elements,
        at -> {
          int[] key = {listed.elements().get(at), listed.sides().get(at)};
          return Objects.requireNonNull(starts.get(type(key[0], key[1])))
              + places.get(sides.find(key));
        });
    return new Selection.Elements(listed.zone(), Ints.adopt(elements));
  }
}
