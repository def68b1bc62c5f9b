// How much of Table 1's glitches leaks into P2 as the arms flex through a year.
//
//     environment/tdilab script src/examples/sweep.jsh [MISSION [STEP_IN_DAYS]] > sweep.csv

var mission = Mission.named(args.length > 0 ? args[0] : "taiji");
int step = args.length > 1 ? Integer.parseInt(args[1]) : 15;
Require.positive("step", step, "days");
var glitches = Glitch.table1(0);

System.out.println("day,arm_inequality,snr_alpha2,snr_P2");
for (int day = 0; day <= 365; day += step) {
  var then = mission.atDay(day);
  System.out.printf(Locale.ROOT, "%d,%.6f,%.4g,%.4g%n",
      day,
      then.arms().inequality(Spacecraft.SC2),
      Performance.of(Sagnac.alpha(2), then).snr(glitches),
      Performance.of(Blind.p(Spacecraft.SC2), then).snr(glitches));
}
