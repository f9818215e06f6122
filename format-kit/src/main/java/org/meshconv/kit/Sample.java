package org.meshconv.kit;

import org.jspecify.annotations.Nullable;
import org.meshconv.model.Mesh;
import org.meshconv.spi.Feature;

/**
 * A generated mesh.
 *
 * @param name what a failure calls it
 * @param mesh the mesh, whose coordinates are exact in single precision
 * @param feature what it has that a format may lack, if anything
 */
record Sample(String name, Mesh mesh, @Nullable Feature feature) {}
