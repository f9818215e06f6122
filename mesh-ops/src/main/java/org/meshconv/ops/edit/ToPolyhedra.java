package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.meshconv.model.Block;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Numbering;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.PolyhedronBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.TargetLimitException;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.flat.FaceElements;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;
import org.meshconv.ops.support.TupleIndex;
import org.meshconv.ops.support.Workers;
import org.meshconv.spi.Context;

/** Describes a zone's standard cells by their faces: solids as polyhedra, surfaces as polygons. */
public final class ToPolyhedra {
  private final UnstructuredZone zone;

  /** The faces made so far, by their sorted corners. */
  private final TupleIndex known = new TupleIndex(4);

  private final IntList faceOffsets = IntList.of(0);
  private final IntList faceNodes = new IntList();
  private final int[] key = new int[4];

  /** The new number of each element. */
  private final int[] numbers;

  private ToPolyhedra(UnstructuredZone zone) {
    this.zone = zone;
    numbers = new int[(int) zone.elementCount()];
  }

  /**
   * Returns the mesh with faces that its cells share. Lines and points stay as they are.
   *
   * @throws TargetLimitException if the mesh is curved
   */
  public static Mesh of(Mesh source, Context context) {
    boolean isDone =
        source.order() == 1 && source.zones().stream().allMatch(ToPolyhedra::isByFaces);
    return isDone ? FaceElements.of(source) : convert(source, context).mesh();
  }

  private static boolean isByFaces(Zone zone) {
    return zone instanceof UnstructuredZone listed
        && listed.blocks().stream()
            .allMatch(block -> !(block instanceof ElementBlock) || block.dimension() < 2);
  }

  /**
   * A mesh of polyhedra.
   *
   * @param mesh the mesh
   * @param elements for each zone, what each of the source's elements has become; empty if the
   *     zones had to be joined first
   */
  public record Result(Mesh mesh, List<Ints> elements) {}

  /** Refuses a curved mesh. */
  public static void requireStraight(Mesh source) {
    if (source.order() > 1) {
      throw new TargetLimitException(
              "polyhedra are straight, and the elements have order "
                  + source.order()
                  + "; lower them to order 1")
          .withHint("order", "1");
    }
  }

  /** Does the same as {@link #of}, and also says where the elements have gone. */
  public static Result convert(Mesh source, Context context) {
    requireStraight(source);
    boolean zoneByZone = source.zones().stream().allMatch(UnstructuredZone.class::isInstance);
    Mesh mesh = zoneByZone ? FaceElements.of(source) : JoinedMesh.join(source, context).mesh();
    List<ToPolyhedra> converters = new ArrayList<>();
    List<Zone> zones = new ArrayList<>();
    for (Zone zone : mesh.zones()) {
      converters.add(new ToPolyhedra((UnstructuredZone) zone));
      zones.add(converters.get(zones.size()).convert(context));
    }
    List<Field> fields = new ArrayList<>();
    for (Field field : mesh.fields()) {
      fields.add(
          field.location() == Field.Location.NODE
              ? field
              : converters.get(field.zone()).renumbered(field, zones.get(field.zone())));
    }
    Mesh converted =
        Selections.mapped(
            mesh,
            zones,
            fields,
            part ->
                part instanceof Selection.Elements listed
                    ? new Selection.Elements(
                        part.zone(),
                        listed
                            .elements()
                            .map(element -> converters.get(part.zone()).numbers[element]))
                    : part);
    List<Ints> elements =
        converters.stream().map(converter -> Ints.adopt(converter.numbers)).toList();
    return new Result(converted, zoneByZone ? elements : List.of());
  }

  /** Returns an element field for the converted zone. Faces that are new have no value. */
  private Field renumbered(Field field, Zone converted) {
    int[] sources = new int[(int) converted.elementCount()];
    Arrays.fill(sources, -1);
    for (int element = 0; element < numbers.length; element++) {
      sources[numbers[element]] = element;
    }
    return Selections.resampled(field, sources.length, element -> sources[element]);
  }

  private UnstructuredZone convert(Context context) {
    if (isByFaces(zone)) {
      Arrays.setAll(numbers, element -> element);
      return zone;
    }
    IntList offsets = IntList.of(0);
    IntList faces = new IntList();
    Ints solids = Elements.ofDimension(zone, 3);
    for (int at = 0; at < solids.size(); at++) {
      if (at % Workers.GRAIN == 0) {
        context.progress("listing faces", (double) at / solids.size());
      }
      for (int[] ring : rings(solids.get(at))) {
        int[] corners = Elements.withoutRepeats(ring);
        if (corners.length > 2) {
          faces.add(face(corners));
        }
      }
      offsets.add(faces.size());
    }
    for (int element : Elements.ofDimension(zone, 2).toArray()) {
      int[] corners = Elements.withoutRepeats(Elements.corners(zone, element));
      numbers[element] = Polyhedra.face(face(corners));
    }
    int next = faceOffsets.size() - 1;
    List<Block> blocks = new ArrayList<>();
    blocks.add(
        new PolygonBlock("Faces", faceOffsets.drain(), faceNodes.drain(), Numbering.from(1)));
    blocks.add(
        new PolyhedronBlock("Cells", offsets.drain(), faces.drain(), Numbering.from(next + 1L)));
    for (int at = 0; at < solids.size(); at++) {
      numbers[solids.get(at)] = next++;
    }
    for (int index = 0; index < zone.blocks().size(); index++) {
      if (zone.blocks().get(index).dimension() < 2) {
        blocks.add(zone.blocks().get(index));
        for (int element = zone.start(index); element < zone.start(index + 1); element++) {
          numbers[element] = next++;
        }
      }
    }
    return new UnstructuredZone(zone.name(), zone.points(), blocks);
  }

  private int[][] rings(int element) {
    int index = zone.blockOf(element);
    if (zone.blocks().get(index) instanceof PolyhedronBlock block) {
      return Polyhedra.rings(zone, block, element - zone.start(index));
    }
    int[][] rings =
        new int[TypeTables.of(((ElementBlock) zone.blocks().get(index)).type()).sides.length][];
    Arrays.setAll(rings, side -> Elements.sideCorners(zone, element, side));
    if (Polyhedra.volume(zone.points(), rings) < 0) {
      Arrays.stream(rings).forEach(Polyhedra::reverse);
    }
    return rings;
  }

  /** A larger polygon is known by its lowest corners and a checksum of all. */
  private static int[] polygonKey(int[] corners) {
    int[] sorted = corners.clone();
    Arrays.sort(sorted);
    return new int[] {sorted[0], sorted[1], sorted[2], -2 - (Arrays.hashCode(sorted) >>> 2)};
  }

  /** Returns the signed face with these corners, which is added if it is new. */
  private int face(int[] corners) {
    if (corners.length <= 4) {
      Arrays.fill(key, -1);
      System.arraycopy(corners, 0, key, 0, corners.length);
      Arrays.sort(key);
    }
    int count = known.size();
    int face = known.add(corners.length <= 4 ? key : polygonKey(corners));
    if (face == count) {
      faceNodes.addAll(corners, 0, corners.length);
      faceOffsets.add(faceNodes.size());
      return face;
    }
    int start = faceOffsets.get(face);
    int first = Elements.indexOf(corners, faceNodes.get(start));
    return corners[(first + 1) % corners.length] == faceNodes.get(start + 1) ? face : ~face;
  }
}
