package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.Datasets;
import org.meshconv.amelet.common.OriginalLink;
import org.meshconv.hdf5.StoredArray;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.model.Link;
import org.meshconv.model.Selection;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/** Reads the links between meshes. The model holds those of nodes, and the copy holds all. */
final class LinkReader {
  private final Set<String> existingPaths;
  private final Map<String, Addressing> chosenByPath = new HashMap<>();
  private final Report report;
  private final List<Link> links = new ArrayList<>();
  private final List<OriginalLink> originals = new ArrayList<>();
  private final List<String> unmodelled = new ArrayList<>();

  /** Takes the paths of all of the file's meshes, and those meshes that were read. */
  LinkReader(List<String> paths, List<ParsedMesh> chosen, Report report) {
    existingPaths = Set.copyOf(paths);
    chosen.forEach(mesh -> chosenByPath.put(mesh.path(), mesh.addressing()));
    this.report = report;
  }

  /** Returns the links of nodes, from all mesh groups so far. */
  List<Link> links() {
    return links;
  }

  /** Returns all links that have been copied so far. */
  List<OriginalLink> originals() {
    return originals;
  }

  /** Returns phrases for the other links, from all mesh groups so far. */
  List<String> unmodelled() {
    return unmodelled;
  }

  /** Reads a mesh group's links, and adds them to its copy. */
  void readAll(Hdf5Node meshGroup, NewObject meshGroupCopy) {
    Hdf5Node folder = meshGroup.child(Chapter.LINKS);
    if (folder != null) {
      for (Hdf5Node link : folder.children()) {
        read(link, meshGroup, meshGroupCopy);
      }
    }
  }

  private void read(Hdf5Node link, Hdf5Node meshGroup, NewObject meshGroupCopy) {
    StoredArray table = link.data();
    Addressing first = chosenByPath.get(meshPath(link, "mesh1", meshGroup));
    Addressing second = chosenByPath.get(meshPath(link, "mesh2", meshGroup));
    int dimension = dimension(link);
    if (first == null || second == null) {
      report.add(
          NoteCode.CONNECTION_DROPPED, "the link " + link.path() + ", to a mesh that is left out");
      return;
    }
    int firstColumns = first.linkColumns(dimension);
    int columns = firstColumns + second.linkColumns(dimension);
    int[] values = table.ints();
    if (values.length > 0 && Tables.columns(table) != columns) {
      throw table.fault(
          "it has "
              + Tables.columns(table)
              + " columns, and a link between these meshes needs "
              + columns);
    }
    NewObject folder = meshGroupCopy.groupIfAbsent(Chapter.LINKS);
    Datasets.addInts(folder, link.name(), values, values.length / columns, columns);
    IntList here = new IntList();
    IntList there = new IntList();
    for (int at = 0; at < values.length; at += columns) {
      here.add(first.linkedNode(table, dimension, values, at));
      there.add(second.linkedNode(table, dimension, values, at + firstColumns));
    }
    boolean isModelled =
        !here.isEmpty() && here.get(0) != Addressing.NO_NODE && there.get(0) != Addressing.NO_NODE;
    originals.add(
        new OriginalLink(
            meshGroup.name(), link.name(), first.zoneIndex(), second.zoneIndex(), isModelled));
    if (!isModelled) {
      unmodelled.add("the " + link.text("type") + " link " + link.path());
    } else {
      links.add(
          new Link.Nodes(
              link.name(),
              new Selection.Nodes(first.zoneIndex(), here.drain()),
              new Selection.Nodes(second.zoneIndex(), there.drain()),
              null));
    }
  }

  /** An attribute gives a mesh's path, or only its name within the link's own mesh group. */
  private String meshPath(Hdf5Node link, String attribute, Hdf5Node meshGroup) {
    String stated = link.text(attribute);
    String path =
        stated.contains("/")
            ? "/" + stated.replaceAll("^/|/$", "")
            : meshGroup.path() + "/" + stated;
    if (!existingPaths.contains(path)) {
      throw link.data()
          .fault("its " + attribute + " is '" + stated + "', and there is no such mesh");
    }
    return path;
  }

  /** The chapter also speaks of the types "nodes" and "element". */
  private static int dimension(Hdf5Node link) {
    String type = link.text("type");
    int dimension =
        Chapter.ENTITIES.indexOf(type.replace("nodes", "node").replace("element", "volume"));
    if (dimension < 0) {
      throw link.data().fault("its type '" + type + "' is not node, edge, face or volume");
    }
    return dimension;
  }
}
