package org.meshconv.ops.flat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Points;
import org.meshconv.model.Vector;
import org.meshconv.ops.support.Sizes;

/** A flat mesh's positions and node fields side by side, so that new nodes get both at once. */
public final class NodeValues {
  private final List<Field> fields;
  private final int width;
  private double[] values;
  private int count;

  private NodeValues(List<Field> fields, int width, double[] values) {
    this.fields = fields;
    this.width = width;
    this.values = values;
    count = values.length / width;
  }

  /** Returns a copy of a mesh's positions and node fields. */
  public static NodeValues of(FlatMesh flat) {
    Points points = flat.zone().points();
    List<Field> fields = new ArrayList<>();
    int width = 3;
    for (Field field : flat.fields()) {
      if (field.location() == Field.Location.NODE) {
        fields.add(field);
        width += field.components();
      }
    }
    int count = points.size();
    double[] values = new double[Sizes.array((long) count * width, "node values")];
    for (int node = 0; node < count; node++) {
      int at = node * width;
      for (int axis = 0; axis < 3; axis++) {
        values[at++] = points.get(node, axis);
      }
      for (Field field : fields) {
        for (int part = 0; part < field.components(); part++) {
          values[at++] = field.values().get(node * field.components() + part);
        }
      }
    }
    return new NodeValues(fields, width, values);
  }

  /** Returns the number of values of each node; the first three are its position. */
  public int width() {
    return width;
  }

  public int count() {
    return count;
  }

  /** Returns the values of each node in turn, without a copy if none were added. */
  public double[] values() {
    return values.length == count * width ? values : Arrays.copyOf(values, count * width);
  }

  /** Takes over an array like that of {@link #values()}. */
  public void replace(double[] newValues) {
    values = newValues;
    count = newValues.length / width;
  }

  public Vector point(int node) {
    return new Vector(values[node * width], values[node * width + 1], values[node * width + 2]);
  }

  public void move(int node, Vector position) {
    for (int axis = 0; axis < 3; axis++) {
      values[node * width + axis] = position.get(axis);
    }
  }

  /** Adds a node with the mean of some others, and returns its number. */
  public int addMean(int[] nodes) {
    makeRoom();
    for (int part = 0; part < width; part++) {
      double base = values[nodes[0] * width + part];
      double sum = 0;
      for (int node : nodes) {
        sum += values[node * width + part] - base;
      }
      values[count * width + part] = base + sum / nodes.length;
    }
    return count++;
  }

  private void makeRoom() {
    int end = Sizes.array((count + 1L) * width, "node values");
    if (end > values.length) {
      values = Arrays.copyOf(values, (int) Math.min(Sizes.MAX_ARRAY, 2L * end));
    }
  }

  /** Keeps only the listed nodes, in that order. */
  public void select(int[] nodes) {
    double[] kept = new double[Sizes.array((long) nodes.length * width, "node values")];
    for (int node = 0; node < nodes.length; node++) {
      System.arraycopy(values, nodes[node] * width, kept, node * width, width);
    }
    replace(kept);
  }

  /** Returns the positions. These values must not be changed afterwards. */
  public Points points() {
    return Points.adopt(width == 3 ? values() : columns(0, 3));
  }

  /** Returns the node fields, with a value for every node that there is now. */
  public List<Field> fields() {
    List<Field> result = new ArrayList<>();
    int column = 3;
    for (Field field : fields) {
      result.add(
          new Field(
              field.name(),
              0,
              field.location(),
              field.components(),
              Doubles.adopt(columns(column, field.components()))));
      column += field.components();
    }
    return result;
  }

  /** Returns the node fields, and a mesh's element fields as they are. */
  public List<Field> withElementFields(FlatMesh mesh) {
    List<Field> all = fields();
    mesh.fields().stream()
        .filter(field -> field.location() == Field.Location.ELEMENT)
        .forEach(all::add);
    return all;
  }

  private double[] columns(int first, int number) {
    double[] columns = new double[count * number];
    for (int node = 0; node < count; node++) {
      System.arraycopy(values, node * width + first, columns, node * number, number);
    }
    return columns;
  }
}
