package org.meshconv.ops.inspect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.meshconv.io.Phrases;
import org.meshconv.model.Block;
import org.meshconv.model.Doubles;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Points;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.Cells;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.Sides;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Quality;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Jacobians;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.spi.Context;

/** Looks for whatever would stop a solver, or spoil its result. */
public final class MeshCheck {
  private static final String OPEN = "open sides without a boundary";
  private static final String OVER_SHARED = "sides shared by three or more cells";

  private final Findings findings = new Findings();
  private final Mesh source;
  private final FlatMesh flat;
  private UnstructuredZone zone;
  private double[] quality = new double[0];

  private MeshCheck(Mesh source, FlatMesh flat) {
    this.source = source;
    this.flat = flat;
    zone = flat.zone();
  }

  public static MeshCheck run(Mesh mesh, Context context) {
    MeshCheck check = new MeshCheck(mesh, FlatMesh.of(mesh));
    check.inspect(context);
    return check;
  }

  private void inspect(Context context) {
    source.zones().forEach(this::nodes);
    ResolvedMesh resolved;
    try {
      resolved = ResolvedMesh.resolve(flat.mesh(), context);
    } catch (MeshException e) {
      findings.add(
          true,
          "reasons why the cells cannot be connected",
          -1,
          () -> String.valueOf(e.getMessage()));
      return;
    }
    zone = resolved.zone();
    quality = Quality.of(zone, context);
    for (int element = 0; element < quality.length; element++) {
      int at = element;
      if (quality[at] <= Jacobians.NOISE) {
        findings.add(
            true,
            quality[at] < -Jacobians.NOISE ? "inverted elements" : "degenerate elements",
            at,
            () -> Elements.describe(zone, at) + ", scaled Jacobian " + Phrases.number(quality[at]));
      }
    }
    resolved.connected().ifPresentOrElse(this::sides, () -> polyhedra(resolved));
  }

  public Findings findings() {
    return findings;
  }

  /** Returns the scaled Jacobians, by element. */
  public double[] quality() {
    return quality.clone();
  }

  /** Returns the elements at fault, with their source's numbers and the place of their finding. */
  public Mesh culprits() {
    Map<Integer, Integer> kinds = new TreeMap<>();
    List<Findings.Finding> all = findings.all();
    for (int index = 0; index < all.size() && all.get(index).isFault(); index++) {
      for (int element : all.get(index).elements().toArray()) {
        kinds.putIfAbsent(element, index + 1);
      }
    }
    UnstructuredZone picked = Elements.subset(zone, kinds.keySet());
    List<Integer> elements = List.copyOf(kinds.keySet());
    List<Field> fields = new ArrayList<>();
    int first = (int) picked.elementCount() - elements.size();
    for (String name : List.of("element", "finding")) {
      double[] values = new double[(int) picked.elementCount()];
      Arrays.setAll(
          values,
          at ->
              at < first
                  ? Double.NaN
                  : name.equals("element")
                      ? (double) zone.number(elements.get(at - first))
                      : kinds.getOrDefault(elements.get(at - first), 0));
      fields.add(new Field(name, 0, Field.Location.ELEMENT, 1, Doubles.adopt(values)));
    }
    Mesh culprits = new Mesh(List.of(picked), List.of(), List.of(), fields, List.of());
    return Selections.compacted(FlatMesh.of(culprits), node -> node).mesh();
  }

  private void sides(ConnectedMesh connected) {
    Sides sides = connected.sides();
    Cells cells = connected.cells();
    // A structured block's handedness is only the direction of its indices.
    boolean byIndices = source.zones().stream().allMatch(StructuredZone.class::isInstance);
    Arrays.stream(cells.turned().toArray())
        .forEach(
            cell ->
                findings.add(
                    !byIndices,
                    byIndices
                        ? "cells of left-handed blocks, which a conversion turns"
                        : "left-handed elements",
                    cells.element(cell),
                    () -> cells.describe(cell)));
    BitSet overShared = new BitSet();
    Arrays.stream(connected.faults().overShared().toArray()).forEach(overShared::set);
    if (ResolvedMesh.fillsItsSpace(flat)) {
      add(sides, connected.faults().overShared(), OVER_SHARED);
      for (Boundary boundary : connected.boundaries()) {
        if (boundary.isGenerated() && boundary.name().startsWith(Boundary.UNASSIGNED)) {
          add(
              sides,
              IntList.of(boundary.sides()).filter(slot -> !overShared.get(slot)).drain(),
              OPEN);
        }
      }
    }
    add(sides, connected.faults().folded(), "sides between two cells that overlap");
    add(sides, connected.faults().apart(), "curved sides that do not meet their neighbour");
  }

