package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.PhysicalGroup;
import org.meshconv.gmsh.msh.SourceEntities;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;

/**
 * Divides a zone's elements into classes whose members agree in dimension, source entity and
 * groups. It starts from the blocks, and each selection splits the classes that it touches, in time
 * proportional to its own size. A class that was selected whole stays behind without elements.
 */
final class ElementClasses {
  /** The source entity of elements that did not come from Gmsh. */
  private static final int NO_ENTITY = 0;

  /** What the elements of one class have in common. */
  record Traits(int dimension, int sourceEntity, List<Integer> physicals) {}

  private final List<Traits> traits;
  private final int[] classOf;

  private ElementClasses(List<Traits> traits, int[] classOf) {
    this.traits = traits;
    this.classOf = classOf;
  }

  /** Returns one class for each dimension, and for each of the source's entities if it has any. */
  static ElementClasses ofBlocks(UnstructuredZone zone, @Nullable SourceEntities source) {
    List<Traits> traits = new ArrayList<>();
    int[] classOf = new int[(int) zone.elementCount()];
    Map<Long, Integer> classOfEntity = new HashMap<>();
    for (int block = 0; block < zone.blocks().size(); block++) {
      int dimension = zone.blocks().get(block).dimension();
      int entity = source == null ? NO_ENTITY : source.blockEntities().get(block);
      Integer number = classOfEntity.get(Entity.key(dimension, entity));
      if (number == null) {
        number = traits.size();
        classOfEntity.put(Entity.key(dimension, entity), number);
        traits.add(new Traits(dimension, entity, List.of()));
      }
      Arrays.fill(classOf, zone.start(block), zone.start(block + 1), number);
    }
    return new ElementClasses(traits, classOf);
  }

  /** Returns the traits of each class. */
  List<Traits> traits() {
    return traits;
  }

  /** Returns each element's class. No split may follow. */
  Ints classOfElements() {
    return Ints.adopt(classOf);
  }

  /**
   * Splits the selected elements off from their equals.
   *
   * @param physicalOf gives, for a dimension, the tag of the physical group that they join, or
   *     {@link PhysicalGroup#NO_TAG}
   */
  void split(List<Selection> parts, IntUnaryOperator physicalOf) {
    int firstNew = traits.size();
    Map<Integer, Integer> splitOff = new HashMap<>();
    // Neighbours in a list mostly share their class, which saves the look-up.
    int lastOld = -1;
    int lastNew = -1;
    for (Selection part : parts) {
      Ints elements = part instanceof Selection.Elements listed ? listed.elements() : Ints.of();
      for (int at = 0; at < elements.size(); at++) {
        int old = classOf[elements.get(at)];
        if (old != lastOld) {
          lastOld = old;
          lastNew =
              old >= firstNew
                  ? old
                  : splitOff.computeIfAbsent(old, key -> addClass(traits.get(key), physicalOf));
        }
        classOf[elements.get(at)] = lastNew;
      }
    }
  }

  private int addClass(Traits parent, IntUnaryOperator physicalOf) {
    List<Integer> physicals = new ArrayList<>(parent.physicals);
    int physical = physicalOf.applyAsInt(parent.dimension);
    if (physical != PhysicalGroup.NO_TAG) {
      physicals.add(physical);
    }
    traits.add(new Traits(parent.dimension, parent.sourceEntity, physicals));
    return traits.size() - 1;
  }
}
