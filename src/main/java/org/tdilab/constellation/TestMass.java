package org.tdilab.constellation;

/** The six free-falling test masses. Test mass ij is on spacecraft i and faces j. */
public enum TestMass {
  /** On 1, facing 2. */
  TM12,
  /** On 2, facing 3. */
  TM23,
  /** On 3, facing 1. */
  TM31,
  /** On 1, facing 3. */
  TM13,
  /** On 3, facing 2. */
  TM32,
  /** On 2, facing 1. */
  TM21;

  /** The link received at this test mass. */
  public Link link() {
    return Link.values()[ordinal()];
  }

  /** The spacecraft that it is on. */
  public Spacecraft spacecraft() {
    return link().receiver();
  }
}
