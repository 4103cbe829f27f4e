package org.sfrc.bridge;

import com.sun.jna.Pointer;
import java.nio.DoubleBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import org.sfrc.api.Definition;
import org.sfrc.api.Shape.Corner;
import org.sfrc.api.Stations;
import org.sfrc.api.Stations.Part;
import org.sfrc.api.Stations.Station;

/**
 * An {@code sfrc_stations}, from the numbers that {@code library/stations.cpp} lists. Its points
 * stay in the host's memory.
 */
final class HostStations implements Stations.Points {
  /** A point's reading: strain and stress at the step's start, and then at its end. */
  private static final int STRESS = 1;

  private static final int END = 2;
  private static final int COLUMNS = 4;

  /** The bits of a mark. */
  private static final int REPLACED = 1;

  private static final int SOFTENS = 2;

  /** Where each point's reading starts, and where the last ends. */
  private final int[] starts;

  private final Stations stations;
  private DoubleBuffer readings = DoubleBuffer.allocate(0);
  private Pointer states = new Pointer(0);
  private Pointer marks = new Pointer(0);

  HostStations(Numbers in) {
    List<List<Part>> sections = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      List<Part> parts = new ArrayList<>();
      for (int count = in.integer(); count > 0; count--) {
        parts.add(new Part(in.definition(), in.next(), in.next(), in.next()));
      }
      sections.add(List.copyOf(parts));
    }
    Map<Object, Object> shared = new HashMap<>();
    List<Station> all = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      all.add(station(in, sections, shared));
    }
    starts = starts(all);
    stations = new Stations(all, this, Replies::warn);
  }

  /** Takes the arguments of {@code sfrc_review_stations}. */
  void review(Pointer numbers, Pointer addresses, Pointer flags) {
    long bytes = (long) starts[starts.length - 1] * Double.BYTES;
    readings = numbers.getByteBuffer(0, bytes).asDoubleBuffer();
    states = addresses;
    marks = flags;
    stations.review();
  }

  @Override
  public double strain(int point, int component, boolean atStart) {
    return reading(point, atStart ? 0 : END, component);
  }

  @Override
  public double stress(int point, int component, boolean atStart) {
    return reading(point, STRESS + (atStart ? 0 : END), component);
  }

  @Override
  public void read(int point, double[] state, int size) {
    stateOf(point).read(0, state, 0, size);
  }

  @Override
  public void write(int point, double[] state, int size) {
    stateOf(point).write(0, state, 0, size);
    mark(point, REPLACED);
  }

  @Override
  public void markSoftening(int point) {
    mark(point, SOFTENS);
  }

  private void mark(int point, int bit) {
    marks.setByte(point, (byte) (marks.getByte(known(point)) | bit));
  }

  private double reading(int point, int column, int component) {
    int size = (starts[point + 1] - starts[point]) / COLUMNS;
    return readings.get(starts[point] + column * size + component);
  }

  private Pointer stateOf(int point) {
    return new Pointer(states.getLong((long) known(point) * Long.BYTES));
  }

  /** A plugin's slip must not reach the host's memory. */
  private int known(int point) {
    return Objects.checkIndex(point, starts.length - 1);
  }

  /** Stations share what they can, to spare the heap. */
  private static Station station(Numbers in, List<List<Part>> known, Map<Object, Object> shared) {
    List<Integer> nodes = new ArrayList<>();
    List<Corner> corners = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      nodes.add(share(in.integer(), shared));
      corners.add(share(in.corner(), shared));
    }
    List<List<Part>> sections = new ArrayList<>();
    List<Double> weights = new ArrayList<>();
    for (int left = in.integer(); left > 0; left--) {
      sections.add(known.get(in.integer()));
      weights.add(in.next());
    }
    return new Station(
        nodes,
        corners,
        share(in.corner(), shared),
        share(in.corner(), shared),
        in.next(),
        sections,
        share(List.copyOf(weights), shared));
  }

  @SuppressWarnings("unchecked") // What equals it is of its kind.
  private static <T> T share(T value, Map<Object, Object> shared) {
    return (T) shared.computeIfAbsent(value, key -> key);
  }

  private static int[] starts(List<Station> all) {
    IntStream.Builder starts = IntStream.builder().add(0);
    int end = 0;
    for (Station station : all) {
      for (List<Part> section : station.sections()) {
        for (Part part : section) {
          Definition definition = part.definition();
          if (definition != null) {
            end += COLUMNS * definition.description().kinematics().size();
            starts.add(end);
          }
        }
      }
    }
    return starts.build().toArray();
  }
}
