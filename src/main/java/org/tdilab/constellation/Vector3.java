package org.tdilab.constellation;

/**
 * A vector in ecliptic axes.
 *
 * @param x the component toward the equinox
 * @param y the component 90° further along the ecliptic
 * @param z the component toward the ecliptic's north pole
 */
public record Vector3(double x, double y, double z) {
  /** The sum. */
  public Vector3 plus(Vector3 other) {
    return new Vector3(x + other.x, y + other.y, z + other.z);
  }

  /** The difference. */
  public Vector3 minus(Vector3 other) {
    return new Vector3(x - other.x, y - other.y, z - other.z);
  }

  /** This vector times a factor. */
  public Vector3 times(double factor) {
    return new Vector3(factor * x, factor * y, factor * z);
  }

  /** The scalar product. */
  public double dot(Vector3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  /** The vector product. */
  public Vector3 cross(Vector3 other) {
    return new Vector3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  /** The length. */
  public double norm() {
    return Math.sqrt(dot(this));
  }

  /** The vector of length 1 in the same direction. */
  public Vector3 unit() {
    return times(1 / norm());
  }
}
