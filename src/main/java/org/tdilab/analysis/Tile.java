package org.tdilab.analysis;

import java.util.List;

/**
 * A rectangle of time and frequency whose energy is too high for noise.
 *
 * @param high the level of its highest octave, which is the smaller number
 * @param low the level of its lowest octave
 * @param from its first sample, on a pixel's boundary
 * @param to the sample after its last
 * @param angle the one direction in the plane of A and E that it looks along, in rad, or NaN
 * @param threshold the significance, in σ, that a tile of its shape needs
 * @param sigmas its significance, in σ
 */
record Tile(int high, int low, int from, int to, double angle, double threshold, double sigmas) {
  int length() {
    return to - from;
  }

  /** The degrees of freedom of one pixel. */
  int degrees() {
    return Double.isNaN(angle) ? 3 : 1;
  }

  /** Its own among all the bands. */
  List<Band> among(List<Band> bands) {
    return bands.subList(high - Scalogram.TOP_LEVEL, low - Scalogram.TOP_LEVEL + 1);
  }

  /** A pixel's energy as this tile sees it. */
  double energy(Band band, int pixel) {
    if (Double.isNaN(angle)) {
      return band.energy[pixel];
    }
    double along =
        Math.cos(angle) * band.amplitude(0, pixel) + Math.sin(angle) * band.amplitude(1, pixel);
    return along * along;
  }

  /** The significance in σ of an energy summed over this tile's bands. */
  static double significance(List<Band> own, double energy, double degrees) {
    double scatter = own.stream().mapToDouble(Band::scatter).max().orElseThrow();
    return ChiSquared.sigmas(energy / scatter, degrees / scatter);
  }
}
