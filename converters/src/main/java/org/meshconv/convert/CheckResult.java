package org.meshconv.convert;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import org.meshconv.convert.pipeline.InputFile;
import org.meshconv.hopr.HoprFormat;
import org.meshconv.hopr.solver.SolverCheck;
import org.meshconv.hopr.solver.SolverOptions;
import org.meshconv.hopr.solver.SolverProfile;
import org.meshconv.model.Doubles;
import org.meshconv.model.Mesh;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.inspect.AuditingReader;
import org.meshconv.ops.inspect.MeshCheck;
import org.meshconv.spi.Context;
import org.meshconv.spi.Fault;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** What would stop a solver or spoil its result, as {@code meshconv check} finds it. */
public final class CheckResult {
  /**
   * All cases of one kind.
   *
   * @param kind what is wrong, as a phrase that fits all cases
   * @param isFault false for a mere warning
   * @param count the number of cases
   * @param examples the first few, each with the source's element number and a position
   */
  public record Finding(String kind, boolean isFault, long count, List<String> examples) {}

  private final MeshCheck check;
  private final List<String> warnings;

  private CheckResult(MeshCheck check, List<String> warnings) {
    this.check = check;
    this.warnings = warnings;
  }

  /** Checks a mesh. */
  static CheckResult of(Mesh mesh, Context context) {
    Context connecting = context.with(context.options(), new Report());
    return of(MeshCheck.run(mesh, connecting), /* isHoprFile= */ false, context, connecting);
  }

  /** Checks the mesh of a file, and the file's own statements. */
  static CheckResult of(InputFile file, Context context) {
    AuditingReader.Reading reading = file.readForCheck(context);
    Context connecting = context.with(context.options(), new Report());
    MeshCheck check = MeshCheck.run(reading.mesh(), connecting);
    Consumer<Fault> faults =
        fault -> check.findings().add(true, fault.kind(), fault.element(), fault::detail);
    Optional<ConnectedMesh> connected = check.connected();
    if (connected.isEmpty() || !reading.audit().finish(connected.get(), context, faults)) {
      file.audit(context, faults);
    }
    return of(check, file.format() instanceof HoprFormat, context, connecting);
  }

  private static CheckResult of(
      MeshCheck check, boolean isHoprFile, Context reading, Context connecting) {
    Optional<SolverProfile> solver = reading.options().get(SolverOptions.SOLVER);
    if (solver.isPresent()) {
      SolverCheck.run(check, solver.get(), isHoprFile, connecting);
    }
    return new CheckResult(check, warnings(reading.report(), connecting.report()));
  }

  private static List<String> warnings(Report reading, Report connecting) {
    List<String> warnings = new ArrayList<>();
    for (Report.Note note : reading.notes()) {
      if (note.kind() == Report.Kind.WARNING || note.kind() == Report.Kind.GUESSED) {
        warnings.add(note.message());
      }
    }
    for (Report.Note note : connecting.notes()) {
      // The unassigned sides are among the findings already.
      if (note.kind() != Report.Kind.NOTE && connecting.codeOf(note) != NoteCode.UNASSIGNED_SIDES) {
        warnings.add(note.message());
      }
    }
    return List.copyOf(warnings);
  }

  /** Returns whether any finding is a fault. */
  public boolean hasFaults() {
    return check.findings().hasFaults();
  }

  /** Returns the faults, and then the findings that are only warnings. */
  public List<Finding> findings() {
    return check.findings().all().stream()
        .map(each -> new Finding(each.kind(), each.isFault(), each.count(), each.examples()))
        .toList();
  }

  /** Returns what reading and connecting the mesh had to guess, or found doubtful. */
  public List<String> warnings() {
    return warnings;
  }

  /**
   * Returns each standard cell's smallest Jacobian over its largest, from -1 to 1. Polyhedra have
   * none, and neither have cells that cannot be connected.
   */
  public Doubles scaledJacobians() {
    return Doubles.adopt(
        Arrays.stream(check.quality()).filter(value -> !Double.isNaN(value)).toArray());
  }

  /**
   * Returns the elements at fault as a mesh. The field "element" has their numbers in the source,
   * and "finding" the place, from 1, of the first finding that names each.
   */
  public Mesh culprits() {
    return check.culprits();
  }
}
