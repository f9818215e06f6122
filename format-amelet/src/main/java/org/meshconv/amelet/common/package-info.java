/**
 * What the reader and the writer share: the chapter's element types and names, and the tree below
 * /mesh that awaits writing. The reader fills such a tree with a copy of what it reads, so that an
 * unchanged mesh keeps what the model cannot hold.
 */
package org.meshconv.amelet.common;
