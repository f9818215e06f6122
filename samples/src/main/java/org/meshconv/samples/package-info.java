/** Example programs, which use only the exported packages. */
package org.meshconv.samples;
