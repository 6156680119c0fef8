package org.ccplan.planner.search;

/** Extrapolates the work of a search's further layers from that of its last two. */
final class Pace {
  /** Layers grow ever more slowly as the states run out. */
  private static final double FLATTENING = 0.85;

  private long layerStart;
  private double layerWork = 1;
  private double growth = 1;

  /** Notes the end of a layer, after so much work in all. */
  void endLayer(long work) {
    growth = (double) (work - layerStart) / layerWork;
    layerWork = (double) Math.max(1, work - layerStart);
    layerStart = work;
  }

  double workFor(int layers) {
    double total = 0;
    double layer = layerWork;
    double factor = Math.max(1, growth);
    for (int left = layers; left > 0; left--) {
      factor = Math.pow(factor, FLATTENING);
      layer *= factor;
      total += layer;
    }
    return total;
  }
}
