/**
 * From a tree to a tree with another layout of sections, in constant memory and without a mesh in
 * between. {@link org.meshconv.cgns.rewrite.FileRewriter} plans the whole copy first, and then
 * streams the arrays into it.
 */
package org.meshconv.cgns.rewrite;
