package org.meshconv.amelet.common;

import org.meshconv.model.Group;

/**
 * A group, groupGroup or selector of an Amelet file.
 *
 * @param folder the mesh's folder that holds it
 * @param name its name there
 * @param read the model's group as it was read, whose name differs where meshes share one
 */
public record OriginalGroup(String folder, String name, Group read) {}
