package org.sfrc.api;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The inputs and outputs of one update. The caller owns it and may reuse it for any point of any
 * material, on one thread at a time, so an update allocates nothing. The arrays may be longer than
 * the material needs.
 */
public final class Step {
  /** In: the total strain. */
  public final double[] strain = new double[6];

  /** In: the state at the last commit. An update never writes it. */
  public final double[] committed;

  /** Out: the state to keep if this strain is committed. */
  public final double[] trial;

  /** Out: the stress. */
  public final double[] stress = new double[6];

  /** Out: d stress i / d strain j at {@code i * n + j}, where n is {@link Kinematics#size}. */
  public final double[] tangent = new double[36];

  /** In and out: the way to this trial, and the curve round it. */
  public final Branch branch = new Branch();

  private double length;
  private Vicinity vicinity = Vicinity.EVEN;
  private double linearFrom;
  private double linearTo;
  private @Nullable String cutReason;
  private @Nullable String warning;

  /** What this update said before its last warning. */
  private final List<String> earlierWarnings = new ArrayList<>();

  private @Nullable Supplier<?> scratchSource;
  private @Nullable Object scratch;

  /** Makes a step with room for any material's state. */
  public Step() {
    this(Material.MAX_STATE);
  }

  Step(int stateSize) {
    committed = new double[stateSize];
    trial = new double[stateSize];
  }

  /**
   * Returns the length of the point's element in mm, or zero if there is none. For a brick or a
   * tetrahedron it is the side of the cube that it stands for.
   */
  public double length() {
    return length;
  }

  /** Returns what the host has found round the point, while it asks for a response. Since API 3. */
  public Vicinity vicinity() {
    return vicinity;
  }

  void setVicinity(Vicinity found) {
    vicinity = found;
  }

  /** Asks the host for a smaller step, and says why. */
  public void cut(String reason) {
    cutReason = reason;
  }

  /** Returns why the last update asked for a smaller step, or null if it converged. */
  public @Nullable String cutReason() {
    return cutReason;
  }

  /** Tells the user something. A material's user hears each message once, so build it once. */
  public void warn(String message) {
    if (warning != null && !warning.equals(message) && !earlierWarnings.contains(warning)) {
      earlierWarnings.add(warning);
    }
    warning = message;
  }

  /** Returns what the last update had to tell the user for the first time, or null. */
  public @Nullable String warning() {
    return warning;
  }

  /**
   * Promises that for every uniaxial strain strictly between these two, the stress lies on this
   * update's tangent and the trial state equals the committed one. A host may then skip updates
   * until the strain leaves the interval or another state is committed.
   */
  public void linearBetween(double from, double to) {
    linearFrom = from;
    linearTo = to;
  }

  /** Returns the lower end of the interval of {@link #linearBetween}, which is empty if unset. */
  public double linearFrom() {
    return linearFrom;
  }

  /** Returns the upper end of the interval of {@link #linearBetween}. */
  public double linearTo() {
    return linearTo;
  }

  /**
   * Returns working memory that outlives the update, made anew only when {@code source} is another
   * object than last time. Keep the source in a constant, and rely on nothing left in the memory.
   */
  @SuppressWarnings("unchecked") // The object came from this same source.
  public <T> T scratch(Supplier<T> source) {
    Object held = scratch;
    if (held == null || source != scratchSource) {
      held = source.get();
      scratch = held;
      scratchSource = source;
    }
    return (T) held;
  }

  void begin(double lengthInMillimeters) {
    length = lengthInMillimeters;
    linearFrom = 0;
    linearTo = 0;
    branch.forget();
    // Storing a reference costs a garbage collector's barrier, even when nothing changes.
    if (cutReason != null) {
      cutReason = null;
    }
    if (warning != null) {
      warning = null;
    }
  }

  /** Keeps one warning that is news. Any other waits until an update gives it again. */
  void keepNews(Predicate<String> isNews) {
    while (warning != null && !isNews.test(warning)) {
      warning = earlierWarnings.isEmpty() ? null : earlierWarnings.remove(0);
    }
    if (!earlierWarnings.isEmpty()) {
      earlierWarnings.clear();
    }
  }
}
