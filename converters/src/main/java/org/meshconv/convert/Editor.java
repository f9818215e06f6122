package org.meshconv.convert;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.meshconv.convert.pipeline.Edit;
import org.meshconv.convert.pipeline.Edits;
import org.meshconv.convert.pipeline.Layers;
import org.meshconv.convert.pipeline.Turn;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.BoundaryRule;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.edit.BoundaryEdits;
import org.meshconv.ops.edit.Merging;
import org.meshconv.ops.edit.MortarFit;
import org.meshconv.ops.fit.PlainMesh;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.preprocessor.curving.Deformation;
import org.meshconv.preprocessor.curving.NormalCurving;
import org.meshconv.preprocessor.curving.NormalFile;
import org.meshconv.preprocessor.curving.Normals;
import org.meshconv.preprocessor.curving.Projection;
import org.meshconv.preprocessor.curving.SubdividedCurving;
import org.meshconv.preprocessor.curving.VolumeCurving;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

/**
 * A mesh on its way through a chain of operations. Each returns a new editor, keeps boundaries and
 * periodicity, and refuses with a {@link MeshException} what it cannot do.
 *
 * <pre>{@code
 * Mesh result = converter.edit(mesh, report).scale(0.001).extrude(0.1, 1).refine(2).mesh();
 * }</pre>
 *
 * <p>The curving operations act on the boundaries whose {@link Condition.Code#curve()} is above 0.
 */
public final class Editor {
  /** Knows no normal, so that all are estimated from the mesh. */
  private static final Normals ESTIMATED = (index, position, rough, size) -> null;

  private final Mesh mesh;
  private final Context context;

  Editor(Mesh mesh, Context context) {
    this.mesh = mesh;
    this.context = context;
  }

  /** Returns the mesh as it is now. */
  public Mesh mesh() {
    return mesh;
  }

  /** Multiplies all coordinates by a factor other than 0. */
  public Editor scale(double factor) {
    return apply(Edits.SCALE, factor);
  }

  /** Moves the mesh by a vector in its own units. */
  public Editor shift(Vector by) {
    return apply(Edits.SHIFT, by);
  }

  /** Rotates the mesh about an axis through the origin, by the right-hand rule. */
  public Editor rotate(Vector axis, double degrees) {
    return apply(Edits.ROTATE, new Turn(axis, degrees, 1));
  }

  /**
   * Mirrors the mesh in the plane through the origin with a normal. Cells keep their handedness.
   */
  public Editor mirror(Vector normal) {
    return apply(Edits.MIRROR, normal);
  }

  /**
   * Sweeps a 2D mesh about an axis through the origin, in whose plane it lies. Short of 360
   * degrees, it adds the boundaries RevolveStart_BC and RevolveEnd_BC. For round elements, raise
   * the {@link #order} first.
   */
  public Editor revolve(Vector axis, double degrees, int layers) {
    return apply(Edits.REVOLVE, new Turn(axis, degrees, layers));
  }

  /** Adds another mesh's zones. Groups of one name become one. */
  public Editor merge(Mesh other) {
    return next(Merging.meshes(List.of(mesh, other), context.report()));
  }

  /**
   * Renames the boundaries that match a name with {@code *} and {@code ?}. Those of one name become
   * one.
   */
  public Editor rename(String pattern, String name) {
    return apply(Edits.RENAME, new Edits.Renaming(pattern, name));
  }

  /**
   * Gives a solver's code, and with it a curve index, to the boundaries that match a name.
   *
   * @throws BadInputException if none matches
   */
  public Editor boundary(String pattern, Condition.Code code) {
    BoundaryRule rule = ConnectOptions.BC.parse(pattern + "=" + code);
    Editor coded = apply(Edits.BOUNDARY_CODES, Options.NONE.with(ConnectOptions.BC, rule));
    if (BoundaryEdits.boundaryNames(coded.mesh).stream()
        .noneMatch(name -> Names.matches(pattern, name))) {
      throw new BadInputException(
          "'"
              + pattern
              + "' matches none of the boundaries, which are "
              + Phrases.list(BoundaryEdits.boundaryNames(mesh)));
    }
    return coded;
  }

  /**
   * Makes two boundaries periodic. The shift between them is found when the cells are connected.
   */
  public Editor periodic(String one, String other) {
    return apply(Edits.PERIODIC, one + ":" + other);
  }

  /** Raises or lowers all elements to one degree from 1 to 20, by interpolation. */
  public Editor order(int degree) {
    return apply(Edits.ORDER, degree);
  }

  /** Sweeps a 2D mesh along +z, and adds the boundaries LowerZ_BC and UpperZ_BC. */
  public Editor extrude(double length, int layers) {
    return apply(Edits.EXTRUDE, new Layers(0, length, layers));
  }

