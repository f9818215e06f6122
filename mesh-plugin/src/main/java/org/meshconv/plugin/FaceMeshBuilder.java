package org.meshconv.plugin;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.meshconv.io.Destination;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Condition;
import org.meshconv.model.Group;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Numbering;
import org.meshconv.model.Points;
import org.meshconv.model.Selection;
import org.meshconv.ops.fit.PlainMesh;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/**
 * Makes a mesh from faces that name the cells on their two sides, as finite-volume formats do. If
 * all cells are standard shapes they become such, and otherwise polyhedra. Faces of two nodes make
 * a mesh in the plane of x and y.
 *
 * <p>Nodes, faces and cells count from 0. A face should wind around the normal that leaves its
 * owner; where it does not, the geometry decides, and that is reported.
 */
public final class FaceMeshBuilder {
  /** Stands for the cell that an open face lacks, on either side. */
  public static final int NO_CELL = -1;

  /** A group; a boundary if it has a condition. */
  private record Named(
      String name, @Nullable Condition condition, Ints members, CellFaces.Part of) {}

  /** Two boundaries, and faces of theirs that are periodic images of each other. */
  private record Pair(String one, String other, Ints faces, Ints partners) {}

  private final Points points;
  private final Ints offsets;
  private final Ints nodes;
  private final Ints owners;
  private final Ints neighbours;
  private final List<Named> groups = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();
  private Numbering cellNumbers = Numbering.from(0);
  private Numbering faceNumbers = Numbering.from(0);

  /**
   * Starts from the faces.
   *
   * @param offsets where each face starts in {@code nodes}, and where the last one ends
   * @param nodes each face's corners in turn
   * @param owners a cell of each face
   * @param neighbours the other cell of each face; the list may end before the open faces
   */
  public FaceMeshBuilder(Points points, Ints offsets, Ints nodes, Ints owners, Ints neighbours) {
    this.points = points;
    this.offsets = offsets;
    this.nodes = nodes;
    this.owners = owners;
    this.neighbours = neighbours;
  }

  /** Gives the cells and the faces the file's own numbers, which messages use. */
  public FaceMeshBuilder numbered(Numbering cells, Numbering faces) {
    cellNumbers = cells;
    faceNumbers = faces;
    return this;
  }

  /**
   * Adds a boundary. If it has both sides of a thin wall, the second becomes the boundary {@code
   * NAME-shadow}, since a mesh tells a wall from a mere label by its two names.
   */
  public FaceMeshBuilder boundary(String name, Condition condition, Ints faces) {
    groups.add(new Named(name, condition, faces, CellFaces.Part.FACE));
    return this;
  }

  /** Adds a group of faces, with {@code ~face} for one that it sees from behind. */
  public FaceMeshBuilder faceGroup(String name, Ints faces) {
    groups.add(new Named(name, null, faces, CellFaces.Part.FACE));
    return this;
  }

  /** Adds a group of cells. Such groups are numbered from 1, as HOPR's zones. */
  public FaceMeshBuilder cellGroup(String name, Ints cells) {
    groups.add(new Named(name, null, cells, CellFaces.Part.CELL));
    return this;
  }

  /** Adds a group of nodes. */
  public FaceMeshBuilder nodeGroup(String name, Ints members) {
    groups.add(new Named(name, null, members, CellFaces.Part.NODE));
    return this;
  }

  /**
   * Makes two boundaries periodic. The shift or rotation is the one that takes each face to its
   * partner; if none does, that is reported, and they stay plain boundaries.
   *
   * @param faces faces of the first boundary
   * @param partners the face of the other that meets each of them
   */
  public FaceMeshBuilder periodic(String one, String other, Ints faces, Ints partners) {
    pairs.add(new Pair(one, other, faces, partners));
    return this;
  }

