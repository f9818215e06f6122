package org.meshconv.cgns.tree;

import java.util.List;

/**
 * All that is to be written into one file.
 *
 * @param root the root, whose large arrays are only reserved
 * @param jobs what fills those arrays once the file is laid out. The jobs may run at the same time,
 *     and write the same again when they run a second time.
 */
public record NewTree(NewNode root, List<Runnable> jobs) {
  public NewTree {
    jobs = List.copyOf(jobs);
  }
}
