package org.meshconv.hopr;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5File;
import org.meshconv.hopr.common.ElemInfo;
import org.meshconv.hopr.common.SideInfo;
import org.meshconv.hopr.read.MainArrays;
import org.meshconv.hopr.read.StoredElements;
import org.meshconv.io.Interrupts;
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

  private RankSlice(
      Partition partition,
      int rank,
      int ngeo,
      Ints elemInfo,
      Ints sideInfo,
      Doubles nodeCoords,
      Ints globalNodeIds) {
    this.partition = partition;
    this.rank = rank;
    this.ngeo = ngeo;
    this.elemInfo = elemInfo;
    this.sideInfo = sideInfo;
    this.nodeCoords = nodeCoords;
    this.globalNodeIds = globalNodeIds;
  }

  /**
   * Reads the share of one rank, counted from 0, out of so many.
   *
   * @throws IOException if the file cannot be opened or read
   * @throws MeshException if the file is faulty
   * @throws IllegalArgumentException if there is no rank, or there are more ranks than elements
   * @throws IndexOutOfBoundsException unless the rank is from 0 to {@code ranks - 1}
   */
  public static RankSlice read(Path file, int rank, int ranks) throws IOException {
    return Interrupts.cancelling(
        () -> {
          try (Hdf5File opened = Hdf5File.open(file)) {
            return slice(MainArrays.of(opened), rank, ranks);
          } catch (MeshException e) {
            throw e.in(file);
          }
        });
  }

  private static RankSlice slice(MainArrays arrays, int rank, int ranks) {
    Partition partition = new Partition(arrays.elementCount(), ranks);
    Objects.checkIndex(rank, ranks);
    StoredElements own =
        StoredElements.read(arrays, partition.first(rank), partition.first(rank + 1));
    int last = own.count() - 1;
    long firstSide = own.sideStart(0);
    long sides = own.sideEnd(last) - firstSide;
    long firstNode = own.nodeStart(0);
    long nodes = own.nodeEnd(last) - firstNode;
    StoredArray ids = arrays.globalNodeIds();
    return new RankSlice(
        partition,
        rank,
        arrays.ngeo(),
        own.values(),
        Ints.adopt(
            arrays.sideInfo().slice(SideInfo.COLUMNS * firstSide, SideInfo.COLUMNS * sides).ints()),
        Doubles.adopt(arrays.nodeCoords().slice(3 * firstNode, 3 * nodes).doubles()),
        ids == null ? Ints.of() : Ints.adopt(ids.slice(firstNode, nodes).ints()));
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
    return elemInfo.size() / ElemInfo.COLUMNS;
  }

  /** Returns the elements' degree, from 1 to 20. */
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
