package org.meshconv.amelet.common;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.meshconv.model.Selection;

/** Names and numbers that the mesh chapter fixes. */
public final class Chapter {
  /** The root's member that holds the mesh groups, which hold the meshes. */
  public static final String CATEGORY = "mesh";

  /** The member of a mesh group that is no mesh, but holds the links between meshes. */
  public static final String LINKS = "meshLink";

  // The folders of a mesh.
  public static final String GRID = "cartesianGrid";
  public static final String GROUPS = "group";
  public static final String GROUP_GROUPS = "groupGroup";
  public static final String NORMALS = "normal";
  public static final String SELECTORS = "selectorOnMesh";

  // The datasets of an unstructured mesh.
  public static final String NODES = "nodes";
  public static final String ELEMENT_TYPES = "elementTypes";
  public static final String ELEMENT_NODES = "elementNodes";

  /** The datasets of a grid, which are also the letters of its normals. */
  public static final List<String> AXES = List.of("x", "y", "z");

  /** What a group or a link refers to, by dimension. */
  public static final List<String> ENTITIES = List.of("node", "edge", "face", "volume");

  /** The columns by which a table names a grid's node: i, j and k. */
  public static final int NODE_COLUMNS = 3;

  /** The columns by which a table names a box of a grid's elements: two opposite nodes. */
  public static final int BOX_COLUMNS = 2 * NODE_COLUMNS;

  private Chapter() {}

  /** Returns the columns by which a table names a grid's entity of a dimension. */
  public static int gridColumns(int dimension) {
    return dimension == 0 ? NODE_COLUMNS : BOX_COLUMNS;
  }

  /** Returns the attributes that say what a group of a dimension holds, in their order. */
  public static Map<String, String> groupAttributes(int dimension) {
    Map<String, String> attributes = new LinkedHashMap<>();
    if (dimension == 0) {
      attributes.put("type", "node");
    } else {
      attributes.put("type", "element");
      attributes.put("entityType", ENTITIES.get(dimension));
    }
    return attributes;
  }

  /** Returns the path of an object below /mesh. */
  public static String path(String... steps) {
    return "/" + CATEGORY + "/" + String.join("/", steps);
  }

  /** Returns the first index along which a box of faces is flat, or one of edges is not. */
  public static int axisOfNormal(Selection.Box box) {
    boolean faces = box.dimension() == 2;
    for (int index = 0; index < 2; index++) {
      boolean flat = box.low().get(index) == box.high().get(index);
      if (flat == faces) {
        return index;
      }
    }
    return 2;
  }
}
