package org.meshconv.ops.flat;

import java.util.Arrays;
import org.meshconv.model.Mesh;
import org.meshconv.model.Zone;
import org.meshconv.ops.support.Sizes;

/** Where each zone's nodes and elements start in the {@link FlatMesh} of a mesh. */
public final class ZoneStarts {
  private final int[] nodes;
  private final int[] elements;

  private ZoneStarts(int[] nodes, int[] elements) {
    this.nodes = nodes;
    this.elements = elements;
  }

  /** Adds up the zones' sizes. A mesh that is too large for one zone is refused. */
  public static ZoneStarts of(Mesh mesh) {
    int[] nodes = new int[mesh.zones().size() + 1];
    int[] elements = new int[nodes.length];
    for (int index = 0; index < mesh.zones().size(); index++) {
      Zone zone = mesh.zones().get(index);
      nodes[index + 1] = Sizes.array(3 * (nodes[index] + zone.nodeCount()), "coordinates") / 3;
      elements[index + 1] = Sizes.array(elements[index] + zone.elementCount(), "elements");
    }
    return new ZoneStarts(nodes, elements);
  }

  /** Returns a zone's first node; the number of zones gives the number of all nodes. */
  public int firstNode(int zone) {
    return nodes[zone];
  }

  /** Returns a zone's first element; the number of zones gives the number of all elements. */
  public int firstElement(int zone) {
    return elements[zone];
  }

  /** Returns the zone that an element came from. Faces that were made from boxes have none. */
  public int zoneOfElement(int element) {
    int found = Arrays.binarySearch(elements, element);
    int zone = found >= 0 ? found : -found - 2;
    // Zones without elements start where the next one does.
    while (elements[zone + 1] == element) {
      zone++;
    }
    return zone;
  }
}
