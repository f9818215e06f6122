package org.meshconv.ops.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.meshconv.model.Block;
import org.meshconv.model.CartesianZone;
import org.meshconv.model.ElementBlock;
import org.meshconv.model.ElementType;
import org.meshconv.model.Field;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.PolygonBlock;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.ops.connect.Tolerance;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Selections;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.TypeTables;
import org.meshconv.ops.support.IntList;

/**
 * Gives the elements of a mirrored mesh their handedness back. Solids and faces list their nodes
 * the other way round, so each face's normal is the mirror image of its old one. Wires keep their
 * direction, but the edges of a plane mesh turn, so that they keep the outside on their right.
 */
final class Handedness {
  private final Mesh mesh;
  private final boolean plane;

  /** For each structured zone, by its place, the reversal of one of its indices. */
  private final Map<Integer, GridReversal> reversals = new HashMap<>();

  private Handedness(Mesh mesh, int axis) {
    this.mesh = mesh;
    plane = mesh.dimension() == 2 && isFlat(mesh);
    for (int zone = 0; zone < mesh.zones().size(); zone++) {
      if (mesh.zones().get(zone) instanceof StructuredZone grid) {
        reversals.put(zone, new GridReversal(grid, grid instanceof CartesianZone ? axis : 0));
      }
    }
  }

  /** Returns the mesh. A Cartesian zone reverses the given axis, and any other grid its first. */
  static Mesh restored(Mesh mirrored, int axis) {
    return new Handedness(mirrored, axis).restore();
  }

  private static boolean isFlat(Mesh mesh) {
    Bounds bounds = Bounds.of(FlatMesh.of(mesh).zone().points());
    Vector extent = bounds.high().minus(bounds.low());
    return Math.min(extent.x(), Math.min(extent.y(), extent.z()))
        <= Tolerance.restated(bounds.size());
  }

  private Mesh restore() {
    List<Zone> zones = new ArrayList<>();
    for (Zone zone : mesh.zones()) {
      GridReversal reversal = reversals.get(zones.size());
      zones.add(reversal == null ? reversed((UnstructuredZone) zone) : reversal.zone());
    }
    List<Field> fields = new ArrayList<>();
    for (Field field : mesh.fields()) {
      GridReversal reversal = reversals.get(field.zone());
      fields.add(reversal == null ? field : reversal.field(field));
    }
    Mesh result = Selections.mapped(mesh, zones, fields, this::selection);
    return result.withLinks(result.links().stream().map(this::link).toList());
  }

  private UnstructuredZone reversed(UnstructuredZone zone) {
    return new UnstructuredZone(
        zone.name(), zone.points(), zone.blocks().stream().map(this::reversed).toList());
  }

  /** Polyhedra stay as they are, since their faces turn. */
  private Block reversed(Block block) {
    if (block instanceof ElementBlock fixed && turns(fixed.type())) {
      int[] mirrored = fixed.type().mirrored();
      int width = mirrored.length;
      Ints nodes =
          Ints.range(0, fixed.nodes().size())
              .map(at -> fixed.node(at / width, mirrored[at % width]));
      return new ElementBlock(block.name(), fixed.type(), nodes, block.numbering());
    } else if (block instanceof PolygonBlock polygons) {
      IntList nodes = new IntList();
      for (int polygon = 0; polygon < polygons.size(); polygon++) {
        for (int at = polygons.offsets().get(polygon + 1) - 1;
            at >= polygons.offsets().get(polygon);
            at--) {
          nodes.add(polygons.nodes().get(at));
        }
      }
      return new PolygonBlock(block.name(), polygons.offsets(), nodes.drain(), block.numbering());
    }
    return block;
  }

  private boolean turns(ElementType type) {
    return type.shape().dimension() >= (plane ? 1 : 2);
  }

  private Selection selection(Selection part) {
    GridReversal reversal = reversals.get(part.zone());
    if (reversal != null) {
      return reversal.selection(part, plane);
    } else if (part instanceof Selection.Sides listed) {
      UnstructuredZone zone = (UnstructuredZone) mesh.zones().get(part.zone());
      Ints sides =
          Ints.range(0, listed.sides().size())
              .map(at -> side(zone, listed.elements().get(at), listed.sides().get(at)));
      return new Selection.Sides(part.zone(), listed.elements(), sides);
    }
    return part;
  }

  private int side(UnstructuredZone zone, int element, int side) {
    Block block = zone.blocks().get(zone.blockOf(element));
    if (block instanceof PolygonBlock) {
      return Math.floorMod(-2 - side, Elements.corners(zone, element).length);
    } else if (block instanceof ElementBlock fixed && turns(fixed.type())) {
      TypeTables tables = TypeTables.of(ElementType.of(fixed.type().shape(), 1));
      int[] wanted = Arrays.stream(tables.sides[side]).sorted().toArray();
      return IntStream.range(0, tables.sides.length)
          .filter(
              other ->
                  Arrays.equals(
                      wanted,
                      Arrays.stream(tables.sides[other])
                          .map(node -> tables.mirrored[node])
                          .sorted()
                          .toArray()))
          .findFirst()
          .orElseThrow();
    }
    return side;
  }

  private Link link(Link link) {
    if (link instanceof Link.Nodes pairs) {
      return new Link.Nodes(
          link.name(),
          (Selection.Nodes) selection(pairs.here()),
          (Selection.Nodes) selection(pairs.donor()),
          link.motion());
    } else if (link instanceof Link.Blocks patch) {
      return Objects.requireNonNull(reversals.get(patch.zone()))
          .link(patch, Objects.requireNonNull(reversals.get(patch.donor())));
    }
    return link;
  }
}
