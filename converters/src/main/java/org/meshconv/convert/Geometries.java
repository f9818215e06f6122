package org.meshconv.convert;

import java.util.function.UnaryOperator;
import org.meshconv.model.Vector;
import org.meshconv.preprocessor.curving.DeformationMaps;
import org.meshconv.preprocessor.curving.ExactSurface;

/** The deformations and exact surfaces that HOPR's parameter files have numbers for. */
public final class Geometries {
  private Geometries() {}

  /**
   * Deforms the square of half-width h around the z axis, for h from 1, to a circle of radius h
   * times the scale.
   */
  public static UnaryOperator<Vector> toCylinder(double scale) {
    return DeformationMaps.cylinder(scale);
  }

  /**
   * Deforms to that cylinder, and bends its length from z = 0 to 1 into a ring around the z axis.
   */
  public static UnaryOperator<Vector> toTorus(double scale, double ringRadius) {
    return DeformationMaps.torus(scale, ringRadius);
  }

  /**
   * Deforms the cube of half-width h around the origin, for h from 1, to a sphere of radius h times
   * the scale.
   */
  public static UnaryOperator<Vector> toSphere(double scale) {
    return DeformationMaps.sphere(scale);
  }

  /** Projects onto a sphere around the origin. */
  public static UnaryOperator<Vector> ontoSphere(double radius) {
    return position -> ExactSurface.SPHERE.normal(position).times(radius);
  }

  /** Projects onto a cylinder around the z axis. */
  public static UnaryOperator<Vector> ontoCylinder(double radius) {
    return position ->
        ExactSurface.CYLINDER.normal(position).times(radius).plus(new Vector(0, 0, position.z()));
  }

  /**
   * Projects onto the NACA 0012 profile of chord 1 in the xy plane, with its nose at the origin.
   */
  public static UnaryOperator<Vector> ontoNaca0012() {
    return ExactSurface.NACA0012::project;
  }
}
