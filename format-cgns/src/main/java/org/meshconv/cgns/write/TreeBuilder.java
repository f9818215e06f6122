package org.meshconv.cgns.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.BaseInfo;
import org.meshconv.cgns.sids.BoundaryTypes;
import org.meshconv.cgns.tree.NewNode;
import org.meshconv.io.Names;
import org.meshconv.model.Condition;
import org.meshconv.model.Field;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.ops.geometry.Bounds;
import org.meshconv.ops.inspect.MeshCounts;
import org.meshconv.ops.structured.Grids;
import org.meshconv.spi.Report;

/** Plans a CGNS file: each base with its families, and through {@link ZoneBuilder} its zones. */
public final class TreeBuilder {
  static final int NAME_BYTES = 32;

  private final NewNode root = NewNode.root();
  private final List<Runnable> jobs = new ArrayList<>();
  private final Names baseNames = new Names(NAME_BYTES);
  private final double version;
  private final Report report;

  public TreeBuilder(double version, Report report) {
    this.version = version;
    this.report = report;
    root.add(baseNames.claim("CGNSLibraryVersion"), "CGNSLibraryVersion_t").floats(version);
  }

  /** Adds a base, for a mesh whose unstructured zones have no selections of sides. */
  public void add(Mesh mesh) {
    BaseInfo info = mesh.attachment(BaseInfo.class).orElse(new BaseInfo("Base", 3));
    int physicalDimension = Math.max(info.physicalDimension(), mesh.dimension());
    for (Zone zone : mesh.zones()) {
      physicalDimension = physicalDimension == 3 ? 3 : Math.max(physicalDimension, axesUsed(zone));
    }
    NewNode base =
        root.add(baseNames.claim(clean(info.name())), "CGNSBase_t")
            .ints(new int[] {mesh.dimension(), physicalDimension});
    // Families and zones are siblings, and so share their names.
    Names names = new Names(NAME_BYTES);
    List<String> families =
        names.claimAll(
            mesh.groups().stream().map(Group::name).toList(), TreeBuilder::clean, "group", report);
    List<String> zoneNames =
        names.claimAll(
            mesh.zones().stream().map(Zone::name).toList(), TreeBuilder::clean, "zone", report);
    List<List<Member>> members = new ArrayList<>();
    mesh.zones().forEach(zone -> members.add(new ArrayList<>()));
    for (int index = 0; index < families.size(); index++) {
      Group group = mesh.groups().get(index);
      family(base.add(families.get(index), "Family_t"), group);
      Map<Integer, List<Selection>> byZone =
          mesh.members(group).stream().collect(Collectors.groupingBy(Selection::zone));
      String family = families.get(index);
      byZone.forEach(
          (zone, parts) -> members.get(zone).add(new Member(family, group.condition(), parts)));
    }
    Map<Integer, List<Field>> fields =
        mesh.fields().stream().collect(Collectors.groupingBy(Field::zone));
    List<ZoneBuilder> zones = new ArrayList<>();
    for (int index = 0; index < zoneNames.size(); index++) {
      ZoneBuilder zone =
          new ZoneBuilder(
              mesh.zones().get(index), zoneNames.get(index), base, physicalDimension, jobs);
      zone.addElements(members.get(index), version >= 4);
      zone.addGroups(members.get(index));
      zone.addFields(fields.getOrDefault(index, List.of()), report);
      zones.add(zone);
    }
    Map<Integer, List<Link.Patch>> patches =
        mesh.links().stream()
            .filter(Link.Patch.class::isInstance)
            .map(Link.Patch.class::cast)
            .collect(Collectors.groupingBy(patch -> patch.here().zone()));
    mesh.links().forEach(link -> ConnectionBuilder.add(link, zones, patches, report));
    MeshCounts.reportNesting(mesh, report);
  }

  /** A group's part in one zone. */
  record Member(String family, @Nullable Condition condition, List<Selection> parts) {}

  public NewNode root() {
    return root;
  }

  public List<Runnable> jobs() {
    return jobs;
  }

  static String clean(String name) {
    String clean = Names.without("/", name);
    return clean.startsWith(".") ? "_" + clean.substring(1) : clean;
  }

  private static int axesUsed(Zone zone) {
    Bounds bounds =
        Bounds.of(
            zone instanceof StructuredZone grid
                ? Grids.points(grid)
                : ((UnstructuredZone) zone).points());
    return bounds.low().z() != 0 || bounds.high().z() != 0
        ? 3
        : bounds.low().y() != 0 || bounds.high().y() != 0 ? 2 : 1;
  }

  private static void family(NewNode family, Group group) {
    Condition condition = group.condition();
    Condition.Code code = condition == null ? null : condition.code();
    if (condition != null) {
      family.add("FamilyBC", "FamilyBC_t").text(BoundaryTypes.type(condition));
    }
    if (code != null || group.number() >= 0) {
      NewNode extra = family.add(BoundaryTypes.EXTRA, "UserDefinedData_t");
      if (code != null) {
        extra
            .add(BoundaryTypes.EXTRA_CODE, "DataArray_t")
            .ints(new int[] {code.type(), code.curve(), code.state(), code.periodic()});
      }
      if (group.number() >= 0) {
        extra.add(BoundaryTypes.EXTRA_NUMBER, "DataArray_t").ints(new int[] {group.number()});
      }
    }
  }
}
