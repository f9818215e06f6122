package org.meshconv.ops.connect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Group;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.ops.flat.Links;
import org.meshconv.ops.support.IntList;
import org.meshconv.spi.Context;
import org.meshconv.spi.NoteCode;

/** Pairs the open faces of polyhedra that a mesh's links and codes make periodic. */
final class PeriodicFaces {
  /** The pairs so far. Their sides are face elements, and partners have the same place. */
  final List<Periodicity> found = new ArrayList<>();

  final BitSet paired = new BitSet();

  private final Mesh mesh;
  private final OpenFaces open;
  private final Context context;

  PeriodicFaces(Mesh mesh, OpenFaces open, Context context) {
    this.mesh = mesh;
    this.open = open;
    this.context = context;
  }

  /**
   * Pairs them all.
   *
   * @throws BadInputException if two periodic boundaries do not match
   */
  void pairAll() {
    for (Link link : mesh.links()) {
      Motion motion = link.motion();
      if (link instanceof Link.Periodic pair) {
        pairBoundaries(pair.name(), pair.donor(), motion);
      } else if (motion != null && link instanceof Link.Patch patch) {
        pairPatch(link.name(), patch.here(), motion);
      } else if (motion != null && link instanceof Link.Nodes nodes) {
        pairPatch(link.name(), nodes.here(), motion);
      }
    }
    for (Group group : mesh.groups()) {
      int index = Links.periodicIndex(group);
      for (Group other : index > 0 ? mesh.groups() : List.<Group>of()) {
        if (Links.periodicIndex(other) == -index) {
          pairBoundaries(group.name(), other.name(), null);
        }
      }
    }
  }

  private void pairBoundaries(String one, String other, @Nullable Motion stated) {
    IntList from = unpaired(mesh.members(mesh.group(one).orElseThrow()));
    IntList to = unpaired(mesh.members(mesh.group(other).orElseThrow()));
    if (from.isEmpty() && to.isEmpty()) {
      return;
    }
    Motion motion =
        stated != null ? stated : Motion.translation(open.centroid(to).minus(open.centroid(from)));
    BitSet donors = new BitSet();
    Arrays.stream(to.toArray()).forEach(donors::set);
    if (from.size() != to.size() || !pair(from, motion, donors::get)) {
      throw new BadInputException(
          "the periodic boundaries '"
              + one
              + "' and '"
              + other
              + "', of "
              + from.size()
              + " and "
              + to.size()
              + " faces, do not match face by face under the "
              + motion);
    }
  }

  private void pairPatch(String name, Selection patch, Motion stated) {
    IntList faces = unpaired(List.of(patch));
    if (faces.isEmpty() || pair(faces, stated, face -> true)) {
      return;
    }
    for (Motion reading : PairedParts.readings(stated)) {
      if (pair(faces, reading, face -> true)) {
        PairedParts.report(
            List.of(name), PairedParts.disagreement(stated, reading), context.report());
        return;
      }
    }
    context
        .report()
        .add(
            NoteCode.CONNECTION_UNMET,
            "the periodic connection '"
                + name
                + "': its faces do not all meet one under the "
                + stated
                + ", and stay open");
  }

  private IntList unpaired(List<Selection> parts) {
    IntList faces = new IntList();
    parts.forEach(part -> faces.addAll(open.named(part)));
    return faces.filter(face -> open.isOpen(face) && !paired.get(face)).distinct();
  }

  /** Pairs all the faces or none, and returns which. */
  private boolean pair(IntList faces, Motion motion, IntPredicate isDonor) {
    BitSet taken = new BitSet();
    IntList from = new IntList();
    IntList to = new IntList();
    for (int face : faces.toArray()) {
      if (taken.get(face)) {
        continue; // One patch may hold both halves.
      }
      OpenFaces.Match match =
          open.find(
              face,
              motion,
              open.declaredLimit(face),
              other -> isDonor.test(other) && !paired.get(other) && !taken.get(other));
      if (match != null) {
        from.add(face);
        to.add(match.face());
        taken.set(face);
        taken.set(match.face());
      }
    }
    if (!faces.filter(face -> !taken.get(face)).isEmpty()) {
      return false;
    }
    paired.or(taken);
    found.add(new Periodicity(motion, from.drain(), to.drain()));
    return true;
  }
}
