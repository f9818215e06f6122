/**
 * Reads Gambit neutral files. {@code NeutralParser} walks through the sections; {@code
 * ElementReader} and {@code SetReader} read the longer ones; {@code GambitElements} has the
 * format's numbering of nodes and faces.
 */
package org.meshconv.gambit;
