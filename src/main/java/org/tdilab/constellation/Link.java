package org.tdilab.constellation;

import java.util.List;

/**
 * The six laser links. Link ij is received at spacecraft i and sent from j. Wherever six values
 * stand in a row, they are in this order.
 */
public enum Link {
  /** To 1 from 2. */
  L12(Spacecraft.SC1, Spacecraft.SC2),
  /** To 2 from 3. */
  L23(Spacecraft.SC2, Spacecraft.SC3),
  /** To 3 from 1. */
  L31(Spacecraft.SC3, Spacecraft.SC1),
  /** To 1 from 3. */
  L13(Spacecraft.SC1, Spacecraft.SC3),
  /** To 3 from 2. */
  L32(Spacecraft.SC3, Spacecraft.SC2),
  /** To 2 from 1. */
  L21(Spacecraft.SC2, Spacecraft.SC1);

  private static final List<Link> ALL = List.of(values());

  private final Spacecraft receiver;
  private final Spacecraft sender;

  Link(Spacecraft receiver, Spacecraft sender) {
    this.receiver = receiver;
    this.sender = sender;
  }

  /** The link between two different spacecraft. */
  public static Link of(Spacecraft receiver, Spacecraft sender) {
    for (Link link : ALL) {
      if (link.receiver == receiver && link.sender == sender) {
        return link;
      }
    }
    throw new IllegalArgumentException(
        "both ends of the link are " + receiver + ", but they must differ");
  }

  /** The link with indices such as {@code "12"}. */
  public static Link of(String indices) {
    for (Link link : ALL) {
      if (link.indices().equals(indices)) {
        return link;
      }
    }
    throw new IllegalArgumentException(
        "link is \"" + indices + "\", but must be 12, 23, 31, 13, 32 or 21");
  }

  /** The spacecraft that measures. */
  public Spacecraft receiver() {
    return receiver;
  }

  /** The spacecraft that the light left. */
  public Spacecraft sender() {
    return sender;
  }

  /** The indices, such as {@code "12"}. */
  public String indices() {
    return name().substring(1);
  }

  /** Link ji, the other direction of the same arm. */
  public Link reversed() {
    return ALL.get(5 - ordinal());
  }

  /** Link ik, the other one received on the same spacecraft. */
  public Link adjacent() {
    return of(receiver, sender == receiver.next() ? receiver.previous() : receiver.next());
  }

  /** The link after the relabelling 1 → 2 → 3 → 1. */
  public Link rotated() {
    return of(receiver.next(), sender.next());
  }

  /** The test mass at the receiving end. */
  public TestMass testMass() {
    return TestMass.values()[ordinal()];
  }
}
