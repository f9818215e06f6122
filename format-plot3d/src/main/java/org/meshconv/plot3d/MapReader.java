package org.meshconv.plot3d;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.StringJoiner;
import org.meshconv.model.Group;
import org.meshconv.model.Index;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.MeshException;
import org.meshconv.model.Selection;
import org.meshconv.model.StructuredZone;
import org.meshconv.model.Zone;
import org.meshconv.plugin.TextInput;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Reads a neutral map file, and gives a grid its boundaries and connections. */
final class MapReader {
  static final String ENDING = ".nmf";

  private final TextInput in;
  private final Mesh mesh;
  private final Context context;
  private final List<Index> sizes = new ArrayList<>();

  /** For each block, the zone's index for each of the file's, or -1 where the zone has none. */
  private final List<int[]> axes = new ArrayList<>();

  private final Map<String, List<Selection>> boundaries = new LinkedHashMap<>();
  private final List<Link> links = new ArrayList<>();

  private MapReader(TextInput in, Mesh mesh, Context context) {
    this.in = in;
    this.mesh = mesh;
    this.context = context;
  }

  /** Returns the mesh with what the file says. One that is for another grid is reported. */
  static Mesh apply(Path file, Mesh mesh, Context context) {
    try (TextInput in = TextInput.open(file, "#\\'")) {
      MapReader reader = new MapReader(in, mesh, context);
      if (!reader.readSizes()) {
        context
            .report()
            .add(
                NoteCode.BOUNDARY_DROPPED,
                "all that "
                    + file.getFileName()
                    + " says: its blocks have other sizes than the grid's");
        return mesh;
      }
      return reader.readRows();
    } catch (MeshException e) {
      throw e.in(file);
    } catch (IOException e) {
      throw MeshException.of(file, e);
    }
  }

  /** Passes comments, and the backslashes in which NASA's lines end. */
  private int next() throws IOException {
    while (in.peek() == '#' || in.peek() == '\\') {
      in.skipLine();
    }
    return in.peek();
  }

  private boolean readSizes() throws IOException {
    next();
    if (in.whole() != mesh.zones().size()) {
      return false;
    }
    for (Zone zone : mesh.zones()) {
      next();
      // A file of one block may leave out that block's number.
      List<Integer> row = new ArrayList<>();
      while (Character.isDigit(in.peekInLine())) {
        row.add(in.whole(1, Integer.MAX_VALUE, "a block's size"));
      }
      if (row.size() != 3 && row.size() != 4) {
        throw in.fault("expected a block's number and its three sizes");
      }
      Index size =
          new Index(row.get(row.size() - 3), row.get(row.size() - 2), row.get(row.size() - 1));
      Optional<int[]> own = axes(size, ((StructuredZone) zone).size());
      if (own.isEmpty()) {
        return false;
      }
      sizes.add(size);
      axes.add(own.get());
    }
    return true;
  }

  /** A 2D grid often comes with the map of its 3D twin, which is two nodes thick. */
  private static Optional<int[]> axes(Index stated, Index own) {
    int[] axes = new int[3];
    int used = 0;
    for (int axis = 0; axis < 3; axis++) {
      if (stated.get(axis) > 1 && stated.get(axis) == own.get(used)) {
        axes[axis] = used++;
      } else if (stated.get(axis) <= 2) {
        axes[axis] = -1;
      } else {
        return Optional.empty();
      }
    }
    return used == 3 || own.get(used) == 1 ? Optional.of(axes) : Optional.empty();
  }

  private Mesh readRows() throws IOException {
    while (next() != TextInput.END) {
      String type = type();
      FacePart here = part();
      if (MapTypes.isConnection(type)) {
        FacePart there = part();
        boolean swapped = Character.toLowerCase(in.peekInLine()) == 't';
        if (isInZone(here) && isInZone(there)) {
          link(here, there, swapped);
        }
      } else if (isInZone(here)) {
        boundaries.computeIfAbsent(type, unused -> new ArrayList<>()).add(box(here));
      }
      in.skipLine();
    }
    List<Group> groups = new ArrayList<>();
    boundaries.forEach(
        (type, parts) -> groups.add(Group.boundary(type, MapTypes.condition(type), parts)));
    return mesh.withGroups(groups).withLinks(links);
  }

  private String type() throws IOException {
    if (!in.accept('\'')) {
      return in.word();
    }
    StringJoiner words = new StringJoiner(" ");
    while (!in.accept('\'')) {
      words.add(in.word());
    }
    return words.toString();
  }

  private FacePart part() throws IOException {
    int block = in.whole(1, sizes.size(), "the block") - 1;
    int face = in.whole(1, 6, "the face");
    int axis = FacePart.axisOfFace(face);
    int[] from = new int[3];
    int[] to = new int[3];
    from[axis] = face % 2 == 0 ? sizes.get(block).get(axis) - 1 : 0;
    to[axis] = from[axis];
    for (int which = 1; which <= 2; which++) {
      int along = (axis + which) % 3;
      from[along] = in.whole(1, sizes.get(block).get(along), "an index") - 1;
      to[along] = in.whole(1, sizes.get(block).get(along), "an index") - 1;
    }
    return new FacePart(block, axis, Index.of(from), Index.of(to));
  }

  private boolean isInZone(FacePart part) {
    return axes.get(part.block())[part.axis()] >= 0;
  }

  /** Returns a node by the zone's own indices. */
  private Index own(int block, Index node) {
    int[] own = new int[3];
    for (int axis = 0; axis < 3; axis++) {
      if (axes.get(block)[axis] >= 0) {
        own[axes.get(block)[axis]] = node.get(axis);
      }
    }
    return Index.of(own);
  }

  private Selection box(FacePart part) {
    Index from = own(part.block(), part.from());
    Index to = own(part.block(), part.to());
    Index low =
        new Index(
            Math.min(from.i(), to.i()), Math.min(from.j(), to.j()), Math.min(from.k(), to.k()));
    Index high =
        new Index(
            Math.max(from.i(), to.i()), Math.max(from.j(), to.j()), Math.max(from.k(), to.k()));
    return new Selection.Box(
        part.block(), low, high, mesh.zones().get(part.block()).dimension() - 1, !part.isHigh());
  }

  private void link(FacePart here, FacePart there, boolean swapped) {
    int[] own = axes.get(here.block());
    int[] theirs = axes.get(there.block());
    int[] transform = {1, 2, 3};
    transform[own[here.axis()]] =
        (theirs[there.axis()] + 1) * (here.isHigh() == there.isHigh() ? -1 : 1);
    for (int which = 0; which < 2; which++) {
      int along = here.along(which);
      int other = there.along(swapped ? 1 - which : which);
      int steps = here.to().get(along) - here.from().get(along);
      int theirSteps = there.to().get(other) - there.from().get(other);
      if (Math.abs(steps) != Math.abs(theirSteps) || (own[along] < 0) != (theirs[other] < 0)) {
        throw in.fault("the two parts of the connection have different sizes");
      }
      if (own[along] >= 0) {
        transform[own[along]] = (theirs[other] + 1) * ((steps < 0) == (theirSteps < 0) ? 1 : -1);
      }
    }
    Link.Blocks link =
        new Link.Blocks(
            "connection" + (links.size() + 1),
            here.block(),
            own(here.block(), here.from()),
            own(here.block(), here.to()),
            there.block(),
            own(there.block(), there.from()),
            Index.of(transform),
            null);
    StatedConnection.checked(link, mesh, context).ifPresent(links::add);
  }
}
