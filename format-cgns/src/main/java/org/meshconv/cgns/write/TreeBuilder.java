package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.BaseInfo;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.io.Names;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Zone;
import org.meshconv.ops.fit.Forms;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Report;

/** Builds the tree of a new file: each base with its families, zones and connections. */
public final class TreeBuilder {
  private final NewNode root;
  private final Names baseNames;
  private final boolean withOffsets;
  private final Report report;
  private final List<Runnable> jobs;

  private TreeBuilder(
      NewNode root, Names baseNames, boolean withOffsets, List<Runnable> jobs, Report report) {
    this.jobs = jobs;
    this.root = root;
    this.baseNames = baseNames;
    this.withOffsets = withOffsets;
    this.report = report;
  }

  /**
   * Returns the tree with these bases.
   *
   * @param stamp the {@link CgnsVersion} to write
   */
  public static NewTree build(List<Forms.Base> bases, int stamp, Report report) {
    NewNode root = NewNode.root();
    root.add(CgnsVersion.NAME, CgnsVersion.LABEL).floats(CgnsVersion.number(stamp));
    List<Runnable> jobs = new ArrayList<>();
    addBases(root, bases, stamp, jobs, report);
    return new NewTree(root, jobs);
  }

  /** Adds bases to a root, and the jobs that fill their arrays to a list. */
  public static void addBases(
      NewNode root, List<Forms.Base> bases, int stamp, List<Runnable> jobs, Report report) {
    TreeBuilder builder =
        new TreeBuilder(root, NodeNames.below(root), stamp >= CgnsVersion.V4_0, jobs, report);
    bases.forEach(builder::addBase);
  }

  private void addBase(Forms.Base form) {
    Mesh mesh = form.linked();
    BaseInfo info = mesh.attachment(BaseInfo.class).orElse(new BaseInfo("Base", 3));
    int physicalDimension = physicalDimension(mesh.zones(), info.physicalDimension());
    NewNode base =
        root.add(baseNames.claim(NodeNames.clean(info.name())), "CGNSBase_t")
            .ints(new int[] {mesh.dimension(), physicalDimension});
    // Families and zones are siblings, and so share their names.
    Names names = NodeNames.forSiblings();
    List<String> familyNames =
        names.claimAll(
            mesh.groups().stream().map(Group::name).toList(), NodeNames::clean, "group", report);
    List<String> zoneNames =
        names.claimAll(
            mesh.zones().stream().map(Zone::name).toList(), NodeNames::clean, "zone", report);
    for (int index = 0; index < familyNames.size(); index++) {
      FamilyBuilder.describe(
          base.add(familyNames.get(index), "Family_t"), mesh.groups().get(index));
    }
    List<List<FamilyShare>> shares = sharesByZone(mesh, familyNames);
    Map<Integer, List<Field>> fields =
        mesh.fields().stream().collect(Collectors.groupingBy(Field::zone));
    List<ZoneBuilder> zones = new ArrayList<>();
    for (int index = 0; index < zoneNames.size(); index++) {
      ZoneBuilder zone =
          ZoneBuilder.start(
              base.add(zoneNames.get(index), "Zone_t"), mesh.zones().get(index), jobs);
      zone.addCoordinates(physicalDimension);
      zone.addSections(shares.get(index), withOffsets);
      zone.addGroups(shares.get(index));
      zone.addFields(fields.getOrDefault(index, List.of()), report);
      zones.add(zone);
    }
    ConnectionBuilder connections =
        new ConnectionBuilder(zones, form, Axes.first(physicalDimension));
    for (int place = 0; place < mesh.links().size(); place++) {
      connections.add(place);
    }
    MeshCounts.reportNesting(mesh, report);
  }

  /** Returns the source's number of coordinates, or more if the cells or the nodes need them. */
  public static int physicalDimension(List<Zone> zones, int stated) {
    int dimension = stated;
    for (Zone zone : zones) {
      dimension = Math.max(dimension, zone.dimension());
      if (dimension < 3) {
        dimension = Math.max(dimension, axesUsed(zone));
      }
    }
    return dimension;
  }

  private static int axesUsed(Zone zone) {
    Bounds bounds = Bounds.of(ZoneArrays.points(zone));
    if (bounds.low().z() != 0 || bounds.high().z() != 0) {
      return 3;
    }
    return bounds.low().y() != 0 || bounds.high().y() != 0 ? 2 : 1;
  }

  /** Returns what each zone has of each group, given the name of each group's family. */
  public static List<List<FamilyShare>> sharesByZone(Mesh mesh, List<String> familyNames) {
    List<List<FamilyShare>> shares = new ArrayList<>();
    mesh.zones().forEach(zone -> shares.add(new ArrayList<>()));
    for (int index = 0; index < familyNames.size(); index++) {
      Group group = mesh.groups().get(index);
      String family = familyNames.get(index);
      Map<Integer, List<Selection>> byZone =
          mesh.members(group).stream().collect(Collectors.groupingBy(Selection::zone));
      byZone.forEach(
          (zone, parts) ->
              shares.get(zone).add(new FamilyShare(family, family, group.condition(), parts)));
    }
    return shares;
  }
}
