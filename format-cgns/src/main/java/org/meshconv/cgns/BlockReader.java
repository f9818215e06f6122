package org.meshconv.cgns;

import java.io.IOException;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.meshconv.cgns.read.BaseReader;
import org.meshconv.cgns.read.CgnsReader;
import org.meshconv.cgns.tree.CgnsFile;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.io.Interrupts;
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

  /** The blocks' sizes and connections, without their coordinates. */
  private final Mesh skeleton;

  private final GlobalNodes numbering;

  private BlockReader(Path file, Options options, Mesh skeleton, GlobalNodes numbering) {
    this.file = file;
    this.options = options;
    this.skeleton = skeleton;
    this.numbering = numbering;
  }

  /**
   * Opens the base that {@link CgnsFormat#BASE} chooses.
   *
   * @throws MeshException if the file is faulty, or has an unstructured zone
   * @throws IOException if the file cannot be read
   */
  public static BlockReader open(Path file, Options options) throws IOException {
    Context context = new Context(options, new Report(), Progress.NONE, Set.of());
    Mesh skeleton =
        readBase(file, context, base -> BaseReader.readWithoutCoordinates(base, context));
    return new BlockReader(file, options, skeleton, GlobalNodes.of(skeleton));
  }

  /** Returns the blocks' names, in the order of their CGNS zone numbers. */
  public List<String> blocks() {
    return skeleton.zones().stream().map(Zone::name).toList();
  }

  /**
   * Reads a block, those that meet it at a face, an edge or a corner, and its periodic partners.
   * The mesh has these blocks in the order of {@link #blocks()}, with their fields, their
   * boundaries and the connections among them.
   *
   * @throws MeshException if there is no such block, or one of those read is faulty
   * @throws IOException if the file cannot be read
   */
  public Mesh readWithNeighbours(String block) throws IOException {
    int zone = place(block);
    BitSet wanted = numbering.touching(zone);
    for (Link link : skeleton.links()) {
      if (link instanceof Link.Blocks patch && (patch.zone() == zone || patch.donor() == zone)) {
        wanted.set(patch.zone());
        wanted.set(patch.donor());
      }
    }
    Set<String> names = Set.copyOf(wanted.stream().mapToObj(blocks()::get).toList());
    Context context = new Context(options, new Report(), Progress.NONE, Set.of(Feature.FIELDS));
    return readBase(file, context, base -> BaseReader.read(base, names::contains, context));
  }

  /** Returns the number of distinct nodes in the whole grid. */
  public long nodeCount() {
    return numbering.count();
  }

  /**
   * Returns a global number, from 0, for each of a block's nodes, with i running fastest. Nodes
   * that 1-to-1 connections join have the same number in all their blocks; periodic images do not.
   * The numbers of all blocks fill 0 to {@link #nodeCount()} - 1.
   *
   * @throws MeshException if there is no such block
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

  private static Mesh readBase(Path file, Context context, Function<TreeNode, Mesh> reading)
      throws IOException {
    return Interrupts.cancelling(
        () -> {
          try (CgnsFile opened = CgnsFile.open(file)) {
            return reading.apply(new CgnsReader(CgnsFormat.BASE).base(opened.root(), context));
          } catch (MeshException e) {
            throw e.in(file);
          }
        });
  }
}
