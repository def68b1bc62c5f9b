// Measures triage on seeded simulations with laser noise, and prints Markdown tables.
//
//     environment/tdilab script src/examples/triage-campaign.jsh PART [NAME=VALUE…]
//
// PART is injections, disturbances, quiet or pathfinder. The settings, with their defaults:
//     count=…       1008 injections, 12 disturbances of each size, 12 quiet months, or 1 month
//     seed=1        the first of the seeds
//     mission=taiji whose orbit and noise
//     orbit=FILE    another orbit
//     rate=1        the sampling rate, in Hz
//     noise=1       the true noise over the nominal noise, in amplitude
//     data=links    or xyz, to give triage X, Y and Z alone
//     catalogue=FILE  a table of glitches to draw from, in the place of the fitted distribution

var settings = new HashMap<String, String>();
var names = List.of("count", "seed", "mission", "orbit", "rate", "noise", "data", "catalogue");
for (int i = 1; i < args.length; i++) {
  String[] pair = args[i].split("=", 2);
  if (pair.length < 2 || !names.contains(pair[0])) {
    throw new IllegalArgumentException(args[i] + " must be NAME=VALUE, with a name from " + names);
  }
  settings.put(pair[0], pair[1]);
}
double setting(String name, double usual) {
  return Require.positive(name, Double.parseDouble(settings.getOrDefault(name, "" + usual)), "");
}
var preset = Mission.named(settings.getOrDefault("mission", "taiji"));
var nominal = settings.containsKey("orbit") ? preset.withOrbit(Orbits.read(settings.get("orbit"))) : preset;
double rate = setting("rate", 1);
double noise = setting("noise", 1);
long firstSeed = (long) setting("seed", 1);
double month = 30 * 86400;
if (!settings.getOrDefault("data", "links").matches("links|xyz")) {
  throw new IllegalArgumentException("data is " + settings.get("data") + ", but must be links or xyz");
}

Simulation simulation(double day, double seconds, long seed) {
  var truth = nominal.atDay(day)
      .withReadoutNoise(noise * nominal.readoutNoise())
      .withAccelerationNoise(noise * nominal.accelerationNoise());
  return Simulation.of(truth).seconds(seconds).rate(rate).seed(seed);
}

Triage triage(Simulation simulation) {
  Measurements data = simulation.stream();
  if ("xyz".equals(settings.get("data"))) {
    var xyz = data.stream(List.of(Michelson.x(2), Michelson.y(2), Michelson.z(2)));
    data = MichelsonData.of(xyz, 2, data.lightTimes());
  }
  return Triage.of(data, nominal);
}

