package org.meshconv.amelet.read;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import org.meshconv.amelet.common.Chapter;
import org.meshconv.amelet.common.MeshTree;
import org.meshconv.amelet.common.OriginalFile;
import org.meshconv.amelet.common.OriginalGroup;
import org.meshconv.amelet.common.OriginalMesh;
import org.meshconv.amelet.common.OriginalMeshes;
import org.meshconv.hdf5.read.Hdf5Node;
import org.meshconv.hdf5.write.NewObject;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Mesh;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.model.Zone;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** Brings the chosen meshes of a file, with their groups and links, into one model. */
final class CategoryReader {
  private final MeshTree tree = new MeshTree();
  private final Names zoneNames = Names.of(List.of());

  /** The paths of all meshes of the file, chosen or not. */
  private final List<String> paths;

  private final Report report;
  private final List<ParsedMesh> parsed = new ArrayList<>();

  private CategoryReader(List<String> paths, Report report) {
    this.report = report;
    this.paths = paths;
  }

  static Mesh read(Hdf5Node root, List<Hdf5Node> all, List<Hdf5Node> chosen, Context context) {
    return new CategoryReader(all.stream().map(Hdf5Node::path).toList(), context.report())
        .readChosen(root, Set.copyOf(chosen), context);
  }

  private Mesh readChosen(Hdf5Node root, Set<Hdf5Node> chosen, Context context) {
    Hdf5Node category = Objects.requireNonNull(root.child(Chapter.CATEGORY));
    Map<Hdf5Node, NewObject> copiesOfMeshGroups = new LinkedHashMap<>();
    for (Hdf5Node meshGroup : category.children()) {
      List<Hdf5Node> meshes = meshGroup.children().stream().filter(chosen::contains).toList();
      if (meshes.isEmpty()) {
        continue;
      }
      NewObject copy = tree.category().group(meshGroup.name());
      copiesOfMeshGroups.put(meshGroup, copy);
      for (Hdf5Node mesh : meshes) {
        context.progress("reading meshes", (double) parsed.size() / chosen.size());
        parsed.add(parseOrOfferOthers(mesh, copy));
      }
    }
    LinkReader links = new LinkReader(paths, parsed, context.report());
    copiesOfMeshGroups.forEach(links::readAll);
    ObjectCopier copier = new ObjectCopier();
    Remainder remainder = new Remainder(copier, this::isLeftOut);
    remainder.complete(category, tree.category());
    List<String> unmodelled = new ArrayList<>(links.unmodelled());
    unmodelled.addAll(remainder.unmodelled());
    OtherCategories others = OtherCategories.read(root, copier, context);
    return assemble(
        links,
        new OriginalFile(
            tree, others.root(), others.paths(), links.originals(), unmodelled, copier.uncopied()));
  }

  /**
   * Tells, of what is not in the copy, the meshes that were not chosen, with their groups and
   * links.
   */
  private boolean isLeftOut(Hdf5Node node) {
    return node.path().matches(Chapter.path("[^/]+", Chapter.LINKS) + "(/.*)?")
        || paths.stream().anyMatch(path -> (path + "/").startsWith(node.path() + "/"));
  }

  private ParsedMesh parseOrOfferOthers(Hdf5Node mesh, NewObject parentCopy) {
    try {
      return parse(mesh, parentCopy);
    } catch (BadInputException e) {
      List<String> others = paths.stream().filter(path -> !path.equals(mesh.path())).toList();
      if (others.isEmpty()) {
        throw e;
      }
      throw new BadInputException(
              e.getMessage() + "; you can still pick " + Phrases.list(others), e)
          .withHint(MeshChoice.OPTION.name(), "NAME");
    }
  }

  private ParsedMesh parse(Hdf5Node node, NewObject parentCopy) {
    String type = node.text("type");
    NewObject copy = parentCopy.group(node.name());
    StoredMesh mesh =
        new StoredMesh(node, parsed.size(), zoneNames.claim(node.name()), tree, copy, report);
    return switch (type) {
      case "structured" -> StructuredMeshReader.read(mesh);
      case "unstructured" -> UnstructuredMeshReader.read(mesh);
      default ->
          throw new BadInputException(
              node.path() + ": its type is '" + type + "', not structured or unstructured");
    };
  }

  private Mesh assemble(LinkReader links, OriginalFile file) {
    List<Zone> zones = new ArrayList<>();
    for (ParsedMesh mesh : parsed) {
      zones.add(mesh.zone());
    }
    GroupMerger merger = GroupMerger.of(parsed);
    List<OriginalMesh> originals = new ArrayList<>();
    for (ParsedMesh mesh : parsed) {
      List<OriginalGroup> groups = merger.addGroupsOf(mesh, report);
      List<Zone> own = new ArrayList<>(List.of(mesh.zone()));
      mesh.remarks().report(mesh.path(), report);
      if (!mesh.loosePoints().isEmpty()) {
        own.add(pointZone(mesh, zones.size(), merger, groups));
        zones.add(own.get(1));
      }
      String[] steps = mesh.path().split("/", -1);
      List<String> unmodelled = mesh.remarks().unmodelled().stream().distinct().toList();
      originals.add(new OriginalMesh(steps[2], steps[3], own, groups, unmodelled, false));
    }
    List<Group> groups = merger.groups();
    Map<String, String> names = groups.stream().collect(Collectors.toMap(Group::name, Group::name));
    OriginalMeshes original = new OriginalMeshes(file, originals, names, false, null);
    return new Mesh(zones, groups, links.links(), List.of(), List.of(original));
  }

  /** Makes a zone of a grid's selected points, with a group for each selector. */
  private Zone pointZone(
      ParsedMesh mesh, int zoneIndex, GroupMerger merger, List<OriginalGroup> groups) {
    int count = mesh.loosePoints().values().stream().mapToInt(List::size).sum();
    double[] xyz = new double[3 * count];
    int next = 0;
    for (Map.Entry<String, List<Vector>> selector : mesh.loosePoints().entrySet()) {
      int first = next;
      for (Vector point : selector.getValue()) {
        point.store(xyz, next++);
      }
      groups.add(
          merger.addSelectedPoints(
              selector.getKey(), new Selection.Nodes(zoneIndex, Ints.range(first, next))));
    }
    return new UnstructuredZone(
        zoneNames.claim(mesh.zone().name() + "_points"), Points.adopt(xyz), List.of());
  }
}
