/* Drives libsfrc from several threads at once, and with bad arguments. Exits 0 if all is well. */
#include <pthread.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#include "sfrc.h"

#define CHECK(condition)                                                         \
  if (!(condition)) {                                                            \
    fprintf(stderr, "line %d: %s (%s)\n", __LINE__, #condition, sfrc_message()); \
    exit(1);                                                                     \
  }

/* Enough steps for the library to change from JNI to an upcall on the way, where it can. */
enum { STEPS = 400000, THREADS = 3, MAX_STATE = 256 };

static const char *const WORDS[] = {"-fc", "50", "-Vf", "0.01", "-lf", "50", "-df", "0.62"};

struct job {
  const sfrc_material *shared;
  double length, work;
};

static void *cycle(void *argument) {
  struct job *job = argument;
  double state[MAX_STATE] = {0};
  sfrc_step step = {.length = job->length};
  for (int i = 0; i < STEPS; i++) {
    step.strain[0] = 6e-12 * i * (i % 1000 - 400);
    CHECK(sfrc_update(job->shared, state, state, &step) == SFRC_OK);
    job->work += step.stress[0] * step.strain[0];
  }
  return NULL;
}

/* Several threads start Java, and make and free materials, at the same time. */
static void *define(void *unused) {
  for (int i = 0; i < 10; i++) {
    const sfrc_material *material;
    CHECK(sfrc_create("SFRC", SFRC_PLANE_STRESS, 8, WORDS, &material) == SFRC_OK);
    size_t size = material->state_size * sizeof(double);
    double *one = malloc(size), *many = malloc(size), stress[3], tangent[9];
    sfrc_step step = {.strain = {1e-3, 0, 2e-3}};
    CHECK(sfrc_update(material, material->initial_state, one, &step) == SFRC_OK);
    CHECK(sfrc_update_many(material, 1, step.strain, NULL, material->initial_state, many, stress,
                           tangent, NULL) == SFRC_OK);
    CHECK(!memcmp(one, many, size) && !memcmp(tangent, step.tangent, sizeof tangent));
    for (int r = 0; r < material->response_count; r++) {
      double *values = malloc(material->responses[r].size * sizeof(double));
      CHECK(sfrc_respond(material, r, one, step.strain, 0, values) == SFRC_OK);
      free(values);
    }
    free(one);
    free(many);
    sfrc_release(material);
  }
  return unused;
}

static void refuse_bad_arguments(const sfrc_material *material) {
  const sfrc_material *none = NULL;
  const char *hole[] = {"-fc", NULL};
  double state[MAX_STATE] = {0};
  sfrc_step step = {.length = -1, .stress = {7}};
  CHECK(sfrc_create(NULL, 1, 8, WORDS, &none) == SFRC_BAD_INPUT);
  CHECK(sfrc_create("SFRC", 2, 8, WORDS, &none) == SFRC_BAD_INPUT);
  CHECK(sfrc_create("SFRC", 1, 2, hole, &none) == SFRC_BAD_INPUT);
  CHECK(sfrc_create("SFRC", 1, 0, NULL, &none) == SFRC_BAD_INPUT && strstr(sfrc_message(), "-fc"));
  CHECK(sfrc_create("Nothing", 1, 8, WORDS, &none) == SFRC_BAD_INPUT && !none);
  CHECK(sfrc_update(material, NULL, state, &step) == SFRC_BAD_INPUT);
  CHECK(sfrc_update(material, state, state, &step) == SFRC_CUT_STEP && step.stress[0] == 7);
  CHECK(sfrc_respond(material, -1, state, step.strain, 0, state) == SFRC_BAD_INPUT);
  sfrc_release(NULL);
}

/* An sfrc_step is too small for a solid, and must be left alone. */
static void keep_the_kinds_apart(const sfrc_material *uniaxial) {
  const sfrc_material *solid;
  CHECK(sfrc_create("SFRC", SFRC_SOLID, 8, WORDS, &solid) == SFRC_OK);
  double state[MAX_STATE] = {0};
  sfrc_step small = {.strain = {1e-3}}, before = small;
  sfrc_branch branch = {.hops = -1};
  CHECK(sfrc_update(solid, state, state, &small) == SFRC_BAD_INPUT);
  CHECK(sfrc_update_branch(solid, state, state, &small, &branch) == SFRC_BAD_INPUT);
  CHECK(strstr(sfrc_message(), "sfrc_update_solid") && !memcmp(&small, &before, sizeof small));

  sfrc_solid_step step = {.length = -1, .stress = {7}};
  CHECK(sfrc_update_solid(uniaxial, state, state, &step, NULL) == SFRC_BAD_INPUT);
  CHECK(sfrc_update_solid(solid, NULL, state, &step, NULL) == SFRC_BAD_INPUT);
  CHECK(sfrc_update_solid(solid, state, state, &step, &branch) == SFRC_CUT_STEP);
  CHECK(step.stress[0] == 7);
  sfrc_release(solid);
}

int main(void) {
  pthread_t threads[THREADS];
  for (int i = 0; i < THREADS; i++) pthread_create(&threads[i], NULL, define, NULL);
  for (int i = 0; i < THREADS; i++) pthread_join(threads[i], NULL);

  const sfrc_material *material;
  CHECK(sfrc_create("SFRC", SFRC_UNIAXIAL, 8, WORDS, &material) == SFRC_OK);
  struct job alone[2] = {{material, 50, 0}, {material, 100, 0}}, together[2];
  memcpy(together, alone, sizeof alone);
  for (int i = 0; i < 2; i++) pthread_create(&threads[i], NULL, cycle, &together[i]);
  for (int i = 0; i < 2; i++) pthread_join(threads[i], NULL);
  for (int i = 0; i < 2; i++) {
    cycle(&alone[i]);
    CHECK(alone[i].work == together[i].work);
  }
  CHECK(alone[0].work != alone[1].work);

  refuse_bad_arguments(material);
  keep_the_kinds_apart(material);
  sfrc_release(material);
  return 0;
}
