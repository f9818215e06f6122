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

/**
 * Takes a {@link Traced} attachment through an operation that makes new elements. Each element gets
 * its own number as a field for that time, so the operation need not know of it.
 */
public final class Lineage {
  /** No reader gives a name with a control character. */
  private static final String FIELD = "\0parent";

  private Lineage() {}

  /** Returns an operation's result, with the first traced attachment brought up to date. */
  public static Mesh through(Mesh mesh, UnaryOperator<Mesh> operation) {
    Traced traced = mesh.attachment(Traced.class).orElse(null);
    int zone = traced == null ? -1 : mesh.zones().indexOf(traced.zone());
    if (traced == null || zone < 0) {
      return operation.apply(mesh);
    }
    double[] numbers = new double[(int) traced.zone().elementCount()];
    Arrays.setAll(numbers, element -> element);
    List<Field> fields = new ArrayList<>(mesh.fields());
    fields.add(new Field(FIELD, zone, Field.Location.ELEMENT, 1, Doubles.adopt(numbers)));
    return withHeir(traced, operation.apply(mesh.withFields(fields)));
  }

  private static Mesh withHeir(Traced traced, Mesh result) {
    List<Field> fields = new ArrayList<>();
    List<Attachment> attachments = new ArrayList<>(result.attachments());
    int place = attachments.indexOf(result.attachment(Traced.class).orElse(traced));
    for (Field field : result.fields()) {
      if (!field.name().equals(FIELD)) {
        fields.add(field);
      } else if (place >= 0
          && result.zones().get(field.zone()) instanceof UnstructuredZone zone
          && !zone.equals(traced.zone())) {
        Doubles values = field.values();
        int[] parents = new int[values.size()];
        Arrays.setAll(parents, at -> Double.isNaN(values.get(at)) ? -1 : (int) values.get(at));
        attachments.set(place, traced.inherited(zone, Ints.adopt(parents)));
      }
    }
    return new Mesh(result.zones(), result.groups(), result.links(), fields, attachments);
  }
}