  /**
   * Returns the mesh. A group whose name an earlier one has, or any boundary, gets another.
   *
   * @throws BadInputException if a number refers to nothing, or a cell lacks faces
   */
  public Mesh build(Context context) {
    CellFaces faces =
        CellFaces.of(points, offsets, nodes, owners, neighbours, cellNumbers, faceNumbers);
    FaceZone zone =
        faces.isPlane()
            ? PlaneCells.of(faces)
            : SolidCells.of(faces, Destination.wantsFaces(context) && namesAllOpenFaces(), context);
    List<Link.Periodic> links = new ArrayList<>();
    for (Pair pair : pairs) {
      link(pair, faces, context).ifPresent(links::add);
    }
    List<Named> all = withFreeNames(withShadows(faces, context), context);
    List<Ints> elements = new ArrayList<>();
    for (Named group : all) {
      elements.add(
          switch (group.of) {
            case CELL -> group.members.map(zone::cellTicket);
            case FACE -> zone.faceTickets(group.members, group.condition != null);
            case NODE -> group.members;
          });
    }
    FaceZone.Finished finished = zone.finish(context);
    Set<String> linked = new HashSet<>();
    for (Link.Periodic link : links) {
      linked.add(link.name());
      linked.add(link.donor());
    }
    List<Group> made = new ArrayList<>();
    int numbered = 0;
    for (Named group : all) {
      Ints members = elements.get(made.size());
      Selection part =
          group.of == CellFaces.Part.NODE
              ? new Selection.Nodes(0, members)
              : new Selection.Elements(0, members.map(finished.element()));
      int number = group.of == CellFaces.Part.CELL ? ++numbered : Group.UNNUMBERED;
      made.add(new Group(group.name, List.of(part), List.of(), conditionOf(group, linked), number));
    }
    return new Mesh(List.of(finished.zone()), made, List.copyOf(links), List.of(), List.of());
  }

  /**
   * Only cells of standard shapes can find their neighbours across hanging nodes, which are open.
   */
  private boolean namesAllOpenFaces() {
    long open = (long) owners.size() - neighbours.size();
    for (int face = 0; face < neighbours.size(); face++) {
      open += owners.get(face) == NO_CELL || neighbours.get(face) == NO_CELL ? 1 : 0;
    }
    return open
        == groups.stream()
            .filter(group -> group.condition != null)
            .mapToLong(group -> group.members.size())
            .sum();
  }

  private static @Nullable Condition conditionOf(Named group, Set<String> linked) {
    return group.condition == null || linked.contains(group.name)
        ? group.condition
        : PlainMesh.withoutPeriodicity(group.condition);
  }

  private Optional<Link.Periodic> link(Pair pair, CellFaces faces, Context context) {
    faces.requireMembers(pair.one, pair.faces, CellFaces.Part.FACE);
    faces.requireMembers(pair.other, pair.partners, CellFaces.Part.FACE);
    if (pair.faces.size() == 0 && pair.partners.size() == 0) {
      return Optional.empty();
    }
    Motion motion =
        pair.faces.size() == pair.partners.size()
            ? faces.motion(pair.faces, pair.partners, this::firstCell)
            : null;
    if (motion == null) {
      Losses.report(
          NoteCode.PERIODICITY_DROPPED,
          "the periodicity of",
          List.of(pair.one, pair.other),
          "no shift or rotation takes each face to its partner",
          context);
      return Optional.empty();
    }
    return Optional.of(new Link.Periodic(pair.one, pair.other, motion));
  }

  private int firstCell(int face) {
    int owner = owners.get(face);
    int neighbour = face < neighbours.size() ? neighbours.get(face) : NO_CELL;
    return owner == NO_CELL || neighbour == NO_CELL
        ? Math.max(owner, neighbour)
        : Math.min(owner, neighbour);
  }

  private List<Named> withShadows(CellFaces faces, Context context) {
    List<Named> all = new ArrayList<>();
    for (Named group : groups) {
      faces.requireMembers(group.name, group.members, group.of);
      BitSet backs = group.condition == null ? new BitSet() : faces.repeated(group.members);
      if (backs.isEmpty()) {
        all.add(group);
        continue;
      }
      String shadow = group.name + "-shadow";
      all.add(
          new Named(
              group.name,
              group.condition,
              IntList.of(group.members).filter(face -> !backs.get(face)).drain(),
              group.of));
      all.add(new Named(shadow, group.condition, Ints.adopt(backs.stream().toArray()), group.of));
      context
          .report()
          .add(
              NoteCode.BOUNDARY_SPLIT,
              "boundary '"
                  + group.name
                  + "' has both sides of "
                  + Phrases.count(backs.cardinality(), "face")
                  + "; the second are now '"
                  + shadow
                  + "'");
    }
    return all;
  }

  /**
   * Returns the boundaries and then the other groups, which is the order of their right to a name.
   */
  private static List<Named> withFreeNames(List<Named> groups, Context context) {
    List<Named> sorted = new ArrayList<>(groups);
    sorted.sort(Comparator.comparing(group -> group.condition == null));
    List<String> names =
        Losses.fitNames(
            sorted.stream().map(Named::name).toList(),
            name -> name,
            "the further group named",
            context);
    List<Named> named = new ArrayList<>();
    for (Named group : sorted) {
      named.add(new Named(names.get(named.size()), group.condition, group.members, group.of));
    }
    return named;
  }
}
