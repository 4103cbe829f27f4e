package org.sfrc.contract;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.ServiceLoader;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.sfrc.api.Branch;
import org.sfrc.api.Kinematics;
import org.sfrc.api.MaterialType;
import org.sfrc.api.Response;
import org.sfrc.api.Step;
import org.sfrc.contract.Subject.Update;

/**
 * What every host assumes of a material. Extend it, name the type and the options, and JUnit runs
 * these tests. Use one subclass for each set of options that takes another path through the code.
 *
 * <p>It checks conduct, not physics: whether the stresses are right is for the author's own tests.
 */
public abstract class MaterialContract {
  private static final int THREADS = 4;

  /** Makes the tests. */
  protected MaterialContract() {}

  /** Returns the type under test. */
  protected abstract MaterialType type();

  /** Returns options as a user types them, such as {@code "-E 200000 -fy 500"}. */
  protected abstract String options();

  /** Returns the size of the strains in the random histories. Go well past yield or cracking. */
  protected double strainAmplitude() {
    return 0.01;
  }

  /** Returns the length of the points' element, in the units of the options. */
  protected double elementLength() {
    return 100;
  }

  @Test
  final void isListedAsAService() {
    Class<?> wanted = type().getClass();
    assertTrue(
        ServiceLoader.load(MaterialType.class).stream().anyMatch(each -> each.type() == wanted),
        "list " + wanted.getName() + " in META-INF/services/" + MaterialType.class.getName());
  }

  @Test
  final void namesEachOptionResponseAndStateEntryOnce() {
    Subject subject = subject();
    List<String> options = new ArrayList<>(List.of("-units"));
    subject.description().options().forEach(option -> options.add(option.name()));
    List<String> responses = new ArrayList<>(List.of("stress", "strain", "tangent"));
    subject.description().responses().forEach(response -> responses.add(response.name()));
    for (List<String> names : List.of(options, responses, subject.stateNames())) {
      for (String name : names) {
        assertEquals(1, Collections.frequency(names, name), "uses of the name " + name);
      }
    }
  }

  @Test
  final void startsWithAPositiveTangentThatPredictsItsStress() {
    Subject subject = subject();
    int size = subject.size();
    Update rest = subject.fromRest(new double[size]);
    double small = 1e-7 * strainAmplitude();
    for (int j = 0; j < size; j++) {
      double modulus = rest.tangent()[j * size + j];
      assertTrue(modulus > 0, "the tangent at zero strain is " + modulus);
      double[] strain = new double[size];
      strain[j] = small;
      double[] stress = subject.fromRest(strain).stress();
      for (int i = 0; i < size; i++) {
        double slope = (stress[i] - rest.stress()[i]) / small;
        assertEquals(slope, rest.tangent()[i * size + j], 0.01 * modulus, "the first tangent");
      }
    }
  }

  @Test
  final void dependsOnlyOnTheCommittedStateAndTheStrain() {
    Subject subject = subject();
    List<Update> updates = subject.randomHistories();
    Collections.shuffle(updates, new Random(1));
    replay(subject, updates, "a repeated update differs; keep history in the state alone");
  }

