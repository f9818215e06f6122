package org.meshconv.gmsh.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.meshconv.gmsh.msh.ElementLabel;
import org.meshconv.gmsh.msh.ElementLabels;
import org.meshconv.gmsh.msh.Entity;
import org.meshconv.gmsh.msh.MshVersion;
import org.meshconv.model.Ints;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;

/**
 * Divides a zone's elements into classes whose members agree in dimension, label and groups. It
 * starts from the labels, and each selection splits the classes that it touches, in time
 * proportional to its own size. A class that was selected whole stays behind without elements.
 */
final class ElementClasses {
  /**
   * What the elements of one class have in common.
   *
   * @param dimension their dimension
   * @param label their label, as far as it bears on their entity; null if they are not from Gmsh
   * @param physicals the signed tags of the physical groups that they are written with
   */
  record Traits(int dimension, @Nullable ElementLabel label, List<Integer> physicals) {
    /** Returns the tags in the order that the source had, and any new ones behind. */
    Ints orderedPhysicals() {
      Ints stated = label == null ? Ints.of() : label.physicals();
      return Ints.adopt(
          IntStream.concat(
                  Arrays.stream(stated.toArray()).filter(physicals::contains),
                  physicals.stream().mapToInt(Integer::intValue))
              .distinct()
              .toArray());
    }
  }

  private final List<Traits> traits;
  private final int[] classOf;

  private ElementClasses(List<Traits> traits, int[] classOf) {
    this.traits = traits;
    this.classOf = classOf;
  }

  /** Returns a class for each label, and for each dimension of the elements without one. */
  static ElementClasses of(UnstructuredZone zone, ElementLabels labels, MshVersion version) {
    List<Traits> traits = new ArrayList<>();
    for (int dimension = 0; dimension < Entity.DIMENSIONS; dimension++) {
      traits.add(new Traits(dimension, null, List.of()));
    }
    Map<ElementLabel, Integer> classOfLabel = new HashMap<>();
    int[] classOfPlace = new int[labels.distinct().size()];
    for (int place = 0; place < classOfPlace.length; place++) {
      ElementLabel label = bearingOnEntity(labels.distinct().get(place), version);
      if (classOfLabel.putIfAbsent(label, traits.size()) == null) {
        traits.add(new Traits(label.dimension(), label, List.of()));
      }
      classOfPlace[place] = Objects.requireNonNull(classOfLabel.get(label));
    }
    int[] classOf = new int[(int) zone.elementCount()];
    for (int block = 0; block < zone.blocks().size(); block++) {
      Arrays.fill(
          classOf, zone.start(block), zone.start(block + 1), zone.blocks().get(block).dimension());
    }
    for (int element = 0; element < labels.places().size(); element++) {
      int place = labels.places().get(element);
      if (place != ElementLabels.NONE) {
        classOf[element] = classOfPlace[place];
      }
    }
    return new ElementClasses(traits, classOf);
  }

  /** Ghosts need no entities of their own, and in version 2 partitions need none either. */
  private static ElementLabel bearingOnEntity(ElementLabel label, MshVersion version) {
    if (version == MshVersion.V2 || label.partition() == ElementLabel.NO_PARTITION) {
      return new ElementLabel(
          label.dimension(), label.entity(), ElementLabel.NO_PART, label.physicals(), Ints.of());
    }
    return label.withFurtherTags(ElementLabel.partitionTags(label.partition(), Ints.of()));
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
   * @param physicalsOf gives the signed tags of the physical groups that a class's elements join
   */
  void split(List<Selection> parts, Function<Traits, List<Integer>> physicalsOf) {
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
                  : splitOff.computeIfAbsent(old, key -> addClass(traits.get(key), physicalsOf));
        }
        classOf[elements.get(at)] = lastNew;
      }
    }
  }

  private int addClass(Traits parent, Function<Traits, List<Integer>> physicalsOf) {
    List<Integer> physicals = new ArrayList<>(parent.physicals);
    physicals.addAll(physicalsOf.apply(parent));
    traits.add(new Traits(parent.dimension, parent.label, physicals));
    return traits.size() - 1;
  }
}
