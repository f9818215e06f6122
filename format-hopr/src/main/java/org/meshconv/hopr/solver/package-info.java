/**
 * What FLEXI and PICLas need of a HOPR file beyond its format: their boundary types, the names that
 * their parameter files can hold, and the cells that they run on.
 */
package org.meshconv.hopr.solver;
