/**
 * The steps of one conversion, which the library and the command line share: detect, read, edit,
 * fit to the target, write.
 */
package org.meshconv.convert.pipeline;
