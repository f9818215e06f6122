package org.meshconv.ops.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.ConnectedPolyhedra;
import org.meshconv.ops.connect.Periodicity;
import org.meshconv.ops.connect.PolyhedralConnector;
import org.meshconv.ops.edit.ToPolyhedra;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.inspect.ResolvedMesh;
import org.meshconv.ops.polyhedra.CellSums;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** Makes the {@link FaceList} of a mesh that has polyhedra. */
final class PolyhedralFaces {
  private static final int NONE = -1;

  private final UnstructuredZone zone;

  /**
   * For each element that is a face, the cell that its normal leaves, and the one that it enters.
   */
  private final int[] inner;

  private final int[] outer;

  /** Each element's number as a cell. */
  private final int[] cellOf;

  private int cellCount;

  private PolyhedralFaces(UnstructuredZone zone) {
    this.zone = zone;
    inner = new int[(int) zone.elementCount()];
    Arrays.fill(inner, NONE);
    outer = inner.clone();
    cellOf = inner.clone();
  }

  static FaceList of(FlatMesh flat, Context context) {
    ConnectedPolyhedra connected =
        PolyhedralConnector.connect(FlatMesh.of(ToPolyhedra.of(flat.mesh(), context)), context);
    PolyhedralFaces faces = new PolyhedralFaces(connected.flat().zone());
    faces.findCells(context);
    return faces.collect(connected, context);
  }

  private void findCells(Context context) {
    CellSums sums = CellSums.of(zone, context);
    for (int index = 0; index < zone.blocks().size(); index++) {
      if (zone.blocks().get(index) instanceof PolyhedronBlock block) {
        for (int cell = 0; cell < block.size(); cell++) {
          if (!sums.isClosed(block, cell)) {
            throw new BadInputException(
                "the faces of "
                    + Elements.describe(zone, zone.start(index) + cell)
                    + " do not close");
          }
          addCell(block, cell, zone.start(index) + cell, sums.isInsideOut(block, cell));
        }
      }
    }
  }

  private void addCell(PolyhedronBlock block, int cell, int element, boolean insideOut) {
    for (int at = block.offsets().get(cell); at < block.offsets().get(cell + 1); at++) {
      int face = Polyhedra.face(block.faces().get(at));
      int[] side = (block.faces().get(at) < 0) == insideOut ? inner : outer;
      if (side[face] != NONE) {
        throw new BadInputException(
            Elements.describe(zone, face)
                + " has two cells on one side, so they overlap, or one is inverted");
      }
      side[face] = cellCount;
    }
    cellOf[element] = cellCount++;
  }

  private FaceList collect(ConnectedPolyhedra connected, Context context) {
    Report report = context.report();
    FlatMesh flat = connected.flat();
    List<Group> boundaries = flat.groups().stream().filter(Group::isBoundary).toList();
    FaceCollector faces = new FaceCollector(boundaries, cellCount, inner.length - cellCount);
    // The number of each element among the collected faces, signed as the element winds.
    int[] numbers = new int[inner.length];
    addInnerFaces(faces, numbers);
    for (int index = 0; index < boundaries.size(); index++) {
      for (int face : ResolvedMesh.elements(boundaries.get(index)).toArray()) {
        int ring = inner[face] == NONE ? ~face : face;
        int number = faces.add(ring, Math.max(inner[face], outer[face]), ~index);
        numbers[face] = inner[face] == NONE ? ~number : number;
      }
    }
    for (int index = 0; index < connected.periodicities().size(); index++) {
      Periodicity pairs = connected.periodicities().get(index);
      for (int at = 0; at < pairs.from().size(); at++) {
        faces.pair(
            Polyhedra.face(numbers[pairs.from().get(at)]),
            Polyhedra.face(numbers[pairs.to().get(at)]),
            index,
            pairs.motion());
      }
    }
    LooseElements.report(flat, facesOfCells(), "the target holds only cells", report);
    GroupMembers members = GroupMembers.of(flat, element -> cellOf[element], report);
    Map<String, Ints> faceGroups = new LinkedHashMap<>();
    members
        .faces()
        .forEach(
            (name, elements) -> {
              Ints used =
                  IntList.of(elements)
                      .filter(face -> inner[face] != NONE || outer[face] != NONE)
                      .drain();
              FaceSides.reportStrays(name, elements.size() - used.size(), report);
              faceGroups.put(name, used.map(face -> numbers[face]));
            });
    return faces.finish(
        zone.points(), Rings.ofPolygons(zone), members.cells(), faceGroups, context);
  }

  private void addInnerFaces(FaceCollector faces, int[] numbers) {
    for (int face = 0; face < inner.length; face++) {
      if (inner[face] != NONE && outer[face] != NONE) {
        int number = faces.add(face, inner[face], outer[face]);
        numbers[face] = inner[face] <= outer[face] ? number : ~number;
      }
    }
  }

  private BitSet facesOfCells() {
    BitSet used = new BitSet();
    used.set(0, inner.length);
    for (int element = 0; element < inner.length; element++) {
      if (inner[element] == NONE && outer[element] == NONE && cellOf[element] == NONE) {
        used.clear(element);
      }
    }
    return used;
  }
}
