/** The mesh chapter of Amelet-HDF: the format and its options. */
package org.meshconv.amelet;
