package org.meshconv.hopr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.model.Doubles;
import org.meshconv.model.Ints;
import org.meshconv.model.MeshException;

/**
 * One rank's share of a HOPR file, read as the solvers do: only that rank's rows are touched.
 *
 * <p>The tables hold the file's own values, so element numbers in them count from 1, and offsets
 * refer to the whole file.
 */
public final class RankSlice {
  private final Partition partition;
  private final int rank;
  private final int ngeo;
  private final Ints elemInfo;
  private final Ints sideInfo;
  private final Doubles nodeCoords;
  private final Ints globalNodeIds;

  private RankSlice(StoredMesh stored, int rank, int ranks) {
    partition = new Partition(stored.count, ranks);
    this.rank = Objects.checkIndex(rank, ranks);
    ngeo = stored.order;
    int[] rows = stored.elementRows(partition.first(rank), partition.first(rank + 1));
    long sides = (long) rows[rows.length - 3] - rows[2];
    long nodes = (long) rows[rows.length - 1] - rows[4];
    elemInfo = Ints.adopt(rows);
    sideInfo =
        Ints.adopt(
            stored.sides.slice((long) SideRows.COLUMNS * rows[2], SideRows.COLUMNS * sides).ints());
    nodeCoords = Doubles.adopt(stored.coordinates.slice(3L * rows[4], 3 * nodes).doubles());
    globalNodeIds =
        stored.nodeIds == null
            ? Ints.of()
            : Ints.adopt(stored.nodeIds.slice(rows[4], nodes).ints());
  }

  /**
   * Reads the share of one rank, counted from 0, out of so many.
   *
   * @throws MeshException if the file is faulty
   * @throws IllegalArgumentException if there are more ranks than elements
   */
  public static RankSlice read(Path file, int rank, int ranks) throws IOException {
    try (Hdf5File opened = Hdf5File.open(file)) {
      return new RankSlice(new StoredMesh(opened), rank, ranks);
    } catch (MeshException e) {
      throw e.in(file);
    }
  }

  /** Returns the decomposition, which also tells the rank of any neighbour. */
  public Partition partition() {
    return partition;
  }

  /** Returns this rank's first element, counted from 0. */
  public int firstElement() {
    return partition.first(rank);
  }

  /** Returns the number of this rank's elements. */
  public int size() {
    return elemInfo.size() / ElementRows.COLUMNS;
  }

  /** Returns the elements' degree. */
  public int ngeo() {
    return ngeo;
  }

  /** Returns this rank's rows of ElemInfo, six values each. */
  public Ints elemInfo() {
    return elemInfo;
  }

  /** Returns this rank's rows of SideInfo, five values each. */
  public Ints sideInfo() {
    return sideInfo;
  }

  /** Returns this rank's rows of NodeCoords, three values each. */
  public Doubles nodeCoords() {
    return nodeCoords;
  }

  /** Returns this rank's rows of GlobalNodeIDs; empty if the file has none. */
  public Ints globalNodeIds() {
    return globalNodeIds;
  }
}
