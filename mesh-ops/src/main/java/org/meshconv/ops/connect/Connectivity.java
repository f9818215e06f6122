package org.meshconv.ops.connect;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.meshconv.io.Phrases;
import org.meshconv.model.BadInputException;
import org.meshconv.model.Ints;
import org.meshconv.model.Motion;
import org.meshconv.spi.NoteCode;
import org.meshconv.spi.Report;

/**
 * Cells of which every side has a partner, a mortar or a boundary. {@link Connector} makes it, and
 * nothing changes it afterwards. Sides are given by their slots. Only a {@link ConnectedMesh} also
 * has the mesh that the cells came from.
 */
public sealed class Connectivity permits ConnectedMesh {
  /**
   * How sides came together.
   *
   * @param declared the sides that a link between nodes or blocks has paired
   * @param inPatches the sides that a patch names
   * @param patched one of each two sides that a patch has joined without a motion
   * @param coinciding one of each two sides that were joined only because they coincide
   * @param unmetLinks the names of the links that have sides without a partner
   */
  public record Joints(
      Ints declared, Ints inPatches, Ints patched, Ints coinciding, Set<String> unmetLinks) {}

  /**
   * What is wrong with the sides.
   *
   * @param overShared the sides that three or more cells share
   * @param folded one of each two paired sides whose cells lie on the same side of them
   * @param apart one of each two paired curved sides that differ between their corners
   */
  public record Faults(Ints overShared, Ints folded, Ints apart) {}

  private final Sides sides;
  private final List<Boundary> boundaries;
  private final List<Periodicity> periodicities;
  private final Joints joints;
  private final Faults faults;

  Connectivity(
      Sides sides,
      List<Boundary> boundaries,
      List<Periodicity> periodicities,
      Joints joints,
      Faults faults) {
    this.sides = sides;
    this.boundaries = boundaries;
    this.periodicities = periodicities;
    this.joints = joints;
    this.faults = faults;
  }

  /** Returns every side of every cell, and what lies behind it. */
  public Sides sides() {
    return sides;
  }

  /** Returns the source's boundaries in their order, even empty ones, then generated ones. */
  public List<Boundary> boundaries() {
    return boundaries;
  }

  /** Returns the periodic sides, by motion. */
  public List<Periodicity> periodicities() {
    return periodicities;
  }

  /** Returns how the sides came together that do not share their nodes. */
  public Joints joints() {
    return joints;
  }

  /** Returns the sides whose neighbours cannot be stated. */
  public Faults faults() {
    return faults;
  }

  public Cells cells() {
    return sides.cells();
  }

  /** Returns, for each periodic side, the motion that takes it to its partner. */
  public Map<Integer, Motion> motions() {
    return Periodicity.motionsBySide(periodicities);
  }

  /**
   * Refuses a mesh whose neighbours cannot be stated, and reports what was done to the others.
   *
   * @throws BadInputException if a cell has no volume, or there are any {@link Faults}
   */
  public void requireSound(Report report) {
    Cells cells = cells();
    if (cells.shapes().withoutVolume().size() > 0) {
      throw new BadInputException(
          Phrases.count(cells.shapes().withoutVolume().size(), "element")
              + " without volume, first "
              + cells.describe(cells.shapes().withoutVolume().get(0)));
    }
    refuse(faults.overShared, "shared by three or more elements");
    refuse(faults.folded, "between two elements that overlap, because one is inverted or repeated");
    refuse(faults.apart, "curved differently from their neighbour");
    if (cells.turned().size() > 0) {
      report.add(
          NoteCode.ELEMENTS_TURNED,
          "turned "
              + Phrases.count(cells.turned().size(), "left-handed element")
              + ", first "
              + cells.describe(cells.turned().get(0)));
    }
    if (cells.shapes().inverted().size() > 0) {
      report.add(
          NoteCode.NEGATIVE_JACOBIAN,
          "negative Jacobian in "
              + Phrases.count(cells.shapes().inverted().size(), "element")
              + ", first "
              + cells.describe(cells.shapes().inverted().get(0))
              + "; the solver may refuse the mesh");
    }
    if (joints.coinciding.size() > 0) {
      report.add(
          NoteCode.SIDES_JOINED,
          "joined " + Phrases.count(joints.coinciding.size(), "pair") + " of coinciding sides");
    }
    if (!sides.mortars().isEmpty()) {
      report.add(
          NoteCode.MORTARS_MADE,
          "connected hanging nodes by " + Phrases.count(sides.mortars().size(), "mortar"));
    }
  }

  private void refuse(Ints slots, String fault) {
    if (slots.size() > 0) {
      throw new BadInputException(
          Phrases.count(slots.size(), "side")
              + " "
              + fault
              + ", first "
              + sides.describe(slots.get(0)));
    }
  }
}
