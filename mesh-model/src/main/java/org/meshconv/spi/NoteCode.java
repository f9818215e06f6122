package org.meshconv.spi;

import java.util.Locale;

/**
 * What a note is about. A program may rely on these, while the words of a message can change. Later
 * releases may add codes.
 */
public enum NoteCode {
  /** Fields that the target or an edit cannot keep. */
  FIELDS_DROPPED(Report.Kind.DROPPED),
  /** Some of a field's values or times. */
  FIELD_VALUES_DROPPED(Report.Kind.DROPPED),
  /** What only the source's format holds, or what an edit has made false. */
  FORMAT_EXTRAS_DROPPED(Report.Kind.DROPPED),
  /** Parts of the file that are no part of its mesh. */
  CONTENT_DROPPED(Report.Kind.DROPPED),
  /** CGNS bases besides the one that is read. */
  OTHER_BASES_DROPPED(Report.Kind.DROPPED),
  /** CGNS links to solutions that cannot be followed. */
  BROKEN_LINKS_DROPPED(Report.Kind.DROPPED),
  /** A CGNS node that cannot be read, and that the mesh does not need. */
  FAULTY_NODE_SKIPPED(Report.Kind.DROPPED),
  /** CGNS nodes or Amelet objects that an edit has made false. */
  NODES_OUTDATED(Report.Kind.DROPPED),
  /** A unit of length other than the metre. */
  UNIT_DROPPED(Report.Kind.DROPPED),
  /** A CGNS DataConversion that is not applied: one of the coordinates, or an absurd one. */
  DATA_CONVERSION_DROPPED(Report.Kind.DROPPED),
  /** The partitions of a Gmsh file. */
  PARTITIONS_DROPPED(Report.Kind.DROPPED),
  /** Periodicity that the target cannot hold. */
  PERIODICITY_DROPPED(Report.Kind.DROPPED),
  /** A connection between zones that cannot be read or written. */
  CONNECTION_DROPPED(Report.Kind.DROPPED),
  /** A declared connection whose sides do not meet; they stay open. */
  CONNECTION_UNMET(Report.Kind.DROPPED),
  /** Zones that hold only points. */
  ZONES_DROPPED(Report.Kind.DROPPED),
  /** Groups, or memberships in them, for which the target has no place. */
  GROUPS_DROPPED(Report.Kind.DROPPED),
  /** Groups or boundaries without any member. */
  EMPTY_GROUPS_DROPPED(Report.Kind.DROPPED),
  /** The nesting of groups; each lists all its members. */
  GROUP_NESTING_DROPPED(Report.Kind.DROPPED),
  /** A boundary or a region that cannot be placed, or that a parameter file does not name. */
  BOUNDARY_DROPPED(Report.Kind.DROPPED),
  /**
   * Sides that a boundary loses: to a connection, to another boundary, or because no cell has them.
   */
  BOUNDARY_SIDES_DROPPED(Report.Kind.DROPPED),
  /** The types of boundaries, where the target holds only names. */
  BOUNDARY_TYPES_DROPPED(Report.Kind.DROPPED),
  /** Points, lines or surfaces that are in no group. */
  ELEMENTS_DROPPED(Report.Kind.DROPPED),
  /** Nodes of curved elements that the target has no type for. */
  CURVATURE_DROPPED(Report.Kind.DROPPED),
  /** Coordinates that are written in single precision. */
  COORDINATES_ROUNDED(Report.Kind.ROUNDED),
  /** Curved shapes that a lower order keeps only at its nodes. */
  ORDER_LOWERED(Report.Kind.ROUNDED),
  /** Nodes that moved when sides were joined. */
  NODES_MOVED(Report.Kind.ROUNDED),
  /** Nodes that moved to make periodic sides and mortars watertight. */
  SIDES_SEALED(Report.Kind.ROUNDED),
  /** A name that was not allowed, too long, or taken. */
  NAME_FITTED(Report.Kind.RENAMED),
  /** Gmsh entities or physical groups that cannot keep their tags. */
  TAGS_CHANGED(Report.Kind.RENAMED),
  /** Patches of one name and several types, which became several boundaries. */
  BOUNDARY_SPLIT(Report.Kind.RENAMED),
  /** The periodic part of a boundary, which became one of its own. */
  PERIODIC_SIDES_RENAMED(Report.Kind.RENAMED),
  /** A boundary without a usable type. */
  BOUNDARY_TYPE_GUESSED(Report.Kind.GUESSED),
  /** Numbers that were taken for FLEXI's, and replaced by another solver's. */
  BOUNDARY_TYPES_TRANSLATED(Report.Kind.GUESSED),
  /** A boundary whose parts have different types; it gets the first. */
  BOUNDARY_TYPES_DIFFER(Report.Kind.GUESSED),
  /** A boundary whose description fits several sets of sides, or none. */
  BOUNDARY_SIDES_GUESSED(Report.Kind.GUESSED),
  /** A periodic connection whose stated motion is missing or does not fit. */
  MOTION_GUESSED(Report.Kind.GUESSED),
  /** A list of elements that is taken to count from 0. */
  NUMBERING_GUESSED(Report.Kind.GUESSED),
  /** Gambit elements whose positions show that their nodes are in Gmsh's order. */
  NODE_ORDER_GUESSED(Report.Kind.GUESSED),
  /** Angular coordinates without a unit. */
  ANGLE_UNIT_GUESSED(Report.Kind.GUESSED),
  /** A parameter file that is not in UTF-8. */
  ENCODING_GUESSED(Report.Kind.GUESSED),
  /**
   * HOPR and PyHOPE would both take the parameter file and make different meshes, and it is read as
   * HOPR's.
   */
  DIALECT_GUESSED(Report.Kind.GUESSED),
  /** Open sides that no boundary names. */
  UNASSIGNED_SIDES(Report.Kind.WARNING),
  /** Elements that are partly inside out. */
  NEGATIVE_JACOBIAN(Report.Kind.WARNING),
  /** Elements of a shape that FLEXI and PICLas do not take. */
  NOT_HEXAHEDRA(Report.Kind.WARNING),
  /** Elements that are too distorted for those solvers. */
  LOW_JACOBIAN(Report.Kind.WARNING),
  /** Elements with an edge of no length. */
  COLLAPSED_ELEMENTS(Report.Kind.WARNING),
  /** A boundary name that a solver's parameter file cannot hold. */
  NAME_UNUSABLE(Report.Kind.WARNING),
  /** A boundary whose name says another thing than its type. */
  TYPE_CONTRADICTS_NAME(Report.Kind.WARNING),
  /** A boundary type that the solver may refuse, or take for something else. */
  TYPE_DOUBTFUL(Report.Kind.WARNING),
  /** An option for a solver, where the target is no HOPR file. */
  OPTION_UNUSED(Report.Kind.WARNING),
  /** Hanging nodes that are not in the middle of their edge. */
  HANGING_NODES_OFF_CENTRE(Report.Kind.WARNING),
  /** A mesh that is described as stored, because its cells cannot be connected. */
  NOT_CONNECTABLE(Report.Kind.WARNING),
  /** A CGNS zone whose stated size is not that of its sections. */
  CELL_COUNT_DIFFERS(Report.Kind.WARNING),
  /** A HOPR node ID that stands at several positions. */
  NODE_IDS_DIFFER(Report.Kind.WARNING),
  /** Boundary names that a solver cannot tell apart. */
  NAMES_DIFFER_IN_CASE(Report.Kind.WARNING),
  /** Periodic sides that no shift or turn takes onto each other. */
  MOTION_NOT_RIGID(Report.Kind.WARNING),
  /** A CGNS link that the rewritten file cannot follow, or that leads to an outdated form. */
  LINK_AT_RISK(Report.Kind.WARNING),
  /** Amelet meshLinks that the source did not have, on which the reference library aborts. */
  MESH_LINKS_ADDED(Report.Kind.WARNING),
  /**
   * CGNS nodes or Amelet objects that stay as they were, though an edit may have made them false.
   */
  NODES_DOUBTFUL(Report.Kind.WARNING),
  /** Complex numbers in a file that is stamped CGNS 3.3. */
  COMPLEX_NUMBERS(Report.Kind.WARNING),
  /** An extrusion along x or y, which the options for z do not follow. */
  EXTRUDED_OFF_Z(Report.Kind.WARNING),
  /** Uncurving of a mesh in which no boundary has a curve index. */
  NO_CURVE_INDEX(Report.Kind.WARNING),
  /** A line of a parameter file with an unknown key, or with none. */
  LINE_IGNORED(Report.Kind.WARNING),
  /** An output named .gz that is not compressed, because its format is no text. */
  NOT_COMPRESSED(Report.Kind.WARNING),
  /** Files of a replaced folder that the new one does not have. */
  FILES_REMOVED(Report.Kind.WARNING),
  /** Cells that a Plot3D grid's iblank puts into a hole, and that stay in the mesh. */
  HOLES_KEPT(Report.Kind.WARNING),
  /** Elements that Gmsh's version 2.2 lists once for each of their groups. */
  ELEMENTS_REPEATED(Report.Kind.WARNING),
  /** A file that breaks its format's rules, where its meaning is still clear. */
  FLAW_TOLERATED(Report.Kind.WARNING),
  /**
   * A parameter file's key or value would change the mesh, but its program does not carry it out
   * there, and neither does the run.
   */
  KEY_PASSED_OVER(Report.Kind.WARNING),
  /** The run knowingly makes another mesh than the parameter file's own program would. */
  OTHER_THAN_PEER(Report.Kind.WARNING),
  /**
   * The radial basis functions miss their control points, so the cells on the boundary take up the
   * rest.
   */
  INTERPOLATION_INEXACT(Report.Kind.WARNING),
  /** The mesh was rotated or mirrored, and the components of its fields were not. */
  FIELDS_NOT_TURNED(Report.Kind.WARNING),
  /** Sides that were joined because they coincide. */
  SIDES_JOINED(Report.Kind.NOTE),
  /** Hanging nodes that were connected. */
  MORTARS_MADE(Report.Kind.NOTE),
  /** Cells with hanging nodes that became polyhedra. */
  HANGING_NODES_LISTED(Report.Kind.NOTE),
  /** The halo cells of an old periodic SU2 file, which repeat others and are left out. */
  HALO_REMOVED(Report.Kind.NOTE),
  /** A boundary that cuts cells apart. */
  THIN_WALL(Report.Kind.NOTE),
  /** A periodic boundary whose type became 1. */
  PERIODIC_TYPE_SET(Report.Kind.NOTE),
  /** A periodicity of the source that gave way to the user's boundary type. */
  PERIODICITY_OVERRULED(Report.Kind.NOTE),
  /** An inner boundary whose type became the solver's own. */
  INNER_TYPE_SET(Report.Kind.NOTE),
  /** Connections that were written between touching zones. */
  CONNECTIONS_MADE(Report.Kind.NOTE),
  /** Elements or faces whose orientation was taken from their geometry. */
  ELEMENTS_TURNED(Report.Kind.NOTE),
  /** Elements that were brought to one complete order. */
  ELEMENTS_COMPLETED(Report.Kind.NOTE),
  /** Polyhedra, or cells with repeated nodes, that are standard shapes. */
  SHAPES_RECOGNISED(Report.Kind.NOTE),
  /** Polyhedra or polygons that were cut into standard shapes. */
  POLYHEDRA_CUT(Report.Kind.NOTE),
  /** Cells that were built from their faces' ParentElements, or faces from their parents. */
  CELLS_BUILT(Report.Kind.NOTE),
  /** Surface sections that serve as boundaries. */
  SECTIONS_AS_BOUNDARIES(Report.Kind.NOTE),
  /** Gmsh groups of one name that became one. */
  GROUPS_MERGED(Report.Kind.NOTE),
  /** A group that has another name outside its own format. */
  GROUP_NAME_SHARED(Report.Kind.NOTE),
  /** The numbers that stand for the names of zones in a HOPR file. */
  ZONES_NUMBERED(Report.Kind.NOTE),
  /** Zones of a lower dimension, which stand in a CGNS base of their own. */
  SECOND_BASE(Report.Kind.NOTE),
  /** Cylindrical or spherical coordinates that became Cartesian. */
  COORDINATES_CONVERTED(Report.Kind.NOTE),
  /** Nodes that were interpolated from stated control points to equal spacing. */
  CONTROL_POINTS_CONVERTED(Report.Kind.NOTE),
  /** What a mesh that was read carries along for its own format, and any other will lack. */
  CARRIED_ALONG(Report.Kind.NOTE),
  /** A unit of length that became the metre, because the coordinates were scaled to it. */
  UNIT_CHANGED(Report.Kind.NOTE),
  /** Coordinates that stay in a unit other than metres. */
  UNIT_KEPT(Report.Kind.NOTE),
  /** A CGNS file with a stamp above 4. */
  NEWER_VERSION(Report.Kind.NOTE),
  /** CGNS annotations that are not carried over. */
  ANNOTATIONS_LEFT(Report.Kind.NOTE),
  /** What an NGON rewrite has changed, and the new stamp. */
  SECTIONS_REWRITTEN(Report.Kind.NOTE),
  /** A CGNS node that a rewrite had to split, to copy in, or to make from a dataset. */
  NODE_RESHAPED(Report.Kind.NOTE),
  /** Arrays that lost their compression or checksums in a rewrite. */
  DATA_UNPACKED(Report.Kind.NOTE),
  /** Values of a parameter file that do not apply to the run. */
  VALUES_UNUSED(Report.Kind.NOTE),
  /** How far a projection onto exact surfaces moved nodes. */
  NODES_PROJECTED(Report.Kind.NOTE),
  /** The files that a parameter file's debug output went to. */
  PLOTS_WRITTEN(Report.Kind.NOTE),
  /** A note that was made without a code, as a plug-in may. It can be of any kind. */
  OTHER(Report.Kind.NOTE);

  private final Report.Kind kind;

  NoteCode(Report.Kind kind) {
    this.kind = kind;
  }

  /** Returns the kind of the notes with this code. */
  public Report.Kind kind() {
    return kind;
  }

  /** Returns the code as JSON and the manual spell it, such as {@code unassigned-sides}. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
