package fairpareto.report.present;

import fairpareto.data.text.Numbers;
import fairpareto.report.chart.FrontChart;
import java.util.stream.DoubleStream;
import java.util.stream.LongStream;

/** An axis of the page's chart. Places are percentages, so the chart can take any width. */
record PageAxis(double from, double to, boolean countsRows) {
  private static final int MOST_TICKS = 5;

  static PageAxis over(DoubleStream values, boolean countsRows) {
    org.jfree.data.Range range = FrontChart.padded(values);
    return new PageAxis(range.getLowerBound(), range.getUpperBound(), countsRows);
  }

  String place(double value) {
    return Numbers.fixed(100 * (value - from) / (to - from), 2);
  }

  /** For an axis that runs upward. */
  String placeFromTop(double value) {
    return place(from + to - value);
  }

  /** Round values within the range: multiples of 1, 2 or 5 times a power of ten. */
  DoubleStream ticks() {
    double least = Math.max(countsRows ? 1 : 0, (to - from) / MOST_TICKS);
    double power = StrictMath.pow(10, Math.floor(StrictMath.log10(least)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * power)
            .filter(each -> each >= least)
            .findFirst()
            .orElse(least);
    return LongStream.rangeClosed((long) Math.ceil(from / step), (long) Math.floor(to / step))
        .mapToDouble(index -> index * step);
  }
}
