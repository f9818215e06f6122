package org.meshconv.ops.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.meshconv.model.Ints;
import org.meshconv.model.Link;
import org.meshconv.model.Mesh;
import org.meshconv.model.Motion;
import org.meshconv.model.Selection;
import org.meshconv.model.UnstructuredZone;
import org.meshconv.model.Vector;
import org.meshconv.ops.connect.PairedParts;
import org.meshconv.ops.geometry.Elements;
import org.meshconv.ops.geometry.PointIndex;
import org.meshconv.ops.support.IntList;

/** Finds the face that each face of a patch meets, for formats that list such pairs. */
final class FacePairs {
  private FacePairs() {}

  /**
   * Returns the donor's face for each face of a patch, by the patch's place among the links. A
   * patch is left out unless all its faces have a partner of their own shape.
   */
  static Map<Integer, Ints> of(Mesh mesh) {
    Map<List<Integer>, IntList> facesTowards = new HashMap<>();
    for (Link link : mesh.links()) {
      if (link instanceof Link.Patch patch && patch.here() instanceof Selection.Elements faces) {
        facesTowards
            .computeIfAbsent(List.of(faces.zone(), patch.donor()), unused -> new IntList())
            .addAll(IntList.of(faces.elements()));
      }
    }
    Map<Integer, Ints> partners = new HashMap<>();
    for (int index = 0; index < mesh.links().size(); index++) {
      if (mesh.links().get(index) instanceof Link.Patch patch
          && patch.here() instanceof Selection.Elements faces
          && mesh.zones().get(faces.zone()) instanceof UnstructuredZone zone
          && mesh.zones().get(patch.donor()) instanceof UnstructuredZone donor) {
        // Where the other end does not state itself, any face of the donor may be the partner.
        IntList candidates =
            facesTowards.getOrDefault(List.of(patch.donor(), faces.zone()), new IntList());
        if (faces.zone() == patch.donor()) {
          candidates = without(faces.elements(), candidates);
        }
        if (candidates.isEmpty()) {
          candidates = IntList.of(Elements.ofDimension(donor, donor.dimension() - 1));
        }
        if (faces.zone() == patch.donor()) {
          candidates = without(faces.elements(), candidates);
        }
        Ints found = partners(zone, faces.elements(), donor, candidates, patch.motion());
        if (found != null) {
          partners.put(index, found);
        }
      }
    }
    return partners;
  }

  private static IntList without(Ints own, IntList faces) {
    BitSet excluded = new BitSet();
    Arrays.stream(own.toArray()).forEach(excluded::set);
    return faces.filter(face -> !excluded.get(face));
  }

  private static @Nullable Ints partners(
      UnstructuredZone zone,
      Ints faces,
      UnstructuredZone donor,
      IntList candidates,
      @Nullable Motion motion) {
    if (faces.size() == 0 || candidates.isEmpty()) {
      return null;
    }
    double[] centres = new double[3 * candidates.size()];
    for (int at = 0; at < candidates.size(); at++) {
      Elements.centre(donor, candidates.get(at)).store(centres, at);
    }
    PointIndex index = PointIndex.of(centres);
    int[] partners = new int[faces.size()];
    List<Vector[]> here = new ArrayList<>();
    List<Vector[]> there = new ArrayList<>();
    for (int at = 0; at < partners.length; at++) {
      if (Elements.dimension(zone, faces.get(at)) != zone.dimension() - 1) {
        return null;
      }
      Vector centre = Elements.centre(zone, faces.get(at));
      partners[at] = candidates.get(index.nearest(motion == null ? centre : motion.apply(centre)));
      here.add(Elements.cornerPositions(zone, faces.get(at)));
      there.add(Elements.cornerPositions(donor, partners[at]));
      if (here.get(at).length != there.get(at).length) {
        return null;
      }
    }
    return PairedParts.of(here, there).fits(motion) ? Ints.adopt(partners) : null;
  }
}