  /**
   * Keeps every so many grid lines of structured zones, and of those along z every {@code
   * stepZ}-th.
   */
  public Editor coarsen(int step, int stepZ) {
    return apply(Edits.COARSEN, new Edits.GridSteps(step, stepZ));
  }

  /** Makes one curved element of a degree from that many cells a side of structured zones. */
  public Editor agglomerate(int degree) {
    return apply(Edits.AGGLOMERATE, degree);
  }

  /** Cuts tetrahedra, prisms and hexahedra into hexahedra, and surfaces into quadrilaterals. */
  public Editor splitToHexahedra() {
    return apply(Edits.SPLIT_TO_HEXAHEDRA, true);
  }

  /** Cuts each hexahedron or quadrilateral into so many along each axis, from 1 to 100. */
  public Editor refine(int factor) {
    return apply(Edits.REFINE, factor);
  }

  /**
   * Turns each element's third local axis along +z.
   *
   * @throws BadInputException unless all cells are hexahedra or prisms with an axis near z
   */
  public Editor orientZ() {
    return apply(Edits.ORIENT_Z, true);
  }

  /**
   * Snaps an extruded mesh to upright columns of equal layers.
   *
   * @param start the lowest z of the result
   * @param length its extent along z, above 0
   * @param layers the number of cells in each column
   * @throws BadInputException if a column has another number of cells
   */
  public Editor correctZ(double start, double length, int layers) {
    return apply(Edits.CORRECT_Z, new Layers(start, length, layers));
  }

  /**
   * Makes the sides at the lowest and the highest z periodic.
   *
   * @throws BadInputException if they do not match, which {@link #correctZ} can mend
   */
  public Editor periodicZ() {
    return apply(Edits.PERIODIC_Z, true);
  }

  /**
   * Curves to a degree from normals that are estimated from the mesh, for each curve index apart.
   */
  public Editor curveFromNormals(int degree) {
    return curve(degree, Set.of(), ESTIMATED);
  }

  /**
   * Curves to a degree from a function for the normal on each curve index; others are estimated.
   */
  public Editor curveFromNormals(int degree, Map<Integer, UnaryOperator<Vector>> normals) {
    return curve(
        degree,
        normals.keySet(),
        (index, position, rough, size) ->
            normals.containsKey(index) ? normals.get(index).apply(position) : null);
  }

  /** Curves to a degree from one of HOPR's point-normal files. */
  public Editor curveFromNormals(int degree, Path pointNormalFile) {
    return curve(degree, Set.of(), NormalFile.of(pointNormalFile, 1));
  }

  /**
   * Curves to a degree from a surface mesh that cuts each edge into a multiple of that many pieces.
   */
  public Editor curveFromSubdivided(int degree, Mesh surface) {
    return next(SubdividedCurving.of(mesh, degree, surface, context));
  }

  /**
   * Curves to a degree by a function for each curve index that takes a position onto its surface.
   */
  public Editor project(int degree, Map<Integer, UnaryOperator<Vector>> surfaces) {
    return next(Projection.of(mesh, degree, surfaces, context));
  }

  /**
   * Bends the inside along with the curved boundaries, which keeps thin layers on them from
   * inverting. The boundaries keep their shape.
   *
   * @param kernel the radial basis function, by its number from 1 to 14 in HOPR; 2 suits most
   *     meshes
   * @param supportRadius how far it reaches; a few lengths of a side on the curved boundary
   */
  public Editor curveVolume(int kernel, double supportRadius) {
    return apply(Edits.RBF, VolumeCurving.everywhere(kernel, supportRadius));
  }

  /** Straightens all but the curved boundaries and so many layers of cells on them. */
  public Editor uncurve(int layers) {
    return apply(Edits.UNCURVE, layers);
  }

  /** Moves the mesh by any function of position, and fits small mortar sides to their big ones. */
  public Editor deform(UnaryOperator<Vector> map) {
    return next(Deformation.of(mesh, map, true, MortarFit.CELLS, context));
  }

  /**
   * Puts all zones into one unstructured zone whose cells share their nodes. Each boundary then
   * lists faces, and the only links are pairs of periodic patches.
   */
  public Editor join() {
    return next(PlainMesh.of(mesh, context).mesh());
  }

  /**
   * Replaces polygons and polyhedra by the standard shapes that they are. Others are refused,
   * unless {@link MeshConv#splitPolyhedra} is set.
   */
  public Editor standardShapes() {
    return next(Polyhedra.occurIn(mesh) ? StandardCells.of(mesh, context).mesh() : mesh);
  }

  private Editor curve(int degree, Set<Integer> indices, Normals normals) {
    return next(NormalCurving.of(mesh, degree, indices, normals, context));
  }

  private <T> Editor apply(Edit<T> edit, T argument) {
    return next(edit.action().apply(mesh, argument, context));
  }

  private Editor next(Mesh changed) {
    return new Editor(changed, context);
  }
}
