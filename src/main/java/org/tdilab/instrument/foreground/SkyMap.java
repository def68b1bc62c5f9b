package org.tdilab.instrument.foreground;

import java.util.ArrayList;
import java.util.List;
import org.hipparchus.analysis.integration.gauss.GaussIntegrator;
import org.hipparchus.analysis.integration.gauss.LegendreRuleFactory;
import org.tdilab.constellation.Vector3;
import org.tdilab.waves.SkyPosition;

/**
 * The directions that a background of waves comes from, each with its share of the power.
 *
 * <p>The Galaxy is a bulge and a disc, with the density that Littenberg's GBMCMC (in LDAsoft) takes
 * as its prior for binaries. At a distance r from the centre, u from the axis and z from the plane,
 *
 * <pre>
 * ρ ∝ 0.25 exp(−r²/R_b²) + 0.75 exp(−u/R_d) sech²(z/Z_d).
 * </pre>
 *
 * A direction's share is that of the binaries that lie in it. To count near and far ones alike is
 * this project's choice: the near ones are louder, but more of them are resolved and taken out.
 */
public final class SkyMap {
  /** One direction, and its share of the power. */
  public record Patch(SkyPosition position, double weight) {}

  // R_b, R_d, Z_d and the Sun's distance from the centre, in kpc.
  private static final double BULGE_RADIUS = 0.8;
  private static final double DISC_RADIUS = 2.5;
  private static final double DISC_HEIGHT = 0.4;
  private static final double SUN = 7.2;

  /** A line of sight is followed for so many steps of 0.1 kpc, to seven R_d beyond the centre. */
  private static final int STEPS = 250;

  // The directions of the Galactic centre and the north Galactic pole, in ecliptic axes.
  private static final Vector3 CENTRE = unit(Math.toRadians(266.84), Math.toRadians(-5.54));
  private static final Vector3 POLE = unit(Math.toRadians(180.02), Math.toRadians(29.81));

  // With four times as many of each, the yearly swing changes by 0.1 % of the mean.
  private static final int LONGITUDES = 12;
  private static final int LATITUDES = 6;

  /**
   * The Galaxy. The fit of its spectrum is a mean over the year, so the weights are scaled to give
   * a triangle in LISA's cartwheel the same mean power as an even sky does.
   */
  static final List<Patch> GALAXY = scaledToYearlyMean(galaxy());

  private SkyMap() {}

  /** The number of rings that average a response exactly, for a phase u in rad along an arm. */
  public static int rings(double u) {
    // A plane wave across an arm holds spherical harmonics up to the degree u, and a tail of a
    // few times u^(1/3). The 5 % allows for unequal arms, and the 9 for the antenna pattern.
    double degree = 1.05 * u + 4 * Math.cbrt(u) + 9;
    // n rings integrate degrees below 2n exactly. n rises in steps of 15 %, to share grids.
    return (int) Math.ceil(Math.pow(1.15, Math.ceil(Math.log(degree / 2) / Math.log(1.15))));
  }

  /** An even sky, as Gauss–Legendre rings of latitude with evenly spaced longitudes. */
  public static List<Patch> even(int rings) {
    GaussIntegrator gauss = new GaussIntegrator(new LegendreRuleFactory().getRule(rings));
    List<Patch> patches = new ArrayList<>();
    for (int ring = 0; ring < rings; ring++) {
      for (int i = 0; i < 2 * rings; i++) {
        SkyPosition sky = new SkyPosition(Math.PI * i / rings, Math.asin(gauss.getPoint(ring)));
        patches.add(new Patch(sky, gauss.getWeight(ring) / (4 * rings)));
      }
    }
    return patches;
  }

  /**
   * The midpoint rule in the galactic longitude and the sine of the latitude. Each is the
   * hyperbolic sine of an even variable, which crowds the points toward the centre and the plane.
   */
  private static List<Patch> galaxy() {
    Vector3 ahead = POLE.cross(CENTRE);
    List<Patch> patches = new ArrayList<>();
    for (int i = 0; i < LONGITUDES; i++) {
      double along = 3 * ((2.0 * i + 1) / LONGITUDES - 1);
      for (int j = 0; j < LATITUDES; j++) {
        double across = 4 * ((2.0 * j + 1) / LATITUDES - 1);
        Vector3 sight =
            unit(
                Math.PI * Math.sinh(along) / Math.sinh(3),
                Math.asin(Math.sinh(across) / Math.sinh(4)));
        Vector3 n =
            CENTRE.times(sight.x()).plus(ahead.times(sight.y())).plus(POLE.times(sight.z()));
        SkyPosition position = new SkyPosition(Math.atan2(n.y(), n.x()), Math.asin(n.unit().z()));
        patches.add(new Patch(position, binaries(sight) * Math.cosh(along) * Math.cosh(across)));
      }
    }
    return patches;
  }

  /** The binaries in a unit of solid angle, ∫ ρ d² dd, along a direction in galactic axes. */
  private static double binaries(Vector3 sight) {
    double sum = 0;
    for (int step = 0; step < STEPS; step++) {
      double distance = 0.1 * (step + 0.5);
      Vector3 at = sight.times(distance).minus(new Vector3(SUN, 0, 0));
      double bulge = Math.exp(-at.dot(at) / (BULGE_RADIUS * BULGE_RADIUS));
      double disc =
          Math.exp(-Math.hypot(at.x(), at.y()) / DISC_RADIUS)
              / Math.pow(Math.cosh(at.z() / DISC_HEIGHT), 2);
      sum += (0.25 * bulge + 0.75 * disc) * distance * distance;
    }
    return sum;
  }

  /**
   * A triangle's power at low frequency goes as 1 + 6c² + c⁴, where c is the cosine of the wave's
   * angle from its normal, and the mean of that over the sky is 16/5. The normal circles the
   * ecliptic's pole at a latitude of 30°, and five points on the circle average c⁴ exactly.
   */
  private static List<Patch> scaledToYearlyMean(List<Patch> patches) {
    double mean = 0;
    for (Patch patch : patches) {
      Vector3 source = unit(patch.position.longitude(), patch.position.latitude());
      for (int k = 0; k < 5; k++) {
        double c2 = Math.pow(source.dot(unit(2 * Math.PI * k / 5, Math.PI / 6)), 2);
        mean += patch.weight * (1 + 6 * c2 + c2 * c2) / 16;
      }
    }
    double total = mean;
    return patches.stream().map(p -> new Patch(p.position, p.weight / total)).toList();
  }

  private static Vector3 unit(double longitude, double latitude) {
    double cos = Math.cos(latitude);
    return new Vector3(cos * Math.cos(longitude), cos * Math.sin(longitude), Math.sin(latitude));
  }
}
