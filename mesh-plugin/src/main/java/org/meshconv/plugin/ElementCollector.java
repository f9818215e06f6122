package org.meshconv.plugin;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntToLongFunction;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Ints;
import org.meshconv.model.NodeOrder;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Shape;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.polyhedra.FaceSigns;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/**
 * Makes an unstructured zone from elements of mixed types in any order. The zone has a block for
 * each type, and its numbering remembers the order in which the elements came.
 */
public final class ElementCollector {
  /**
   * The result.
   *
   * @param zone the zone
   * @param elements the zone's number of each element, in the order in which they came
   */
  public record Collected(UnstructuredZone zone, Ints elements) {}

  /** The elements of one type, and the place at which each came. */
  private static final class OfType {
    final ElementType type;
    final IntList nodes = new IntList();
    final IntList places = new IntList();

    OfType(ElementType type) {
      this.type = type;
    }
  }

  private final Map<ElementType, OfType> types = new LinkedHashMap<>();
  private final LoosePolyhedra loose = new LoosePolyhedra();
  private @Nullable OfType last;
  private int count;

  /** Starts without elements. */
  public ElementCollector() {}

  /** Adds an element from the first nodes of an array, and returns how many came before it. */
  public int add(NodeOrder order, int[] nodes) {
    if (last == null || !last.type.equals(order.type())) {
      last = types.computeIfAbsent(order.type(), OfType::new);
    }
    int start = last.nodes.size();
    int width = order.type().nodeCount();
    last.nodes.addAll(nodes, 0, width);
    for (int node = 0; node < width; node++) {
      last.nodes.set(start + order.modelNode(node), nodes[node]);
    }
    last.places.add(count);
    return count++;
  }

  /** Adds a polygon by its corners, and returns how many elements came before it. */
  public int addPolygon(int[] corners) {
    loose.addPolygon(corners, count);
    return count++;
  }

  /**
   * Adds a polyhedron by the corners of its faces, which may wind either way, and returns how many
   * elements came before it. Faces with the same corners become one element.
   */
  public int addPolyhedron(int[][] faces) {
    loose.addPolyhedron(faces, count);
    return count++;
  }

  /**
   * Returns the zone; this can be called once. Formats disagree on a prism's handedness, so all
   * prisms are mirrored if most are left-handed.
   *
   * @param numberOf the file's own number of each element, by the order in which they came
   * @throws BadInputException if an element names a node that does not exist
   */
  public Collected build(String name, Points points, IntToLongFunction numberOf, Context context) {
    List<Block> blocks = new ArrayList<>();
    int[] elements = new int[count];
    int next = loose.addTo(blocks, elements, numberOf);
    List<OfType> sorted = new ArrayList<>(types.values());
    sorted.sort(Comparator.comparingInt(own -> -own.type.shape().dimension()));
    for (OfType own : sorted) {
      long[] numbers = new long[own.places.size()];
      for (int at = 0; at < numbers.length; at++) {
        numbers[at] = numberOf.applyAsLong(own.places.get(at));
        elements[own.places.get(at)] = next++;
      }
      blocks.add(new ElementBlock("", own.type, own.nodes.drain(), Numbering.adopt(numbers)));
    }
    UnstructuredZone zone = withRightHandedPrisms(new UnstructuredZone(name, points, blocks));
    if (loose.hasPolyhedra()) {
      // No sign was stated, so taking them from the geometry is nothing to report.
      zone = FaceSigns.oriented(zone, context.with(context.options(), new Report()));
    }
    return new Collected(zone, Ints.adopt(elements));
  }

  private static UnstructuredZone withRightHandedPrisms(UnstructuredZone zone) {
    List<Block> blocks = new ArrayList<>(zone.blocks());
    boolean changed = false;
    for (int index = 0; index < blocks.size(); index++) {
      if (blocks.get(index) instanceof ElementBlock block
          && block.type().shape() == Shape.PRISM
          && isMostlyLeftHanded(block, zone.points())) {
        int[] mirrored = block.type().mirrored();
        Ints nodes =
            Ints.range(0, block.nodes().size())
                .map(at -> block.node(at / mirrored.length, mirrored[at % mirrored.length]));
        blocks.set(index, new ElementBlock(block.name(), block.type(), nodes, block.numbering()));
        changed = true;
      }
    }
    return changed ? new UnstructuredZone(zone.name(), zone.points(), blocks) : zone;
  }

  /** Judges by a sample of about a hundred. */
  private static boolean isMostlyLeftHanded(ElementBlock prisms, Points points) {
    int balance = 0;
    for (int prism = 0; prism < prisms.size(); prism += 1 + prisms.size() / 100) {
      int[][] rings = Shape.PRISM.sides();
      for (int[] ring : rings) {
        for (int at = 0; at < ring.length; at++) {
          ring[at] = prisms.corner(prism, ring[at]);
        }
      }
      balance += Polyhedra.volume(points, rings) < 0 ? 1 : -1;
    }
    return balance > 0;
  }
}
