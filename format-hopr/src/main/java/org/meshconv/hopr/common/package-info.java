/**
 * What the reader and the writer share: the columns and codes of the format's tables, and the data
 * that rides along from one HOPR file to the next.
 */
package org.meshconv.hopr.common;