  private void add(Sides sides, Ints slots, String kind) {
    for (int slot : slots.toArray()) {
      findings.add(true, kind, sides.cells().element(sides.cell(slot)), () -> sides.describe(slot));
    }
  }

  private void polyhedra(ResolvedMesh resolved) {
    int[] uses = PolyhedralSides.uses(zone);
    BitSet open = new BitSet();
    resolved.boundaries().stream()
        .filter(group -> flat.mesh().group(group.name()).isEmpty())
        .forEach(group -> Arrays.stream(ResolvedMesh.elements(group).toArray()).forEach(open::set));
    for (int index = 0; index < zone.blocks().size(); index++) {
      for (int cell = 0;
          zone.blocks().get(index) instanceof PolyhedronBlock block && cell < block.size();
          cell++) {
        int element = zone.start(index) + cell;
        int[][] rings = Polyhedra.rings(zone, block, cell);
        if (!Polyhedra.isClosed(rings)) {
          findings.add(true, "unclosed polyhedra", element, () -> Elements.describe(zone, element));
        } else if (Polyhedra.volume(zone.points(), rings) <= 0) {
          findings.add(
              true, "inverted or flat polyhedra", element, () -> Elements.describe(zone, element));
        }
        for (int at = block.offsets().get(cell); at < block.offsets().get(cell + 1); at++) {
          int face = Polyhedra.face(block.faces().get(at));
          if (uses[face] > 2 || open.get(face)) {
            findings.add(
                true,
                uses[face] > 2 ? OVER_SHARED : OPEN,
                element,
                () -> Elements.describe(zone, face) + ", a face of " + zone.describe(element));
          }
        }
      }
    }
  }

  /** A structured zone's seams repeat nodes by design, so only unstructured ones are looked at. */
  private void nodes(Zone each) {
    if (!(each instanceof UnstructuredZone listed) || listed.elementCount() == 0) {
      return;
    }
    BitSet used = new BitSet();
    for (Block block : listed.blocks()) {
      Ints nodes =
          block instanceof ElementBlock fixed
              ? fixed.nodes()
              : block instanceof PolygonBlock polygons ? polygons.nodes() : Ints.of();
      for (int at = 0; at < nodes.size(); at++) {
        used.set(nodes.get(at));
      }
    }
    Points points = listed.points();
    TupleIndex positions = new TupleIndex(6);
    IntList first = new IntList();
    int[] key = new int[6];
    for (int index = 0; index < points.size(); index++) {
      int node = index;
      for (int axis = 0; axis < 3; axis++) {
        // The last bits are left out, so that rounding alone does not tell two nodes apart.
        long bits = (Double.doubleToRawLongBits(points.get(node, axis) + 0.0) + 512) >> 10;
        key[2 * axis] = (int) bits;
        key[2 * axis + 1] = (int) (bits >> 32);
      }
      int known = positions.add(key);
      if (known == first.size()) {
        first.add(node);
      } else {
        findings.add(
            false,
            "duplicate nodes",
            -1,
            () ->
                "nodes "
                    + (first.get(known) + 1)
                    + " and "
                    + (node + 1)
                    + " of zone '"
                    + listed.name()
                    + "' at "
                    + points.at(node));
      }
      if (!used.get(node)) {
        findings.add(
            false,
            "unused nodes",
            -1,
            () -> "node " + (node + 1) + " of zone '" + listed.name() + "' at " + points.at(node));
      }
    }
  }
}
