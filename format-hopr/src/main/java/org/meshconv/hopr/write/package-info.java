/**
 * Encodes a connected mesh as a HOPR file. All datasets are reserved first, and then filled by
 * several threads.
 */
package org.meshconv.hopr.write;
