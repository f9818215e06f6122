package org.meshconv.cgns.rewrite;

import java.util.List;
import org.meshconv.cgns.tree.NewTree;
import org.meshconv.cgns.tree.TreeNode;

/**
 * The tree that a rewrite will write, and what planning it has found.
 *
 * @param tree the new tree
 * @param keptLinks the input's links to other files that stay links
 * @param storageChanges what the input holds besides its tree
 * @param convertedSections how many sections change their layout or their codes
 */
record PlannedCopy(
    NewTree tree, List<TreeNode> keptLinks, StorageChanges storageChanges, int convertedSections) {}
