package dev.curryleaf.benchmarks.hitrate;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** Prints the hit rates of traces between tabs, a line for each, with a rate for each size. */
public final class Traces {
  private Traces() {}

  /** Each argument is a {@link Trace}. */
  public static void main(String[] args) throws IOException {
    if (args.length == 0) {
      throw new IllegalArgumentException("Name at least one trace, as FILE or FILE:500,1000");
    }
    List<Trace> traces = Arrays.stream(args).map(Trace::parse).toList();
    System.out.println("Trace\tSizes\t" + Policy.COLUMNS);
    Map<Policy, DoubleSummaryStatistics> leads = new EnumMap<>(Policy.class);
    for (Trace trace : traces) {
      Workload workload = trace.read();
      System.out.print(workload.name() + "\t" + join("%,d", trace.sizes()));
      List<Double> ours = rates(workload, Policy.CURRYLEAF, trace.sizes());
      System.out.print("\t" + join("%.1f", ours));
      for (Policy peer : List.of(Policy.CAFFEINE, Policy.LRU)) {
        List<Double> theirs = rates(workload, peer, trace.sizes());
        System.out.print("\t" + join("%.1f", theirs));
        var lead = leads.computeIfAbsent(peer, absent -> new DoubleSummaryStatistics());
        for (int i = 0; i < ours.size(); i++) {
          lead.accept(ours.get(i) - theirs.get(i));
        }
      }
      System.out.println();
    }
    System.out.print("Curryleaf's lead\t\t");
    for (DoubleSummaryStatistics lead : leads.values()) {
      System.out.printf(
          Locale.ROOT, "\t%+.1f on average, %+.1f at worst", lead.getAverage(), lead.getMin());
    }
    System.out.println();
  }

  private static List<Double> rates(Workload workload, Policy policy, List<Integer> sizes) {
    return sizes.stream().map(size -> workload.hitRate(policy, size)).toList();
  }

  private static String join(String format, List<? extends Number> numbers) {
    return numbers.stream()
        .map(number -> String.format(Locale.ROOT, format, number))
        .collect(joining(" / "));
  }
}
