package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.meshconv.cgns.sids.BaseInfo;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.sids.ExtraData;
import org.meshconv.cgns.tree.CgnsVersion;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.spi.Report;

/** Builds the tree of a new file: each base with its families, zones and connections. */
public final class TreeBuilder {
  /** No BCType says that a boundary is an inner one, so FLEXI's number for that does. */
  private static final Condition.Code INNER_CODE = new Condition.Code(0, 0, 0, 0);

  private final NewNode root;
  private final Names baseNames;
  private final boolean withOffsets;
  private final Report report;
  private final List<Runnable> jobs = new ArrayList<>();

  private TreeBuilder(NewNode root, Names baseNames, boolean withOffsets, Report report) {
    this.root = root;
    this.baseNames = baseNames;
    this.withOffsets = withOffsets;
    this.report = report;
  }

  /**
   * Returns the tree with a base for each mesh.
   *
   * @param bases meshes whose unstructured zones have no selections of sides
   * @param stamp the {@link CgnsVersion} to write
   */
  public static NewTree build(List<Mesh> bases, int stamp, Report report) {
    NewNode root = NewNode.root();
    Names names = NodeNames.forSiblings();
    root.add(names.claim(CgnsVersion.NAME), CgnsVersion.LABEL).floats(CgnsVersion.number(stamp));
    TreeBuilder builder = new TreeBuilder(root, names, stamp >= CgnsVersion.V4_0, report);
    for (Mesh mesh : bases) {
      builder.addBase(mesh);
    }
    return new NewTree(root, builder.jobs);
  }

  private void addBase(Mesh mesh) {
    BaseInfo info = mesh.attachment(BaseInfo.class).orElse(new BaseInfo("Base", 3));
    int physicalDimension = physicalDimension(mesh, info);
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
      describeFamily(base.add(familyNames.get(index), "Family_t"), mesh.groups().get(index));
    }
    List<List<FamilyShare>> shares = sharesByZone(mesh, familyNames);
    Map<Integer, List<Field>> fields =
        mesh.fields().stream().collect(Collectors.groupingBy(Field::zone));
    List<ZoneBuilder> zones = new ArrayList<>();
    for (int index = 0; index < zoneNames.size(); index++) {
      ZoneBuilder zone =
          ZoneBuilder.start(base, zoneNames.get(index), mesh.zones().get(index), jobs);
      zone.addCoordinates(physicalDimension);
      zone.addSections(shares.get(index), withOffsets);
      zone.addGroups(shares.get(index));
      zone.addFields(fields.getOrDefault(index, List.of()), report);
      zones.add(zone);
    }
    ConnectionBuilder.addAll(mesh.links(), zones, physicalDimension, report);
    MeshCounts.reportNesting(mesh, report);
  }

  /** Returns the source's number of coordinates, or more if the cells or the nodes need them. */
  private static int physicalDimension(Mesh mesh, BaseInfo info) {
    int dimension = Math.max(info.physicalDimension(), mesh.dimension());
    for (Zone zone : mesh.zones()) {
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

  private static List<List<FamilyShare>> sharesByZone(Mesh mesh, List<String> familyNames) {
    List<List<FamilyShare>> shares = new ArrayList<>();
    mesh.zones().forEach(zone -> shares.add(new ArrayList<>()));
    for (int index = 0; index < familyNames.size(); index++) {
      Group group = mesh.groups().get(index);
      String family = familyNames.get(index);
      Map<Integer, List<Selection>> byZone =
          mesh.members(group).stream().collect(Collectors.groupingBy(Selection::zone));
      byZone.forEach(
          (zone, parts) -> shares.get(zone).add(new FamilyShare(family, group.condition(), parts)));
    }
    return shares;
  }

  private static void describeFamily(NewNode family, Group group) {
    Condition condition = group.condition();
    Condition.Code code = condition == null ? null : condition.code();
    if (condition != null && code == null && condition.kind() == Condition.Kind.INNER) {
      code = INNER_CODE;
    }
    if (condition != null) {
      family.add("FamilyBC", "FamilyBC_t").text(BoundaryTypes.type(condition));
    }
    if (code == null && group.number() < 0) {
      return;
    }
    NewNode extra = family.add(ExtraData.NODE, "UserDefinedData_t");
    if (code != null) {
      extra
          .add(ExtraData.CODE, "DataArray_t")
          .ints(new int[] {code.type(), code.curve(), code.state(), code.periodic()});
    }
    if (group.number() >= 0) {
      extra.add(ExtraData.NUMBER, "DataArray_t").ints(new int[] {group.number()});
    }
  }
}
