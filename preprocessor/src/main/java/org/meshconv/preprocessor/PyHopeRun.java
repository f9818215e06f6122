package org.meshconv.preprocessor;

import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.meshconv.model.ElementType;
import org.meshconv.model.Mesh;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.CellPlaces;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.edit.MovingMesh;
import org.meshconv.ops.edit.OrderChange;
import org.meshconv.ops.edit.PyramidSplit;
import org.meshconv.ops.edit.Subdivision;
import org.meshconv.ops.edit.UniformMesh;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.spi.Context;
import org.meshconv.spi.Options;

/** Takes the steps of a parameter file in PyHOPE's dialect. */
final class PyHopeRun {
  private final ParameterFile file;
  private final ParameterRun.Inputs inputs;
  private final Context context;

  PyHopeRun(ParameterFile file, ParameterRun.Inputs inputs, Context context) {
    this.file = file;
    this.inputs = inputs;
    this.context = context;
  }

  ParameterRun.Result run(String project) {
    String format = file.take("OutputFormat", "hdf5").choice("hdf5", "vtk", "gmsh", "0", "1", "2");
    String ending =
        switch (format) {
          case "vtk", "1" -> ".vtu";
          case "gmsh", "2" -> ".msh";
          default -> ".h5";
        };
    if (!file.take("OutputBytes", "int32").word().matches("int32|32|4|0")) {
      Dialect.PYHOPE.reportDifference(
          "the file's integers have 32 bits, whatever OutputBytes says", context.report());
    }
    boolean fem = file.takeFlag("doFEMConnect", false);
    boolean histogram = file.takeFlag("CheckElemJacobians", true);
    boolean ijk = file.takeFlag("doSortIJK", false);
    String sorting = file.take("MeshSorting", "sfc").choice("sfc", "ijk", "lex", "snake", "none");
    ijk |= sorting.equals("ijk");
    boolean ranked = ijk || sorting.equals("lex") || sorting.equals("snake");
    SortCurve curve = ranked ? SortCurve.ROWS : curve(sorting);
    UnaryOperator<Mesh> deformation = new DeformationKeys(file, context).byName();
    Mesh mesh = mesh();
    if (ranked) {
      // The ranks are found where the cells lie before they are turned and deformed.
      MovingMesh joined = MovingMesh.of(UniformMesh.atOwnOrder(mesh, context), context);
      mesh =
          CellPlaces.ranked(joined.connected(), !ijk && sorting.equals("snake"))
              .attachedTo(joined.connected().flat().mesh());
    }
    mesh = deformation.apply(PyHopeMoves.apply(file, mesh, context));
    Options options = context.options().with(ConnectOptions.SORT, curve);
    return new ParameterRun.Result(
        project, ending, mesh, options, fem, ijk, Optional.empty(), histogram);
  }

  private SortCurve curve(String sorting) {
    if (sorting.equals("none")) {
      return SortCurve.NONE;
    }
    Parameter type = file.take("MeshSortingSFC", "default");
    return type.word().equals("default") ? SortCurve.HILBERT : HoprRun.sortCurve(type);
  }

  private Mesh mesh() {
    boolean internal =
        file.take("Mode").choice("1", "internal", "3", "external").matches("1|internal");
    int order = order();
    BoundaryList boundaries = BoundaryList.read(file, Dialect.PYHOPE);
    Mesh mesh =
        internal
            ? PyHopeBoxes.generate(file, boundaries, order, context)
            : new PyHopeImport(file, inputs, context).read(boundaries, order);
    List<Vector> periods = BoundaryList.periods(file);
    // Releases differ in whether vv is scaled with the mesh, so it is then found from the mesh.
    if (file.peek("meshScale", "1").real() == 1) {
      mesh = BoundaryList.withPeriodicLinks(mesh, periods);
    }
    if (file.takeFlag("doSplitToTet", false)) {
      mesh = PyramidSplit.of(mesh, context);
    }
    return split(OrderChange.to(order, mesh, context));
  }

  private int order() {
    Parameter nodes = file.take("BoundaryOrder", "2");
    int byNodes = nodes.whole(2, ElementType.MAX_ORDER + 1) - 1;
    int order = file.take("NGeo", String.valueOf(byNodes)).whole(1, ElementType.MAX_ORDER);
    if (byNodes != 1 && byNodes != order) {
      throw nodes.fault("it must be 1 more than NGeo, which is " + order);
    }
    return order;
  }

  private Mesh split(Mesh mesh) {

    boolean byOldKey = file.takeFlag("SplitToHex", false);
    if (!file.takeFlag("doSplitToHex", byOldKey)) {
      return mesh;
    }
    return file.takeFlag("doSplitToHexZ", true)
        ? Subdivision.toHexahedra(mesh, context)
        : Subdivision.withinLayers(mesh, context);
  }
}
