package org.meshconv.amelet.common;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;

/**
 * The /mesh category as it awaits writing. One thread builds it. After that it is only read, since
 * each file gets a copy, and so any number of threads may write it.
 */
public final class MeshTree {
  private final NewObject category = NewObject.root().group(Chapter.CATEGORY);
  private final List<Coordinates> coordinates = new ArrayList<>();

  /** Returns the group /mesh. */
  public NewObject category() {
    return category;
  }

  /**
   * Adds a dataset of positions, and takes over the values.
   *
   * @param parent a group in this tree
   * @param path the dataset's path in the file, which ends in its name
   */
  public NewObject addCoordinates(NewObject parent, String path, double[] values, long... shape) {
    String name = path.substring(path.lastIndexOf('/') + 1);
    NewObject dataset = parent.dataset(name, new ReservedArray(ValueType.FLOAT64, shape));
    coordinates.add(new Coordinates(dataset, path, values, shape.clone()));
    return dataset;
  }

  /** Returns the datasets of positions, in the order in which they were added. */
  public List<Coordinates> coordinates() {
    return Collections.unmodifiableList(coordinates);
  }

  /** Returns the positions that a dataset of this tree stands for. */
  public Coordinates coordinatesOf(NewObject dataset) {
    return coordinates.stream()
        .filter(each -> each.dataset().equals(dataset))
        .findFirst()
        .orElseThrow();
  }

  /**
   * Adds a copy of the category to a file's root, and returns the jobs that write the positions
   * once the file is laid out.
   */
  public List<Runnable> copyTo(NewObject root, ValueType coordinateType) {
    IdentityHashMap<NewObject, ReservedArray> arrays = new IdentityHashMap<>();
    List<Runnable> jobs = new ArrayList<>();
    for (Coordinates positions : coordinates) {
      ReservedArray array = positions.newArray(coordinateType);
      arrays.put(positions.dataset(), array);
      jobs.add(() -> array.write(0, positions.values(), positions.values().length));
    }
    root.addCopy(category, dataset -> Objects.requireNonNull(arrays.get(dataset)));
    return jobs;
  }
}
