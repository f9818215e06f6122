/**
 * What the nodes of a tree mean by CGNS's Standard Interface Data Structures (SIDS): element types,
 * sections, point sets, boundary types and units. Reading, writing and rewriting share these.
 */
package org.meshconv.cgns.sids;
