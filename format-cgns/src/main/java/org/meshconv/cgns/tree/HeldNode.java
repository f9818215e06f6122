package org.meshconv.cgns.tree;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.meshconv.hdf5.StoredArray;

/**
 * A node that is held in memory. It never changes, so threads may share it.
 *
 * @param name the node's name
 * @param label the node's label
 * @param type its type code
 * @param data its values
 * @param children its children
 * @param link where it points, if it is a link
 * @param foreignParts what its container held besides CGNS's own data
 * @param isBareArray whether it was a plain HDF5 dataset
 * @param version the stamp of the file that it came from
 */
record HeldNode(
    String name,
    String label,
    String type,
    @Nullable StoredArray data,
    List<StoredNode> children,
    StoredNode.@Nullable Target link,
    List<String> foreignParts,
    boolean isBareArray,
    int version)
    implements StoredNode {}
