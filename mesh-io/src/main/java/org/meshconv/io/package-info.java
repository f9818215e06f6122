/**
 * What formats share that is no geometry: input that may be gzipped, output that appears whole or
 * not at all, text in any encoding, names that must fit a format, and the wording of messages.
 */
package org.meshconv.io;
