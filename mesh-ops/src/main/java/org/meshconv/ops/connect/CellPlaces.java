package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Attachment;
import org.meshconv.model.Block;
import org.meshconv.model.Index;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.structured.Grids;
import org.meshconv.ops.support.Sizes;

/**
 * Where a mesh's cells count as lying when they are sorted and ranked: where they were before a
 * deformation, or at their indices in a block. Rows and layers are still straight there. It belongs
 * to the elements for which it was made, wherever their nodes move, and lapses with them.
 */
public final class CellPlaces implements Attachment {
  private final List<Block> blocks;
  private final Bounds bounds;

  /** By element: x, y and z of its centre, and its shortest edge. */
  private final double[] centres;

  private final double[] sizes;
  private final @Nullable Index grid;

  private CellPlaces(
      List<Block> blocks, Bounds bounds, double[] centres, double[] sizes, @Nullable Index grid) {
    this.blocks = blocks;
    this.bounds = bounds;
    this.centres = centres;
    this.sizes = sizes;
    this.grid = grid;
  }

  /** Returns the places that a mesh has been given, or else those where its cells are now. */
  public static CellPlaces kept(ConnectedMesh mesh) {
    return of(mesh.flat()).orElseGet(() -> present(mesh));
  }

  private static CellPlaces present(ConnectedMesh mesh) {
    Cells cells = mesh.cells();
    UnstructuredZone zone = mesh.flat().zone();
    double[] centres = new double[Sizes.array(3 * zone.elementCount(), "centres")];
    double[] sizes = new double[(int) zone.elementCount()];
    for (int cell = 0; cell < cells.count(); cell++) {
      cells.centre(cell).store(centres, cells.element(cell));
      sizes[cells.element(cell)] = CellMeasures.shortestEdge(cells, cell);
    }
    return new CellPlaces(zone.blocks(), Bounds.of(zone.points()), centres, sizes, null);
  }

  /** Returns the indices of a block that has so many cells, listed with i running fastest. */
  public static CellPlaces inBlock(FlatMesh flat, Index counts) {
    UnstructuredZone zone = flat.zone();
    Ints elements = Elements.ofDimension(zone, zone.dimension());
    double[] centres = new double[Sizes.array(3 * zone.elementCount(), "centres")];
    for (int cell = 0; cell < elements.size(); cell++) {
      Index at = Grids.place(counts, cell);
      new Vector(at.i() + 0.5, at.j() + 0.5, at.k() + 0.5).store(centres, elements.get(cell));
    }
    return ofIndices(zone, centres, counts);
  }

  /**
   * Returns the cells' {@link GridRanks} as their places.
   *
   * @param winding whether every other row, and every other layer, runs backwards
   */
  public static CellPlaces ranked(ConnectedMesh mesh, boolean winding) {
    Cells cells = mesh.cells();
    GridRanks grid = GridRanks.of(mesh);
    Index counts = Index.of(grid.counts());
    int[] ranks = grid.ranks();
    double[] centres = new double[Sizes.array(3 * mesh.flat().zone().elementCount(), "centres")];
    for (int cell = 0; cell < cells.count(); cell++) {
      int k = ranks[3 * cell + 2] - 1;
      int j = winding && k % 2 == 1 ? counts.j() - ranks[3 * cell + 1] : ranks[3 * cell + 1] - 1;
      int row = k * counts.j() + j;
      int i = winding && row % 2 == 1 ? counts.i() - ranks[3 * cell] : ranks[3 * cell] - 1;
      new Vector(i + 0.5, j + 0.5, k + 0.5).store(centres, cells.element(cell));
    }
    return ofIndices(mesh.flat().zone(), centres, counts);
  }

  private static CellPlaces ofIndices(UnstructuredZone zone, double[] centres, Index counts) {
    double[] sizes = new double[(int) zone.elementCount()];
    Arrays.fill(sizes, 1);
    Bounds bounds = new Bounds();
    bounds.add(Vector.ZERO);
    bounds.add(new Vector(counts.i(), counts.j(), counts.k()));
    return new CellPlaces(zone.blocks(), bounds, centres, sizes, counts);
  }

  /** Returns the places that a mesh has been given, if it still has their elements. */
  static Optional<CellPlaces> of(FlatMesh flat) {
    return flat.mesh().attachment(CellPlaces.class).filter(places -> places.fits(flat.zone()));
  }

  @SuppressWarnings("ReferenceEquality") // An edit that changes elements makes new blocks.
  private boolean fits(UnstructuredZone zone) {
    boolean same = zone.blocks().size() == blocks.size();
    for (int index = 0; same && index < blocks.size(); index++) {
      same = zone.blocks().get(index) == blocks.get(index);
    }
    return same;
  }

  /** Returns a mesh that has these places instead of any others. */
  public Mesh attachedTo(Mesh mesh) {
    List<Attachment> attachments = new ArrayList<>(mesh.attachments());
    attachments.removeIf(CellPlaces.class::isInstance);
    attachments.add(this);
    return new Mesh(mesh.zones(), mesh.groups(), mesh.links(), mesh.fields(), attachments);
  }

  Bounds bounds() {
    return bounds;
  }

  Vector centre(int element) {
    return Vector.at(centres, element);
  }

  double size(int element) {
    return sizes[element];
  }

  /** Returns the block's numbers of cells, if the places are indices. */
  Optional<Index> grid() {
    return Optional.ofNullable(grid);
  }

  @Override
  public String format() {
    return "hopr";
  }

  @Override
  public List<String> contents() {
    return List.of();
  }
}
