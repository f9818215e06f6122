/** ANSYS Fluent's mesh and case files. */
package org.meshconv.fluent;
