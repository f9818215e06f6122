package org.meshconv.cgns.carry;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import org.meshconv.cgns.rewrite.TreeCopier;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.Section;
import org.meshconv.cgns.source.Origins;
import org.meshconv.cgns.source.SourceTree;
import org.meshconv.cgns.source.ZoneOrigin;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.TreeNode;
import org.meshconv.cgns.write.ConnectionBuilder;
import org.meshconv.cgns.write.FamilyShare;
import org.meshconv.cgns.write.NodeNames;
import org.meshconv.cgns.write.TreeBuilder;
import org.meshconv.cgns.write.ZoneBuilder;
import org.meshconv.io.Names;
import org.meshconv.io.Reports;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Zone;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Context;
import org.meshconv.spi.Report;

/** Builds the tree of a mesh that has its {@link SourceTree}. */
public final class CarriedTree {
  private final SourceTree source;
  private final Forms.Base form;
  private final ZoneMatch match;
  private final EditedTree tree;
  private final NewNode base;
  private final Report report;
  private final List<Runnable> jobs = new ArrayList<>();

  private CarriedTree(
      SourceTree source,
      Forms.Base form,
      ZoneMatch match,
      EditedTree tree,
      NewNode base,
      Report report) {
    this.source = source;
    this.form = form;
    this.match = match;
    this.tree = tree;
    this.base = base;
    this.report = report;
  }

  /** Returns the links that the tree has as they are; nothing unless it has any of the zones. */
  public static Optional<List<Link>> keptLinks(SourceTree source, Mesh mesh) {
    ZoneMatch match = ZoneMatch.of(source, mesh, mesh);
    if (!match.keepsAny()) {
      return Optional.empty();
    }
    return Optional.of(
        match.keptLinks(source, mesh).keySet().stream().map(mesh.links()::get).toList());
  }

  /**
   * Returns the source's tree with the first base in place of the one that was read, and any others
   * after it.
   *
   * @param stamp the {@link CgnsVersion} to write
   */
  public static NewTree build(
      SourceTree source, List<Forms.Base> bases, int stamp, Context context) {
    Report report = context.report();
    Reports.copy(source.faults(), report);
    Forms.Base form = bases.get(0);
    ZoneMatch match = ZoneMatch.of(source, form.stated(), form.linked());
    if (bases.size() == 1 && isAsRead(source, form, match)) {
      return NewTree.of(
          TreeCopier.copy(source.tree(), stamp, dispensable(source), context), List.of());
    }
    NewNode root =
        TreeCopier.copy(source.tree().withoutLinks(report), stamp, dispensable(source), context);
    EditedTree tree = EditedTree.of(root);
    NewNode base = tree.at(source.base());
    if (base == null) {
      return TreeBuilder.build(bases, stamp, report); // No file can have its name, as reported.
    }
    CarriedTree carried = new CarriedTree(source, form, match, tree, base, report);
    carried.edit(stamp >= CgnsVersion.V4_0);
    TreeBuilder.addBases(root, bases.subList(1, bases.size()), stamp, carried.jobs, report);
    return NewTree.of(root, carried.jobs);
  }

  /** The mesh needs its zones with all above them, and the sections of the unstructured ones. */
  private static Predicate<TreeNode> dispensable(SourceTree source) {
    Map<String, ZoneOrigin> zones = new HashMap<>();
    source.origins().zones().forEach(origin -> zones.put(origin.path(), origin));
    return node -> {
      if (node.label().equals(Section.LABEL)) {
        ZoneOrigin zone = zones.get(Objects.requireNonNull(node.parent()).path());
        return zone == null || zone.numbers() == null;
      }
      return !node.path().equals(source.base()) && !zones.containsKey(node.path());
    };
  }

  /** Returns whether the copy alone says all that the mesh does, and nothing else. */
  private static boolean isAsRead(SourceTree source, Forms.Base form, ZoneMatch match) {
    Mesh mesh = form.linked();
    Origins origins = source.origins();
    if (source.isPlaced()
        || !source.tree().isWhole()
        || !match.keepsAll()
        || mesh.zones().size() != origins.zones().size()
        || mesh.links().size() != origins.links().size()
        || match.keptLinks(source, form.stated()).size() != mesh.links().size()
        || mesh.fields().size() != origins.fields().size()
        || mesh.groups().size() != origins.parts().size()) {
      return false;
    }
    for (int index = 0; index < mesh.zones().size(); index++) {
      if (!ZoneMatch.isSame(mesh.zones().get(index), origins.zones().get(index).zone())) {
        return false;
      }
    }
    for (int index = 0; index < mesh.fields().size(); index++) {
      if (!FieldEdits.isAsRead(
          form.stated().fields().get(index), origins.fields().get(index), zone -> zone)) {
        return false;
      }
    }
    return mesh.groups().stream().allMatch(group -> GroupEdits.isAsRead(group, origins));
  }

  /**
   * Whatever refers to old numbers or positions is mended first, and only then are nodes added.
   * Pointers come last, when it is known what has gone.
   */
  private void edit(boolean withOffsets) {
    Mesh mesh = form.linked();
    BitSet kept = match.keptPlaces();
    Placing.move(source, tree, match, report);
    Axes axes = new BaseEdits(source, tree, base, match).fitTo(mesh);
    Names names = NodeNames.below(base);
    List<ZoneBuilder> zones = new ArrayList<>();
    Renumbering renumbering = new Renumbering(tree);
    BitSet keptSections = new BitSet();
    // Faces that have no section of their own are put into one named after their boundary.
    List<List<FamilyShare>> shares =
        TreeBuilder.sharesByZone(mesh, mesh.groups().stream().map(Group::name).toList());
    for (int place = 0; place < mesh.zones().size(); place++) {
      Zone zone = mesh.zones().get(place);
      List<ZoneOrigin> origins = match.originsOf(place);
      NewNode node = kept.get(place) ? tree.at(origins.get(0).path()) : null;
      ZoneBuilder builder;
      if (node == null) {
        builder =
            ZoneBuilder.start(
                RebuiltZone.node(tree, base, names, zone, origins, report), zone, jobs);
        builder.addCoordinates(axes.used().size());
        builder.addSections(shares.get(place), withOffsets);
      } else if (ZoneMatch.isSame(zone, origins.get(0).zone())) {
        builder = ZoneBuilder.over(node, zone, jobs);
        builder.keepSections();
        keptSections.set(place);
      } else {
        RebuiltZone.removeSections(tree, node);
        countCells(node, zone);
        builder = ZoneBuilder.over(node, zone, jobs);
        builder.addSections(shares.get(place), withOffsets);
        renumbering.add(
            origins.get(0), form.elements().isEmpty() ? null : form.elements().get(place), builder);
      }
      zones.add(builder);
    }
    renumbering.run();
    ConnectionEdits.run(source, form, match, tree, new ConnectionBuilder(zones, form, axes));
    new GroupEdits(source, form, match, tree, zones, keptSections).run(base, report);
    new FieldEdits(source, form, match, tree, zones).run(report);
    Pointers.mend(tree);
    MeshCounts.reportNesting(mesh, report);
    tree.report(report);
  }

  /** Some programs count all elements in a zone's size, which new sections make false. */
  private static void countCells(NewNode node, Zone zone) {
    long[] size = Objects.requireNonNull(node.values()).longs();
    if (size[1] != zone.cellCount()) {
      size[1] = zone.cellCount();
      node.longs(size, node.dimensions());
    }
  }
}
