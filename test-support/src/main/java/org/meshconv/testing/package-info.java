/** What the tests of several modules share. Nothing of the product depends on it. */
package org.meshconv.testing;
