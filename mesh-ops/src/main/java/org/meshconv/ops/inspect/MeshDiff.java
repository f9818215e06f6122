package org.meshconv.ops.inspect;

import java.util.List;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Context;

/**
 * How two meshes differ, whatever their formats, numbering and local axes. The first is called A,
 * and the second B.
 *
 * @param differences what makes them different meshes; nothing if they are the same
 * @param remarks what differs without making them different meshes
 */
public record MeshDiff(List<String> differences, List<String> remarks) {
  /** Copies the lists. */
  public MeshDiff {
    differences = List.copyOf(differences);
    remarks = List.copyOf(remarks);
  }

  /** Compares the cells, boundaries, groups and periodicity of two meshes, but not their fields. */
  public static MeshDiff compare(Mesh first, Mesh second, Context context) {
    return MeshComparison.run(first, second, context);
  }
}
