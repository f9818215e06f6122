package org.meshconv.ops.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import org.meshconv.io.Names;
import org.meshconv.io.Phrases;
import org.meshconv.io.Reports;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.ops.connect.Boundary;
import org.meshconv.ops.connect.ConnectedMesh;
import org.meshconv.ops.connect.ConnectedPolyhedra;
import org.meshconv.ops.connect.Connector;
import org.meshconv.ops.connect.JoinedMesh;
import org.meshconv.ops.connect.Mortar;
import org.meshconv.ops.connect.PolygonEdges;
import org.meshconv.ops.connect.PolyhedralConnector;
import org.meshconv.ops.edit.ToPolyhedra;
import org.meshconv.ops.flat.FlatMesh;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.Polyhedra;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Makes the mesh that a writer gets if it asks for nothing: one unstructured zone whose cells share
 * their nodes, with each boundary as faces. Its only links are pairs of periodic patches.
 */
public final class PlainMesh {
  private PlainMesh() {}

  /** Returns a mesh in that form, and reports what it loses on the way. */
  public static FlatMesh of(Mesh mesh, Context context) {
    FlatMesh flat = FlatMesh.of(mesh);
    if (flat.dimension() == 0) {
      return withPlainGroups(flat.withLinks(List.of()), context.report());
    }
    if (!Polyhedra.occurIn(flat.mesh())) {
      return withPlainGroups(ofStandardCells(flat, context), context.report());
    }
    Report found = new Report();
    Context connecting = context.with(context.options(), found);
    FlatMesh joined;
    String unassigned;
    if (flat.dimension() == 3) {
      ConnectedPolyhedra polyhedra =
          PolyhedralConnector.connect(
              FlatMesh.of(ToPolyhedra.of(flat.mesh(), context)), connecting);
      joined =
          polyhedra
              .flat()
              .withLinks(
                  JoinedMesh.periodicPatches(
                      polyhedra.periodicities(), faces -> new Selection.Elements(0, faces)));
      unassigned = polyhedra.unassigned();
    } else {
      joined = PolygonEdges.of(flat, connecting).flat();
      unassigned = mesh.group(Boundary.UNASSIGNED).isEmpty() ? Boundary.UNASSIGNED : "";
    }
    Reports.copy(found, context.report(), code -> code != NoteCode.UNASSIGNED_SIDES);
    return joined.withGroups(
        joined.groups().stream().filter(group -> !group.name().equals(unassigned)).toList());
  }

  private static FlatMesh ofStandardCells(FlatMesh flat, Context context) {
    ConnectedMesh connected = Connector.keepingGroups(flat, context);
    List<Mortar> mortars = connected.sides().mortars();
    if (!mortars.isEmpty()) {
      context
          .report()
          .add(
              NoteCode.CONNECTION_DROPPED,
              "the connection of "
                  + Phrases.count(mortars.size(), "side")
                  + " with hanging nodes, first "
                  + connected.sides().describe(mortars.get(0).big())
                  + ": the target has no mortars, so they are open");
    }
    return JoinedMesh.of(connected, context);
  }

  /** A boundary that still lists nodes spans no side, and so can only be a group. */
  private static FlatMesh withPlainGroups(FlatMesh flat, Report report) {
    List<Group> groups = new ArrayList<>();
    for (Group group : flat.groups()) {
      if (group.isBoundary()
          && group.parts().stream().anyMatch(Selection.Nodes.class::isInstance)) {
        report.add(
            NoteCode.BOUNDARY_DROPPED,
            "the boundary '"
                + group.name()
                + "', whose nodes span no open side; it is now a plain group");
        groups.add(group.withCondition(null));
      } else {
        groups.add(group);
      }
    }
    return flat.withGroups(groups);
  }

  /**
   * Takes the periodicity from a mesh of any form, and reports it. A periodic patch that no
   * boundary covers stays as a boundary.
   */
  public static Mesh withoutPeriodicity(Mesh mesh, String target, Report report) {
    if (!Links.isPeriodic(mesh)) {
      return mesh;
    }
    List<Group> groups = new ArrayList<>();
    for (Group group : mesh.groups()) {
      Condition condition = group.condition();
      groups.add(condition == null ? group : group.withCondition(withoutPeriodicity(condition)));
    }
    Names names = Names.of(groups);
    List<Link> links = new ArrayList<>();
    for (Link link : mesh.links()) {
      if (link.motion() == null && !(link instanceof Link.Periodic)) {
        links.add(link);
        continue;
      }
      if (link instanceof Link.Patch patch && patch.here() instanceof Selection.Elements faces) {
        Ints bare = inNoBoundary(faces, mesh);
        if (bare.size() > 0) {
          groups.add(
              Group.boundary(
                  names.claim(link.name()),
                  Condition.UNSPECIFIED,
                  List.of(new Selection.Elements(faces.zone(), bare))));
        }
      }
    }
    reportPeriodicity(target, report);
    return mesh.withLinks(links).withGroups(groups);
  }

  /** Returns what is left of a condition where nothing is periodic. */
  public static Condition withoutPeriodicity(Condition condition) {
    return condition.kind() == Condition.Kind.PERIODIC ? Condition.UNSPECIFIED : condition;
  }

  /** Reports that a target loses a mesh's periodicity. */
  public static void reportPeriodicity(String target, Report report) {
    report.add(
        NoteCode.PERIODICITY_DROPPED,
        "the periodicity: " + target + " holds none, so its sides are plain boundaries");
  }

  /** A boundary may have a face of its own on the same corners. */
  private static Ints inNoBoundary(Selection.Elements faces, Mesh mesh) {
    if (!(mesh.zones().get(faces.zone()) instanceof UnstructuredZone zone)) {
      return Ints.of();
    }
    IntFunction<Ints> corners = face -> IntList.of(Elements.corners(zone, face)).distinct().drain();
    Set<Ints> covered = new HashSet<>();
    for (Group group : mesh.groups()) {
      for (Selection part : group.isBoundary() ? mesh.members(group) : List.<Selection>of()) {
        if (part.zone() == faces.zone() && part instanceof Selection.Elements listed) {
          Arrays.stream(listed.elements().toArray())
              .filter(element -> Elements.dimension(zone, element) < 3)
              .forEach(face -> covered.add(corners.apply(face)));
        }
      }
    }
    return IntList.of(faces.elements())
        .filter(face -> !covered.contains(corners.apply(face)))
        .drain();
  }
}
