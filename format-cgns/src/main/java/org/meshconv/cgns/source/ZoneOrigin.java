package org.meshconv.cgns.source;

import org.jspecify.annotations.Nullable;
import org.meshconv.cgns.sids.Axes;
import org.meshconv.cgns.sids.ElementNumbers;
import org.meshconv.model.Zone;

/**
 * The Zone_t that a zone was read from.
 *
 * @param path the node's path
 * @param zone the zone as it was read, or as scaling and shifting have made it since. A mesh that
 *     holds this very object still has the node's numbers.
 * @param numbers the CGNS numbers of an unstructured zone's elements
 * @param axes the axes of its coordinates, or null unless those are the nodes' Cartesian positions
 */
public record ZoneOrigin(
    String path, Zone zone, @Nullable ElementNumbers numbers, @Nullable Axes axes) {}
