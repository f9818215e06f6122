package org.meshconv.hopr;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import org.meshconv.hdf5.ReservedArray;
import org.meshconv.hdf5.ValueType;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Phrases;
import org.meshconv.model.TargetLimitException;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.SharedParts;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.Sizes;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.Workers;

/**
 * The edge or the vertex arrays of HOPR's FEM connectivity. The first user of each is its master.
 */
final class FemArrays {
  private final int[] starts;

  /** For each use by an element: the identifier from 1, negative if it runs against the master. */
  private final int[] ids;

  private final int[] owners;
  private final int unique;

  private FemArrays(Cells cells, IntUnaryOperator countOf, IntBinaryOperator keyOf) {
    starts = new int[cells.count() + 1];
    for (int cell = 0; cell < cells.count(); cell++) {
      starts[cell + 1] = Sizes.array((long) starts[cell] + countOf.applyAsInt(cell), "edges");
    }
    ids = new int[starts[cells.count()]];
    owners = new int[ids.length];
    TupleIndex known = new TupleIndex(1);
    IntList masters = new IntList();
    for (int cell = 0; cell < cells.count(); cell++) {
      for (int use = starts[cell]; use < starts[cell + 1]; use++) {
        int key = keyOf.applyAsInt(cell, use - starts[cell]);
        int id = known.add(new int[] {key / 2});
        if (id == masters.size()) {
          masters.add(key);
        }
        ids[use] = key == masters.get(id) ? id + 1 : -id - 1;
        owners[use] = cell;
      }
    }
    unique = masters.size();
  }

  static void addTo(NewObject root, ConnectedMesh connected, List<Runnable> jobs) {
    if (!connected.sides().mortars().isEmpty()) {
      throw new TargetLimitException(
          "the FEM arrays cannot describe hanging nodes, and the mesh has "
              + Phrases.count(connected.sides().mortars().size(), "mortar"));
    }
    Cells cells = connected.cells();
    SharedParts parts = SharedParts.of(connected);
    FemArrays edges = new FemArrays(cells, cell -> cells.layout(cell).edges.length, parts::edge);
    FemArrays vertices =
        new FemArrays(cells, cell -> cells.layout(cell).corners.length, parts::vertex);
    // HOPR counts periodic images once here too, although its guide says otherwise.
    root.attribute("nEdges", edges.ids.length)
        .attribute("nUniqueEdges", edges.unique)
        .attribute("nFEMEdges", edges.unique);
    root.attribute("nVertices", vertices.ids.length).attribute("nFEMVertices", vertices.unique);
    ReservedArray ranges =
        ElementRows.reserve(root, "FEMElemInfo", ValueType.INT32, cells.count(), 4);
    jobs.add(
        () -> {
          int[] rows = new int[Sizes.array(4L * cells.count(), "FEM rows")];
          Arrays.setAll(rows, at -> (at % 4 < 2 ? edges : vertices).starts[at / 4 + at % 2]);
          ranges.write(0, rows, rows.length);
        });
    edges.plan(root, "Edge", jobs);
    vertices.plan(root, "Vertex", jobs);
  }

  private void plan(NewObject root, String kind, List<Runnable> jobs) {
    int[] firstUser = new int[unique + 2];
    for (int id : ids) {
      firstUser[Math.abs(id) + 1]++;
    }
    long connections = 0;
    for (int id = 1; id <= unique; id++) {
      connections += (long) firstUser[id + 1] * (firstUser[id + 1] - 1);
      firstUser[id + 1] += firstUser[id];
    }
    root.attribute("nFEM" + kind + "Connections", Sizes.array(connections, "FEM connections"));
    ReservedArray info = ElementRows.reserve(root, kind + "Info", ValueType.INT32, ids.length, 3);
    ReservedArray links =
        ElementRows.reserve(root, kind + "ConnectInfo", ValueType.INT32, connections, 2);
    jobs.add(() -> fill(firstUser, info, links));
  }

  private void fill(int[] firstUser, ReservedArray info, ReservedArray links) {
    int[] users = new int[ids.length];
    int[] next = firstUser.clone();
    for (int use = 0; use < ids.length; use++) {
      users[next[Math.abs(ids[use])]++] = use;
    }
    int written = 0;
    for (int from = 0; from < ids.length; from += Workers.GRAIN) {
      IntList rows = new IntList();
      IntList others = new IntList();
      for (int use = from; use < Math.min(ids.length, from + Workers.GRAIN); use++) {
        int id = Math.abs(ids[use]);
        rows.add(ids[use]);
        rows.add(written + others.size() / 2);
        for (int at = firstUser[id]; at < firstUser[id + 1]; at++) {
          int other = users[at];
          if (other != use) {
            others.add((owners[other] + 1) * (at == firstUser[id] ? 1 : -1));
            others.add((other - starts[owners[other]] + 1) * Integer.signum(ids[other]));
          }
        }
        rows.add(written + others.size() / 2);
      }
      info.write(3L * from, rows.toArray(), rows.size());
      links.write(2L * written, others.toArray(), others.size());
      written += others.size() / 2;
    }
  }
}
