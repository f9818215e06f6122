package org.meshconv.convert;

import java.awt.image.BufferedImage;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.convert.pipeline.Formats;
import org.meshconv.convert.pipeline.GeneralOptions;
import org.meshconv.convert.pipeline.ParameterJob;
import org.meshconv.convert.pipeline.Pipeline;
import org.meshconv.hopr.solver.SolverOptions;
import org.meshconv.hopr.solver.SolverProfile;
import org.meshconv.io.Interrupts;
import org.meshconv.io.Phrases;
import org.meshconv.io.StrictMode;
import org.meshconv.model.Condition;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.ops.connect.BoundaryRule;
import org.meshconv.ops.connect.ConnectOptions;
import org.meshconv.ops.flat.StandardCells;
import org.meshconv.ops.geometry.SortCurve;
import org.meshconv.ops.support.Heap;
import org.meshconv.spi.Context;
import org.meshconv.spi.Format;
import org.meshconv.spi.Option;
import org.meshconv.spi.Options;
import org.meshconv.spi.Progress;
import org.meshconv.spi.Report;

/**
 * Reads, writes and converts meshes.
 *
 * <pre>{@code
 * Report report = MeshConv.create().periodic("xmin", "xmax").convert(in, out);
 * }</pre>
 *
 * <p>An instance is immutable, and may be used from several threads: each setting returns a new
 * one. Nothing is ever printed. A refused file or mesh is a {@link MeshException}, and leaves any
 * earlier output as it was. Interrupting the calling thread ends a call with a {@link
 * java.util.concurrent.CancellationException}, and the thread stays interrupted.
 */
public final class MeshConv {
  private final Formats formats;
  private final Options options;
  private final Progress progress;

  private MeshConv(Formats formats, Options options, Progress progress) {
    this.formats = formats;
    this.options = options;
    this.progress = progress;
  }

  /** Returns a converter with the default settings and all formats that are plugged in. */
  public static MeshConv create() {
    return new MeshConv(Formats.load(), Options.NONE, Progress.NONE);
  }

  /**
   * Returns a converter with the default settings that knows only these formats, and tries them in
   * turn.
   */
  public static MeshConv create(List<Format> formats) {
    return new MeshConv(new Formats(formats), Options.NONE, Progress.NONE);
  }

  /** Returns its formats. Those that are plugged in are sorted by name. */
  public List<Format> formats() {
    return formats.all();
  }

  /** Sets one of a format's options, or {@link Context#THREADS}. */
  public <T> MeshConv with(Option<T> option, T value) {
    return new MeshConv(formats, options.with(option, value), progress);
  }

  /**
   * Sets any option of a conversion as the command line does, as in {@code option("bc",
   * "wing*=wall")}. A flag takes "true".
   *
   * @throws IllegalArgumentException if there is no such option, or it has no such value
   */
  public MeshConv option(String name, String value) {
    Map<String, Option<?>> known = new HashMap<>();
    GeneralOptions.ofConversion(formats)
        .forEach(option -> known.putIfAbsent(option.name(), option));
    Option<?> option = known.get(name);
    if (option == null) {
      throw new IllegalArgumentException(
          "there is no option '"
              + name
              + "'"
              + Phrases.nearest(name, known.keySet())
                  .map(near -> "; did you mean '" + near + "'?")
                  .orElse(""));
    }
    return withParsed(option, value);
  }

  private <T> MeshConv withParsed(Option<T> option, String text) {
    try {
      return with(option, option.parse(text));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException(option.name() + " '" + text + "': " + e.getMessage(), e);
    }
  }

  /** Replaces all options, and so every earlier setting but {@link #progress}. */
  public MeshConv withOptions(Options all) {
    return new MeshConv(formats, all, progress);
  }

  /** Sets who hears of the progress, and may cancel the work. */
  public MeshConv progress(Progress listener) {
    return new MeshConv(formats, options, listener);
  }

