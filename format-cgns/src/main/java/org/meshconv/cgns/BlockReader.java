package org.meshconv.cgns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.meshconv.cgns.read.CgnsReader;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Zone;
import org.meshconv.ops.structured.GlobalNodes;
import org.meshconv.spi.Context;
import org.meshconv.spi.Feature;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;

/**
 * Reads a multi-block structured grid one block at a time, as the ranks of a parallel solver do.
 * Opening it reads only the blocks' sizes and connections. Several threads may use one reader.
 */
public final class BlockReader {
  private final Path file;
  private final Options options;
  private final Mesh skeleton;
  private final GlobalNodes numbering;

  private BlockReader(Path file, Options options) throws IOException {
    this.file = file;
    this.options = options;
    skeleton = read(zone -> true, false);
    numbering = GlobalNodes.of(skeleton);
  }

  /**
   * Opens the base that {@link CgnsFormat#BASE} chooses.
   *
   * @throws MeshException if the file is faulty, or has an unstructured zone
   */
  public static BlockReader open(Path file, Options options) throws IOException {
    return new BlockReader(file, options);
  }

  /** Returns the blocks' names, in the order of their CGNS zone numbers. */
  public List<String> blocks() {
    return skeleton.zones().stream().map(Zone::name).toList();
  }

  /**
   * Reads a block, those that meet it at a face, an edge or a corner, and its periodic partners.
   */
  public Mesh readWithNeighbours(String block) throws IOException {
    int zone = place(block);
    BitSet wanted = numbering.touching(zone);
    for (Link link : skeleton.links()) {
      if (link instanceof Link.Blocks patch && (patch.zone() == zone || patch.donor() == zone)) {
        wanted.set(patch.zone() + patch.donor() - zone);
      }
    }
    return read(Set.copyOf(wanted.stream().mapToObj(blocks()::get).toList())::contains, true);
  }

  /** Returns the number of distinct nodes in the whole grid. */
  public long nodeCount() {
    return numbering.count();
  }

  /**
   * Returns a global number, from 0, for each of a block's nodes, with i running fastest. Nodes
   * that 1-to-1 connections join have the same number in all their blocks; periodic images do not.
   */
  public long[] globalNodeNumbers(String block) {
    return numbering.of(place(block));
  }

  private int place(String block) {
    int place = blocks().indexOf(block);
    if (place < 0) {
      throw new BadInputException("has no block '" + block + "'").in(file);
    }
    return place;
  }

  private Mesh read(Predicate<String> wanted, boolean withPoints) throws IOException {
    Context context =
        new Context(
            options, new Report(), Progress.NONE, withPoints ? Set.of(Feature.FIELDS) : Set.of());
    try (CgnsFile opened = CgnsFile.open(file)) {
      return CgnsReader.read(
          new CgnsReader(CgnsFormat.BASE).base(opened.root(), context),
          wanted,
          withPoints,
          context);
    } catch (MeshException e) {
      throw e.in(file);
    }
  }
}
