package org.meshconv.convert;

/** Small text inputs, typed from the formats' descriptions. */
public final class Texts {
  /** A tetrahedron with sparse tags, which stands in two groups, and one named side. */
  public static final String GMSH_2 =
      """
      $MeshFormat
      2.2 0 8
      $EndMeshFormat
      $Comments
      $Nodes are below
      $EndComments
      $PhysicalNames
      3
      2 7 "entrée"
      3 1 "air"
      3 2 "all"
      $EndPhysicalNames
      $Nodes
      4
      900 0 0 2.5e+00
      10 0 0 0
      35 2 0 0
      7 0 3 0
      $EndNodes
      $Elements
      3
      4 2 2 7 1 10 7 35
      8 4 2 1 1 10 35 7 900
      9 4 2 2 1 10 35 7 900
      $EndElements
      """;

  /** A 2 x 3 x 4 brick, whose side at y = 0 is a boundary. */
  public static final String GAMBIT =
      """
              CONTROL INFO 2.4.6
      ** GAMBIT NEUTRAL FILE
      brick
      PROGRAM:                Gambit     VERSION:  2.4.6
      Jan 2026
           NUMNP     NELEM     NGRPS    NBSETS     NDFCD     NDFVL
               8         1         1         1         3         3
      ENDOFSECTION
         NODAL COORDINATES 2.4.6
               1 0.0 0.0 0.0
               2 2.0 0.0 0.0
               3 0.0 3.0 0.0
               4 2.0 3.0 0.0
               5 0.0 0.0 4.0
               6 2.0 0.0 4.0
               7 0.0 3.0 4.0
               8 2.0 3.0 4.0
      ENDOFSECTION
            ELEMENTS/CELLS 2.4.6
             1  4  8        1       2       3       4       5       6       7
                            8
      ENDOFSECTION
             ELEMENT GROUP 2.4.6
      GROUP:          1 ELEMENTS:          1 MATERIAL:          2 NFLAGS:          1
                                 fluid
             0
             1
      ENDOFSECTION
       BOUNDARY CONDITIONS 2.4.6
                                 front         1         1         0         6
               1    4    1
      ENDOFSECTION
      """;

  /** A box of 4 x 2 x 1 hexahedra over 15 x 2 x 1, that double in length along x, periodic in z. */
  public static final String BOX_INI =
      """
      ProjectName = box ! a comment
      DEFVAR = (INT):nx = 4
      mode = 1
      nZones = 1
      Corner = (/0,0,0,,15.,0,0,,1.5d1,2,0,,0,2,0,, &
                 0,0,1,,15,0,1,,15,2,1,,0,2,1/)
      nElems = (/nx,2,1/)
      factor = (/2,1,1/)
      BCIndex = (/2,1,1,1,1,3/)
      elemtype = 108
      BoundaryName = wall
      BoundaryType = (/4,0,1,0/)
      BoundaryName = low
      BoundaryType = (/1,0,0,1/)
      BoundaryName = high
      BoundaryType = (/1,0,0,-1/)
      vv = (/0,0,1/)
      """;

  /** A full cylinder between the radii 1 and 2, of height 2 and order 3. */
  public static final String RING_INI =
      """
      ProjectName = ring
      Mode = 11
      nZones = 1
      nElems = (/8,2,1/)
      BCIndex = (/2,1,0,2,0,2/)
      MeshType = 3
      WhichMapping = 4
      R_0 = 1
      R_INF = 2
      DZ = 1
      useCurveds = T
      BoundaryOrder = 4
      BoundaryName = inner
      BoundaryType = (/4,1,1,0/)
      BoundaryName = outer
      BoundaryType = (/2,0,0,0/)
      """;

  private Texts() {}

  /** Two squares along x, whose ends are periodic. */
  public static final String FLUENT =
      """
      (2 2)
      (10 (0 1 6 0))
      (13 (0 1 7 0))
      (12 (0 1 2 0))
      (10 (1 1 6 1 2)(0 0 1 0 2 0 0 1 1 1 2 1))
      (13 (3 1 1 2 2)(2 5 1 2))
      (13 (a 2 5 3 0)(2 1 2 1 0 2 2 3 2 0 2 5 4 1 0 2 5 6 0 2))
      (13 (b 6 6 c 2)(4 1 1 0))
      (13 (c 7 7 8 2)(3 6 2 0))
      (18 (1 1 b c)(6 7))
      (12 (7 1 2 1 3))
      (45 (7 fluid air)())
      (45 (10 wall rim)())
      """;
}
