package org.meshconv.cgns.tree;

import java.util.ArrayList;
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

  /** Returns a tree with the jobs of its nodes, after some others. */
  public static NewTree of(NewNode root, List<Runnable> others) {
    List<Runnable> jobs = new ArrayList<>(others);
    List<Runnable> pieces = new ArrayList<>();
    collect(root, jobs, pieces);
    jobs.addAll(pieces);
    return new NewTree(root, jobs);
  }

  /** A job that is more than a copy cannot be cut into pieces, so those start first. */
  private static void collect(NewNode node, List<Runnable> whole, List<Runnable> pieces) {
    boolean isCopy = node.values() != null && !node.label.equals("Elements_t");
    (isCopy ? pieces : whole).addAll(node.jobs);
    for (NewNode child : node.children) {
      collect(child, whole, pieces);
    }
  }
}
