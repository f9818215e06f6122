package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.UnaryOperator;
import org.meshconv.model.Attachment;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;

/**
 * Takes a {@link Traced} attachment through an operation that makes one zone of new elements. Each
 * element gets its own number as a field for that time, so the operation need not know of it.
 */
public final class Lineage {
  /** No reader gives a name with a control character. */
  private static final String FIELD = "\0parent";

  /** A Cartesian grid may have more cells than memory holds. No operation will cut those. */
  private static final long MOST_ELEMENTS = 1L << 28;

  private Lineage() {}

  /** Returns an operation's result, with the first traced attachment brought up to date. */
  public static Mesh through(Mesh mesh, UnaryOperator<Mesh> operation) {
    Traced traced = mesh.attachment(Traced.class).orElse(null);
    if (traced == null || !canTrace(traced.tracedZones(), mesh)) {
      return operation.apply(mesh);
    }
    List<Field> fields = new ArrayList<>(mesh.fields());
    long count = 0;
    for (Zone zone : traced.tracedZones()) {
      double first = (double) count;
      double[] numbers = new double[(int) zone.elementCount()];
      Arrays.setAll(numbers, element -> first + element);
      fields.add(
          new Field(
              FIELD,
              mesh.zones().indexOf(zone),
              Field.Location.ELEMENT,
              1,
              Doubles.adopt(numbers)));
      count += numbers.length;
    }
    return withHeir(operation.apply(mesh.withFields(fields)));
  }

  private static boolean canTrace(List<Zone> zones, Mesh mesh) {
    return mesh.zones().containsAll(zones)
        && zones.stream().mapToDouble(zone -> (double) zone.elementCount()).sum() <= MOST_ELEMENTS;
  }

  private static Mesh withHeir(Mesh result) {
    List<Field> fields = new ArrayList<>();
    Field parents = null;
    for (Field field : result.fields()) {
      if (field.name().equals(FIELD)) {
        parents = field;
      } else {
        fields.add(field);
      }
    }
    List<Attachment> attachments = new ArrayList<>(result.attachments());
    Traced traced = result.attachment(Traced.class).orElse(null);
    if (parents != null
        && traced != null
        && result.zones().size() == 1
        && result.zones().get(0) instanceof UnstructuredZone zone
        && !traced.tracedZones().equals(List.of(zone))) {
      attachments.set(
          attachments.indexOf(traced), traced.inherited(zone, numbers(parents.values())));
    }
    return new Mesh(result.zones(), result.groups(), result.links(), fields, attachments);
  }

  private static Ints numbers(Doubles values) {
    int[] numbers = new int[values.size()];
    Arrays.setAll(numbers, at -> Double.isNaN(values.get(at)) ? -1 : (int) values.get(at));
    return Ints.adopt(numbers);
  }
}
