package org.meshconv.amelet;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Selection;
import org.meshconv.model.Zone;

/** One mesh of a file on its way into the model. What both kinds of mesh share stands here. */
abstract sealed class MeshReading permits GridReading, ListReading {
  static final List<String> ENTITIES = List.of("node", "edge", "face", "volume");

  final Hdf5Node node;
  final Item item;
  final String name;
  final int index;

  /** What the model cannot hold, as phrases. */
  final List<String> special = new ArrayList<>();

  final List<String> unknown = new ArrayList<>();
  final List<Draft> drafts = new ArrayList<>();

  /** A group, a groupGroup or a selector, under the name that it has in its mesh. */
  record Draft(String name, int dimension, List<Selection> parts, List<String> members) {}

  MeshReading(Hdf5Node node, Item parent, String name, int index) {
    this.node = node;
    this.name = name;
    this.index = index;
    item = parent.add(node.name()).like(node);
  }

  /** Reads the groups and selectors, and returns the zone. */
  abstract Zone read();

  /** Returns the model's members for a group's dataset. */
  abstract List<Selection> members(Hdf5Node group, int dimension, int[] values);

  /** Returns the number of columns by which a link names a node, or else an element. */
  abstract int columns(boolean ofNodes);

  /** Checks a link's reference, and returns the node that it names, or -1 for an element. */
  abstract int locate(StoredArray link, int dimension, int[] values, int at);

  /** Returns the dimension of the groups that are boundaries. */
  abstract int boundaryDimension();

  /** Returns the members of one of the mesh's folders, which may be missing. */
  List<Hdf5Node> folder(String folderName) {
    Hdf5Node folder = node.child(folderName);
    return folder == null ? List.of() : folder.children();
  }

  /** Adds the copy of a folder's member. */
  Item copy(String folderName, Hdf5Node member) {
    return item.child(folderName).add(member.name()).like(member);
  }

  void readGroups(List<String> knownParts) {
    for (Hdf5Node child : node.children()) {
      if (!knownParts.contains(child.name())
          && !List.of("group", "groupGroup", "selectorOnMesh").contains(child.name())) {
        unknown.add(child.path());
      }
    }
    for (Hdf5Node group : folder("group")) {
      // Some of the chapter's own examples put the entity into the type, or call a volume a cell.
      String entity =
          group.text("type").equals("element") ? group.text("entityType") : group.text("type");
      int dimension = ENTITIES.indexOf(entity.replace("cell", "volume").replace("nodes", "node"));
      if (dimension < 0) {
        throw group
            .data()
            .fault(
                "its type '"
                    + group.text("type")
                    + "' and entityType '"
                    + group.text("entityType")
                    + "' name no node, edge, face or volume");
      }
      int[] values = group.data().ints();
      drafts.add(new Draft(group.name(), dimension, members(group, dimension, values), List.of()));
      Item copy =
          copy("group", group)
              .ints(values, this instanceof GridReading ? rows(group.data()) : new long[0])
              .with("type", dimension == 0 ? "node" : "element");
      if (dimension > 0) {
        copy.with("entityType", ENTITIES.get(dimension));
      }
    }
    readGroupGroups();
  }

  private void readGroupGroups() {
    List<Group> nesting = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (Hdf5Node set : folder("groupGroup")) {
      List<String> members = set.data().count() == 0 ? List.of() : set.data().texts();
      copy("groupGroup", set).texts(members, true);
      drafts.add(
          new Draft(
              set.name(),
              -1,
              List.of(),
              members.stream()
                  .map(member -> member.substring(member.lastIndexOf('/') + 1))
                  .toList()));
    }
    // A member's name means a group if there is one, and else a groupGroup.
    for (Draft draft : drafts) {
      if (names.add(draft.name)) {
        nesting.add(new Group(draft.name, List.of(), draft.members, null, Group.UNNUMBERED));
      }
    }
    try {
      new Mesh(List.of(), nesting, List.of(), List.of(), List.of());
    } catch (MeshException e) {
      throw e.at(node.path() + "/groupGroup");
    }
  }

  /** Returns a table's shape; a single row may be stored flat. */
  static long[] rows(StoredArray table) {
    long[] shape = table.shape();
    if (shape.length > 2) {
      throw table.fault("it has " + shape.length + " dimensions, where a table has 2");
    }
    return shape.length == 2
        ? shape
        : new long[] {Math.min(1, table.count()), Math.max(1, table.count())};
  }

  static List<double[]> weights(StoredArray table) {
    List<double[]> weights =
        Stream.of("v1", "v2", "v3").map(column -> table.member(column).doubles()).toList();
    if (!weights.stream().flatMapToDouble(Arrays::stream).allMatch(Double::isFinite)) {
      throw table.fault("a local coordinate is NaN or infinite");
    }
    return weights;
  }

  static double[] finite(StoredArray array) {
    double[] values = array.doubles();
    for (int at = 0; at < values.length; at++) {
      if (!Double.isFinite(values[at])) {
        throw array.fault("value " + at + " is " + values[at]);
      }
    }
    return values;
  }

  static int within(StoredArray array, int value, long count, String what) {
    if (value < 0 || value >= count) {
      throw array.fault("the " + what + " " + value + " is outside 0 to " + (count - 1));
    }
    return value;
  }
}