void row(Object... cells) {
  System.out.println(Stream.of(cells).map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
}

void header(String... cells) {
  System.out.println();
  row((Object[]) cells);
  System.out.println("|---".repeat(cells.length) + "|");
}

double logUniform(SplittableRandom random, double low, double high) {
  return low * Math.pow(high / low, random.nextDouble());
}

// What became of one injection: the loudest event that covers it, and the origins of that event.
record Outcome(String group, Origin truth, Set<Origin> origins) {
  static Outcome of(String group, Origin truth, List<Event> events) {
    var loudest = events.stream().max(Comparator.comparingDouble(Event::snr));
    return new Outcome(group, truth, loudest.map(Event::origins).orElse(null));
  }

  // Missed, the true origin alone, the true origin among others, only wrong ones, or none.
  int column() {
    return origins == null ? 0 : origins.contains(truth) ? (origins.size() == 1 ? 1 : 2) : origins.isEmpty() ? 4 : 3;
  }
}

List<Event> covering(List<Event> events, double from, double to) {
  return events.stream().filter(e -> e.start() <= to && e.end() >= from).toList();
}

void tally(String group, List<Outcome> some) {
  long[] counts = new long[5];
  some.forEach(outcome -> counts[outcome.column()]++);
  long rival = some.stream().filter(o -> o.origins() != null && o.origins().stream().anyMatch(x -> x != o.truth() && x != Origin.WAVE)).count();
  long wave = some.stream().filter(o -> o.origins() != null && o.truth() != Origin.WAVE && o.origins().contains(Origin.WAVE)).count();
  row(group, some.size(), counts[0], counts[1], counts[2], counts[3], counts[4], rival, wave);
}

void confusion(String title, List<String> groups, List<Outcome> outcomes) {
  header(title, "Injected", "Missed", "True origin alone", "True and others", "Only wrong ones", "None fits",
      "A wrong spacecraft fits", "A wave wrongly fits");
  for (String group : groups) {
    tally(group, outcomes.stream().filter(o -> o.group().equals(group)).toList());
  }
  tally("All", outcomes);
}

// ---- Injections: glitches on one spacecraft, bursts and mergers, each scaled to a Sagnac SNR.

// An injection adds itself to a simulation, at a time and with a factor on its amplitude.
interface Shape {
  Simulation add(Simulation simulation, double time, double factor);
}

// Both test masses move, in any ratio and with either sign. In half of the draws their shapes are alike.
Shape glitch(SplittableRandom random, Spacecraft spacecraft, double top) {
  double angle = random.nextDouble(2 * Math.PI);
  boolean ringing = random.nextInt(3) == 0;
  boolean alike = random.nextBoolean();
  double tau1 = logUniform(random, 1, 300), tau2 = logUniform(random, 1, 300);
  double frequency = logUniform(random, 1e-3, top), cycles = logUniform(random, 0.3, 3);
  double phase = random.nextDouble(2 * Math.PI);
  double stretch = alike ? 1 : logUniform(random, 0.7, 1.4);
  return (simulation, time, factor) -> {
    for (int m = 0; m < 2; m++) {
      var mass = spacecraft.testMasses().get(m);
      double share = factor * (m == 0 ? Math.cos(angle) : Math.sin(angle));
      double slower = m == 0 ? 1 : stretch;
      simulation = simulation.with(ringing
          ? SineGaussian.on(mass).at(time).amplitude(1e-13 * share).frequency(frequency / slower)
              .width(Math.min(1000, cycles / frequency)).phase(phase)
          : Glitch.on(mass).at(time).times(share).timescales(slower * tau1, slower * tau2));
    }
    return simulation;
  };
}

Shape wave(SplittableRandom random, double top) {
  var sky = new SkyPosition(random.nextDouble(2 * Math.PI), Math.asin(random.nextDouble(-1, 1)));
  double psi = random.nextDouble(Math.PI), phase = random.nextDouble(2 * Math.PI), tilt = random.nextDouble(-1, 1);
  if (random.nextBoolean()) {
    double frequency = logUniform(random, 1e-3, top), cycles = logUniform(random, 0.3, 3);
    return (simulation, time, factor) -> simulation.with(Burst.at(time).frequency(frequency)
        .width(Math.min(1000, cycles / frequency)).amplitude(1e-20 * factor).ellipticity(tilt).phase(phase)
        .from(sky).polarization(psi));
  }
  // A chirp mass of 1e4 / f solar masses rings down near f, in Hz.
  var merger = Merger.of(logUniform(random, 1e4 / top, 5e6)).massRatio(random.nextDouble(0.2, 1))
      .spins(random.nextDouble(-0.8, 0.8), random.nextDouble(-0.8, 0.8)).inclination(Math.acos(tilt))
      .phase(phase).duration(6000).from(sky).polarization(psi);
  return (simulation, time, factor) -> simulation.with(merger.mergerTime(time).distance(1e4 / factor));
}

// The SNR in whichever of α₂, β₂ and γ₂ sees it best, from a run without noise.
double sagnacSnr(Shape shape, double day) {
  var alone = shape.add(simulation(day, 16384 / Math.min(1, rate), 0), 8192, 1).noiseless();
  Combination[] three = {Sagnac.alpha(2), Sagnac.beta(2), Sagnac.gamma(2)};
  var series = alone.stream().channels(three);
  return IntStream.range(0, 3)
      .mapToDouble(i -> Performance.of(three[i], alone.mission()).snr(series.get(i), 1e-4, Math.min(rate, 1) / 6))
      .max().orElseThrow();
}

void injections() {
  int count = (int) setting("count", 1008), perRecord = 24;
  int[] snrs = {5, 10, 20, 50, 100, 1000, 10000, 100};
  double spacing = 2e4, top = Math.min(rate, 1) / 12;
  var outcomes = new ArrayList<Outcome>();
  int extra = 0;
  for (int first = 0; first < count; first += perRecord) {
    long seed = firstSeed + first / perRecord;
    var random = new SplittableRandom(seed);
    int size = Math.min(perRecord, count - first);
    double day = random.nextDouble(1, 355);
    var simulation = simulation(day, spacing * (size + 1), seed);
    var truths = new ArrayList<Outcome>();
    double[] times = new double[size];
    for (int i = 0; i < size; i++) {
      times[i] = spacing * (i + 1) + random.nextDouble(-2000, 2000);
      var origin = i % 3 == 2 ? Origin.WAVE : Origin.values()[random.nextInt(3)];
      var shape = origin == Origin.WAVE ? wave(random, top) : glitch(random, origin.spacecraft().get(), top);
      int snr = snrs[i % snrs.length];
      // A wave's response turns with the constellation, so it is measured on its own day.
      simulation = shape.add(simulation, times[i], snr / sagnacSnr(shape, day + (times[i] - 8192) / 86400));
      truths.add(new Outcome((origin == Origin.WAVE ? "Waves, " : "Glitches, ") + snr, origin, null));
    }
    var events = triage(simulation).events();
    extra += events.size();
    for (int i = 0; i < size; i++) {
      // A wave's time is that at the Sun, up to 500 s away.
      var found = covering(events, times[i] - 600, times[i] + 600);
      outcomes.add(Outcome.of(truths.get(i).group(), truths.get(i).truth(), found));
      extra -= found.isEmpty() ? 0 : 1;
    }
  }
  confusion("Kind and Sagnac SNR", Stream.of("Glitches, ", "Waves, ")
      .flatMap(kind -> IntStream.of(snrs).distinct().mapToObj(snr -> kind + snr)).toList(), outcomes);
  System.out.println("\nEvents beyond one for each injection found: " + extra);
}

// ---- Disturbances: one test mass is noisier for 5e4 s, in a record of 5e5 s.

void disturbances() {
  header("Factor", "Injected", "Found", "As one event", "True origin fits", "It alone", "Median error of the start (s)", "Of the end (s)");
  for (double factor : new double[] {1.5, 1.75, 2, 3, 10, 100}) {
    int count = (int) setting("count", 12), whole = 0;
    var outcomes = new ArrayList<Outcome>();
    var errors = List.of(new ArrayList<Long>(), new ArrayList<Long>());
    for (int i = 0; i < count; i++) {
      var random = new SplittableRandom(firstSeed + i);
      var mass = TestMass.values()[i % 6];
      double onset = random.nextDouble(1e5, 3.5e5);
      var simulation = simulation(random.nextDouble(1, 355), 5e5, firstSeed + i);
      var found = covering(triage(simulation.with(Disturbance.on(mass).at(onset).factor(factor))).events(), onset, onset + 5e4);
      outcomes.add(Outcome.of("", Origin.of(mass.spacecraft()), found));
      if (found.size() == 1) {
        whole++;
        errors.get(0).add(Math.round(Math.abs(found.get(0).start() - onset)));
        errors.get(1).add(Math.round(Math.abs(found.get(0).end() - onset - 5e4)));
      }
    }
    errors.forEach(Collections::sort);
    row(factor, count, outcomes.stream().filter(o -> o.column() > 0).count(), whole,
        outcomes.stream().filter(o -> o.column() == 1 || o.column() == 2).count(),
        outcomes.stream().filter(o -> o.column() == 1).count(),
        whole == 0 ? "–" : errors.get(0).get(whole / 2), whole == 0 ? "–" : errors.get(1).get(whole / 2));
  }
}

// ---- Quiet months, one after another through the year.

// How often a light time passes a whole number of samples.
int crossings(Simulation simulation) {
  int count = 0;
  var mission = simulation.mission();
  for (var link : Link.values()) {
    for (double t = mission.epoch(); t < mission.epoch() + month; t += 3600) {
      count += (int) Math.abs(Math.floor(rate * mission.orbit().delay(link, t + 3600)) - Math.floor(rate * mission.orbit().delay(link, t)));
    }
  }
  return count;
}

void quiet() {
  int count = (int) setting("count", 12), crossings = 0, events = 0;
  for (int i = 0; i < count; i++) {
    var simulation = simulation(1 + 30 * (i % 12), month, firstSeed + i);
    crossings += crossings(simulation);
    events += triage(simulation).events().size();
  }
  header("Months of 30 days", "Light times that cross a whole sample", "False events");
  row(count, crossings, events);
}

// ---- Months of Pathfinder's glitches, each on one test mass.

void pathfinder() {
  var population = settings.containsKey("catalogue")
      ? GlitchPopulation.of(GlitchCatalogue.read(settings.get("catalogue")), g -> g.timescale(), g -> g.velocityGain())
      : GlitchPopulation.pathfinder();
  var groups = List.of("under 1", "1 to 3", "3 to 10", "10 to 30", "over 30");
  var outcomes = new ArrayList<Outcome>();
  int stray = 0, shared = 0;
  for (int i = 0; i < setting("count", 1); i++) {
    var glitches = population.draw(month, firstSeed + i);
    var simulation = simulation(1 + 30 * ((3 + i) % 12), month, firstSeed + i).with(glitches);
    var events = triage(simulation).events();
    var views = Stream.of(Spacecraft.values()).map(s -> Performance.of(Sagnac.at(s, 2), simulation.mission())).toList();
    double[] snrs = glitches.stream().mapToDouble(g -> views.stream().mapToDouble(v -> v.snr(List.of(g))).max().orElseThrow()).toArray();
    // From the loudest down, each glitch takes the nearest event that covers it and is still free.
    var free = new ArrayList<Event>(events);
    for (int g : IntStream.range(0, snrs.length).boxed().sorted(Comparator.comparingDouble(k -> -snrs[k])).toList()) {
      double time = glitches.get(g).time();
      var nearest = covering(free, time - 300, time + 300).stream().min(Comparator.comparingDouble(e -> Math.abs(e.time() - time)));
      nearest.ifPresent(free::remove);
      shared += nearest.isEmpty() && !covering(events, time, time).isEmpty() ? 1 : 0;
      double snr = snrs[g];
      String group = groups.get((int) DoubleStream.of(1, 3, 10, 30).filter(edge -> snr >= edge).count());
      outcomes.add(Outcome.of(group, Origin.of(glitches.get(g).testMass().spacecraft()), nearest.stream().toList()));
    }
    stray += free.size();
  }
  confusion("Sagnac SNR", groups, outcomes);
  System.out.println("\nMissed glitches that lie within a louder one's event: " + shared);
  System.out.println("Events with no glitch: " + stray);
}

void run(String part) {
  switch (part) {
    case "injections" -> injections();
    case "disturbances" -> disturbances();
    case "quiet" -> quiet();
    case "pathfinder" -> pathfinder();
    default -> { throw new IllegalArgumentException("name a part: injections, disturbances, quiet or pathfinder"); }
  }
}

run(args.length == 0 ? "" : args[0]);