  /** Sets the format to write, by its {@link Format#name()}, whatever the output's name. */
  public MeshConv to(String format) {
    return with(GeneralOptions.TO, format);
  }

  /** Makes every loss or guess a {@link org.meshconv.model.LossRefusedException}. */
  public MeshConv strict() {
    return with(StrictMode.OPTION, true);
  }

  /**
   * Sets how far apart nodes may be and still be joined.
   *
   * @param relative a part of a cell's shortest edge, from 0 to below 0.5; 0.001 by default
   * @throws IllegalArgumentException if it is out of that range
   */
  public MeshConv tolerance(double relative) {
    return with(
        ConnectOptions.TOLERANCE, ConnectOptions.TOLERANCE.parse(Double.toString(relative)));
  }

  /** Cuts true polyhedra into pyramids and tetrahedra for a target that cannot hold them. */
  public MeshConv splitPolyhedra() {
    return with(StandardCells.SPLIT, true);
  }

  /**
   * Raises or lowers all elements to one degree, by interpolation.
   *
   * @throws IllegalArgumentException unless the degree is from 1 to 20
   */
  public MeshConv order(int degree) {
    return with(GeneralOptions.ORDER, GeneralOptions.ORDER.parse(Integer.toString(degree)));
  }

  /** Sets the order of the elements in a HOPR file. */
  public MeshConv sort(Sorting sorting) {
    return with(ConnectOptions.SORT, SortCurve.valueOf(sorting.name()));
  }

  /**
   * Makes a HOPR file for one solver: with its boundary types, and with names that it can use. A
   * mesh that it cannot run is then a {@link org.meshconv.model.TargetLimitException}, instead of a
   * warning.
   */
  public MeshConv solver(Solver solver) {
    return with(SolverOptions.SOLVER, SolverProfile.valueOf(solver.name()));
  }

  /**
   * Gives a HOPR file the element order and local axes of an old one, so that a solver can restart
   * from that mesh's states. A mesh with other cells is then a {@link
   * org.meshconv.model.BadInputException}.
   */
  public MeshConv like(Path oldMesh) {
    return with(SolverOptions.LIKE, oldMesh);
  }

  /**
   * Gives a meaning to the boundaries that match a name, which may hold {@code *} and {@code ?}.
   * The {@link #solver} decides on its number. Like a code, it replaces any periodicity of the
   * source.
   *
   * @throws IllegalArgumentException if the kind is unspecified or periodic
   */
  public MeshConv boundary(String pattern, Condition.Kind meaning) {
    return with(
        ConnectOptions.BC, ConnectOptions.BC.parse(pattern + "=" + BoundaryRule.word(meaning)));
  }

  /**
   * Gives a solver's code to the boundaries that match a name, which may hold {@code *} and {@code
   * ?}.
   */
  public MeshConv boundary(String pattern, Condition.Code code) {
    return with(ConnectOptions.BC, ConnectOptions.BC.parse(pattern + "=" + code));
  }

  /** Makes two boundaries periodic. The shift between them is found from the mesh. */
  public MeshConv periodic(String one, String other) {
    return with(GeneralOptions.PERIODIC, one + ":" + other);
  }

  /**
   * Converts a file. The input's format comes from its bytes, and the output's from its name.
   *
   * @return what was written, and all that was dropped, renamed, rounded or guessed
   * @throws IllegalArgumentException if the output is the input, or its name tells no format
   * @throws MeshException if a file or the mesh is refused; the subclass says why
   */
  public Report convert(Path input, Path output) {
    return pipeline().convert(input, output);
  }

  /**
   * Reads a mesh as the file has it, and adds to the report whatever is left behind.
   *
   * @throws MeshException if the file is refused; the subclass says why
   */
  public Mesh read(Path input, Report report) {
    Context context = pipeline().context(report);
    Mesh mesh = pipeline().read(input, context);
    try {
      StrictMode.enforce(context);
    } catch (MeshException e) {
      throw e.in(input);
    }
    return mesh;
  }

