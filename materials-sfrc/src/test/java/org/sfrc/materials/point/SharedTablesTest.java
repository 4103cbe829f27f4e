package org.sfrc.materials.point;

import static org.assertj.core.api.Assertions.assertThat;
import static org.sfrc.materials.Mixes.FIBERS;
import static org.sfrc.materials.Mixes.stressAt;
import static org.sfrc.materials.Mixes.uniaxial;

import java.util.Collections;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.sfrc.api.Definition;
import org.sfrc.api.Point;

/** Tables are built when first needed, and shared only by concretes that are equal. */
class SharedTablesTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "-fiber straight",
        "-bridging dem",
        "-bridgingScale 1.000001",
        "-ft 2",
        "-Ec aci",
        "-matrixDecay 30",
        "-epsc0 0.004",
        "-confinement 1",
        "-Concrete04 50 0.003 0.005 30000"
      })
  void oneOptionPartsTwoConcretes(String option) {
    Definition plain = uniaxial(FIBERS);
    assertThat(stresses(uniaxial(FIBERS + " " + option))).isNotEqualTo(stresses(plain));
  }

  @Test
  void threadsThatMeetAtTheFirstCrackAllGetOneAnswer() throws Exception {
    ExecutorService threads = Executors.newFixedThreadPool(4);
    try {
      for (int strength = 30; strength < 60; strength++) {
        Definition fresh = uniaxial("-fc " + strength + ".5 -Vf 0.01 -lf 50 -df 0.62");
        Callable<List<Double>> task = () -> stresses(fresh);
        for (Future<List<Double>> found : threads.invokeAll(Collections.nCopies(4, task))) {
          assertThat(found.get()).isEqualTo(stresses(fresh));
        }
      }
    } finally {
      threads.shutdown();
    }
  }

  private static List<Double> stresses(Definition definition) {
    Point point = definition.newPoint(100);
    return List.of(stressAt(point, 1e-3)[0], stressAt(point, -2e-3)[0], stressAt(point, -8e-3)[0]);
  }
}
