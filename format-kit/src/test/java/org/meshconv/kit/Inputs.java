package org.meshconv.kit;

/** Small files of the formats that have no writer, typed from their descriptions. */
final class Inputs {
  static final String GAMBIT =
      """
              CONTROL INFO 2.4.6
      ** GAMBIT NEUTRAL FILE
      corner
      PROGRAM:                Gambit     VERSION:  2.4.6
      Jan 2026
           NUMNP     NELEM     NGRPS    NBSETS     NDFCD     NDFVL
               4         1         1         1         3         3
      ENDOFSECTION
         NODAL COORDINATES 2.4.6
               1 0.0 0.0 0.0
               2 2.0 0.0 0.0
               3 0.0 3.0 0.0
               4 0.0 0.0 4.0
      ENDOFSECTION
            ELEMENTS/CELLS 2.4.6
             1  6  4        1       2       3       4
      ENDOFSECTION
             ELEMENT GROUP 2.4.6
      GROUP:          1 ELEMENTS:          1 MATERIAL:          2 NFLAGS:          1
                                 fluid
             0
             1
      ENDOFSECTION
       BOUNDARY CONDITIONS 2.4.6
                                 floor         1         1         0         6
               1    6    1
      ENDOFSECTION
      """;

  static final String FLUENT =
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

  static final String ISM =
      "4 1 2\n0 0\n1 0\n1 1\n0 1\n1 2 3 4\n0 0 1 0\n0 1\n0.5 1.2\n1 1\nlow --- lid i\n";

  static final String STAR_VERTICES = "1 0 0 0\n2 2 0 0\n3 0 3 0\n4 0 0 4\n";
  static final String STAR_CELLS = "1 1 2 3 3 4 4 4 4 1 1\n";

  private Inputs() {}
}
