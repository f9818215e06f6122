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

  static final String ISM =
      "4 1 2\n0 0\n1 0\n1 1\n0 1\n1 2 3 4\n0 0 1 0\n0 1\n0.5 1.2\n1 1\nlow --- lid i\n";

  static final String STAR_VERTICES = "1 0 0 0\n2 2 0 0\n3 0 3 0\n4 0 0 4\n";
  static final String STAR_CELLS = "1 1 2 3 3 4 4 4 4 1 1\n";

  private Inputs() {}
}