  @Test
  final void mayBeSharedByThreads() throws InterruptedException, ExecutionException {
    Subject subject = subject();
    List<Update> updates = subject.randomHistories();
    Callable<Object> task =
        Executors.callable(
            () -> replay(subject, updates, "threads get other answers; keep no mutable field"));
    ExecutorService pool = Executors.newFixedThreadPool(THREADS);
    try {
      for (Future<Object> result : pool.invokeAll(Collections.nCopies(THREADS, task))) {
        result.get();
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  final void answersOrCutsTheStepAtAnyStrain() {
    Subject subject = subject();
    Random random = new Random(2);
    for (Update before : subject.randomHistories()) {
      double reach = strainAmplitude() * Math.pow(10, random.nextInt(-12, 4));
      double[] strain = random.doubles(subject.size(), -reach, reach).toArray();
      Step step = new Step();
      if (!subject.update(step, before.trial(), strain)) {
        String reason = step.cutReason();
        assertTrue(reason != null && !reason.isBlank(), "a cut step needs a reason");
      }
    }
  }

  @Test
  final void givesEachResponseAsFiniteNumbersOfOneCount() {
    Subject subject = subject();
    List<Update> updates = subject.randomHistories();
    for (Response response : subject.description().responses()) {
      String name = response.name();
      int count = subject.response(name, subject.fromRest(new double[subject.size()])).length;
      for (Update update : updates) {
        double[] values = subject.response(name, update);
        assertEquals(count, values.length, "the count of numbers in " + name);
        assertTrue(Arrays.stream(values).allMatch(Double::isFinite), name + " is not finite");
      }
    }
  }

  @Test
  final void isLinearWhereverItPromisesToBe() {
    Subject subject = subject();
    for (Update known : subject.randomHistories()) {
      double from = Math.max(known.linearFrom(), known.strain()[0] - strainAmplitude());
      double to = Math.min(known.linearTo(), known.strain()[0] + strainAmplitude());
      if (subject.size() > 1 || from >= to) {
        continue;
      }
      double slope = known.tangent()[0];
      double tolerance = 1e-9 * (Math.abs(known.stress()[0]) + Math.abs(slope) * (to - from));
      for (double share : new double[] {0.001, 0.5, 0.999}) {
        double strain = from + share * (to - from);
        Update inside = subject.converged(new Step(), known.committed(), new double[] {strain});
        double onLine = known.stress()[0] + slope * (strain - known.strain()[0]);
        assertEquals(onLine, inside.stress()[0], tolerance, "the stress within linearBetween");
        assertArrayEquals(known.committed(), inside.trial(), "the state within linearBetween");
      }
    }
  }

  @Test
  final void followsEachCubicThatItPromises() {
    Subject subject = subject();
    for (Update known : subject.size() == 1 ? subject.randomHistories() : List.<Update>of()) {
      Step step = new Step();
      subject.converged(step, known.committed(), known.strain());
      Branch way = step.branch;
      double here = known.strain()[0];
      double from =
          here + Math.max(-strainAmplitude(), Math.min(strainAmplitude(), way.from() - here));
      double to = here + Math.max(-strainAmplitude(), Math.min(strainAmplitude(), way.to() - here));
      double[] passed = known.committed();
      for (double share :
          way.from() == way.to() ? new double[0] : new double[] {1e-3, 0.5, 0.999}) {
        double[] strain = {from + share * (to - from)};
        double d = strain[0] - way.origin();
        double rise = d * (way.term(1) + d * (way.term(2) + d * way.term(3)));
        double slope = way.term(1) + d * (2 * way.term(2) + 3 * d * way.term(3));
        double tolerance = 1e-9 * (Math.abs(way.term(0)) + Math.abs(rise)) + 1e-12;
        Update direct = subject.converged(new Step(), known.committed(), strain);
        assertEquals(way.term(0) + rise, direct.stress()[0], tolerance, "the stress on the cubic");
        double tangent = slope == 0 ? known.tangent()[0] : slope;
        assertEquals(tangent, direct.tangent()[0], 1e-9 * (1 + Math.abs(slope)), "its tangent");
        passed = subject.converged(new Step(), passed, strain).trial();
        double[] expected = way.isRetraced() ? known.committed() : passed;
        for (int i = 0; i < expected.length; i++) {
          double room = 1e-9 * Math.abs(expected[i]) + 1e-15;
          assertEquals(expected[i], direct.trial()[i], room, "the state on the cubic");
        }
      }
    }
  }

  @Test
  final void startsTheSameInAnyElement() {
    Subject alone = subject();
    Update before = alone.fromRest(new double[alone.size()]);
    for (Subject placed : alone.inElements()) {
      Update after = placed.fromRest(before.strain());
      assertArrayEquals(before.tangent(), after.tangent(), "the tangent at rest in an element");
      assertEquals(alone.density(), placed.density(), "the density in an element");
      for (Response response : alone.description().responses()) {
        String name = response.name();
        int count = alone.response(name, before).length;
        assertEquals(
            count, placed.response(name, after).length, "the count of " + name + " in an element");
      }
    }
  }

  /** In plane strain a solid's element is flat: it has no width along z. */
  @Test
  final void aSolidFollowsItsHistoriesInAnyElement() {
    Subject alone = subject();
    if (alone.description().kinematics() == Kinematics.SOLID) {
      alone.inElements().forEach(Subject::randomHistories);
    }
  }

  private Subject subject() {
    return new Subject(type(), options(), strainAmplitude(), elementLength());
  }

  /** Repeats the updates on one step whose outputs are stale, as hosts do. */
  private static void replay(Subject subject, List<Update> updates, String complaint) {
    Step step = new Step();
    for (Update first : updates) {
      Arrays.fill(step.stress, 12345);
      Arrays.fill(step.tangent, 12345);
      Update again = subject.converged(step, first.committed(), first.strain());
      assertArrayEquals(first.stress(), again.stress(), complaint + ", and write every stress");
      assertArrayEquals(first.tangent(), again.tangent(), complaint + ", and write every tangent");
      assertArrayEquals(first.trial(), again.trial(), complaint);
    }
  }
}
