/**
 * The smallest plug-in: one class that needs only the model, and is named as a service both in
 * {@code module-info.java} and under {@code META-INF/services}.
 */
package org.meshconv.samples.obj;