  /**
   * Reads a mesh as the file has it, for callers who need no account of what is left behind.
   *
   * @throws MeshException if the file is refused; the subclass says why
   */
  public Mesh read(Path input) {
    return read(input, new Report());
  }

  /**
   * Applies this converter's settings to a mesh, and writes it.
   *
   * @return what was written, and all that was dropped, renamed, rounded or guessed
   * @throws IllegalArgumentException if the output's name tells no format
   * @throws MeshException if the mesh or the output is refused; the subclass says why
   */
  public Report write(Mesh mesh, Path output) {
    Context context = pipeline().context(new Report());
    Format target = formats.target(output, options);
    try {
      Pipeline.write(pipeline().edited(mesh, output, context), target, output, context);
    } catch (MeshException e) {
      throw e.in(output);
    }
    return context.report();
  }

  /**
   * Runs a HOPR parameter file.
   *
   * @param folder where the files that it names are sought, and {@code <ProjectName>_mesh.h5} is
   *     written
   * @return what was written, and all that was ignored or guessed
   * @throws MeshException if a file is refused, or the mesh does not fit into the heap
   */
  public Report run(Path parameters, Path folder) {
    Context context = pipeline().context(new Report());
    try {
      ParameterJob.run(pipeline(), parameters, folder, context);
    } catch (OutOfMemoryError e) {
      // A few lines can ask for a mesh of any size, so this is the file's fault and not the JVM's.
      throw Heap.exhaustedBy(parameters).in(parameters);
    } catch (MeshException e) {
      throw Interrupts.explained(e);
    }
    return context.report();
  }

  /**
   * Starts a chain of operations on a mesh, which adds whatever it drops or guesses to the report.
   */
  public Editor edit(Mesh mesh, Report report) {
    return new Editor(mesh, pipeline().context(report));
  }

  /**
   * Says what a file holds.
   *
   * @throws MeshException if the file is refused
   */
  public MeshInfo info(Path input) {
    return inspection().info(input);
  }

  /** Says what a mesh holds. */
  public MeshInfo info(Mesh mesh) {
    return MeshInfo.of("", "", mesh, inspection().context());
  }

  /**
   * Looks for what would stop a solver, or the {@link #solver} that is set, and checks what the
   * file itself states of its mesh.
   *
   * @throws MeshException if the file is refused; a faulty mesh is a result
   */
  public CheckResult check(Path input) {
    return inspection().check(input);
  }

  /** Looks for what would stop a solver, or the {@link #solver} that is set. */
  public CheckResult check(Mesh mesh) {
    return CheckResult.of(mesh, inspection().context());
  }

  /**
   * Compares two files by position. The {@link #tolerance} is 1e-6 here unless it is set.
   *
   * @throws MeshException if a file is refused
   */
  public DiffResult diff(Path first, Path second) {
    return inspection().diff(first, second);
  }

  /**
   * Compares two meshes in the same way.
   *
   * @throws MeshException if their cells cannot be connected
   */
  public DiffResult diff(Mesh first, Mesh second) {
    return DiffResult.of(first, second, List.of(), false, inspection().context());
  }

  /**
   * Draws the surface of a file's mesh, with a colour for each boundary. That needs no display.
   *
   * @throws MeshException if the file is refused, or a pattern matches no boundary
   */
  public BufferedImage preview(Path input, Picture picture) {
    return inspection().preview(input, picture);
  }

  /**
   * Draws a mesh in the same way.
   *
   * @throws MeshException if a pattern matches no boundary
   */
  public BufferedImage preview(Mesh mesh, Picture picture) {
    return picture.draw(mesh, inspection().context());
  }

  /**
   * Connects a mesh for a walk over its cells and boundary sides.
   *
   * @throws MeshException if two periodic boundaries do not match
   */
  public MeshWalk walk(Mesh mesh) {
    return MeshWalk.of(mesh, inspection().context());
  }

  private Inspection inspection() {
    return new Inspection(formats, options, progress);
  }

  private Pipeline pipeline() {
    return new Pipeline(formats, options, progress);
  }
}
