package org.meshconv.ops.inspect;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import org.meshconv.model.Doubles;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Quality;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.spi.Context;

/** The result of looking for whatever would stop a solver, or spoil its result. */
public final class MeshCheck {
  private final Findings findings;

  /** The zone whose elements the findings and the quality refer to. */
  private final UnstructuredZone zone;

  private final double[] quality;
  private final Optional<ConnectedMesh> connected;

  private MeshCheck(
      Findings findings,
      UnstructuredZone zone,
      double[] quality,
      Optional<ConnectedMesh> connected) {
    this.connected = connected;
    this.findings = findings;
    this.zone = zone;
    this.quality = quality;
  }

  /** Checks a mesh. That its cells cannot be connected is a finding, and is not thrown. */
  public static MeshCheck run(Mesh mesh, Context context) {
    FlatMesh flat = FlatMesh.of(mesh);
    Findings findings = new Findings();
    NodeChecks.run(mesh, findings, context);
    ResolvedMesh resolved;
    try {
      resolved = ResolvedMesh.resolve(flat.mesh(), context);
    } catch (MeshException e) {
      findings.fault(
          "reasons why the cells cannot be connected",
          Findings.NO_ELEMENT,
          () -> String.valueOf(e.getMessage()));
      return new MeshCheck(findings, flat.zone(), new double[0], Optional.empty());
    }
    double[] quality = Quality.of(resolved.zone(), context);
    CellChecks checks = new CellChecks(resolved.zone(), findings);
    checks.jacobians(quality);
    boolean structured = mesh.zones().stream().allMatch(StructuredZone.class::isInstance);
    checks.turning(structured);
    Optional<ConnectedMesh> connected = resolved.connected();
    if (connected.isPresent()) {
      checks.handedness(connected.get().cells(), structured);
      checks.sides(connected.get(), ResolvedMesh.fillsItsSpace(flat));
    } else {
      checks.polyhedra(unassignedFaces(resolved, flat.mesh()));
    }
    return new MeshCheck(findings, resolved.zone(), quality, connected);
  }

  private static BitSet unassignedFaces(ResolvedMesh resolved, Mesh source) {
    BitSet faces = new BitSet();
    for (Group boundary : resolved.boundaries()) {
      if (source.group(boundary.name()).isEmpty()) {
        Arrays.stream(ResolvedMesh.elements(boundary).toArray()).forEach(faces::set);
      }
    }
    return faces;
  }

  /**
   * Returns the findings. A caller may add what it knows of the file; {@link #culprits} follows.
   */
  public Findings findings() {
    return findings;
  }

  /** Returns the connected cells, unless they are true polyhedra or cannot be connected. */
  public Optional<ConnectedMesh> connected() {
    return connected;
  }

  /** Returns the scaled Jacobians, by element; none if the cells could not be connected. */
  public double[] quality() {
    return quality.clone();
  }

  /**
   * Returns the elements at fault. The field "element" has their numbers in the source, and
   * "finding" the place, from 1, of the first finding that names each.
   */
  public Mesh culprits() {
    Map<Integer, Integer> findingOf = new TreeMap<>();
    List<Findings.Finding> faults =
        findings.all().stream().filter(Findings.Finding::isFault).toList();
    for (int index = 0; index < faults.size(); index++) {
      for (int element : faults.get(index).elements().toArray()) {
        findingOf.putIfAbsent(element, index + 1);
      }
    }
    UnstructuredZone picked = Elements.subset(zone, findingOf.keySet());
    List<Field> fields =
        List.of(
            field(
                "element",
                picked,
                findingOf.keySet().stream().mapToDouble(element -> (double) zone.number(element))),
            field("finding", picked, findingOf.values().stream().mapToDouble(place -> place)));
    Mesh culprits = new Mesh(List.of(picked), List.of(), List.of(), fields, List.of());
    return Selections.compacted(FlatMesh.of(culprits), node -> node).mesh();
  }

  /** The faces of polyhedra come before the culprits, and have no value. */
  private static Field field(String name, UnstructuredZone picked, DoubleStream ofCulprits) {
    double[] own = ofCulprits.toArray();
    double[] values = new double[(int) picked.elementCount()];
    Arrays.fill(values, Double.NaN);
    System.arraycopy(own, 0, values, values.length - own.length, own.length);
    return new Field(name, 0, Field.Location.ELEMENT, 1, Doubles.adopt(values));
  }
}
