/* Drives one point through the strains on standard input, and prints stress and tangent at each.
 * Usage: history COMPONENTS LENGTH NAME OPTIONS... */
#include <sfrc.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

static int fail(void) {
  fprintf(stderr, "%s\n", sfrc_message());
  return EXIT_FAILURE;
}

int main(int argc, const char **argv) {
  int size = atoi(argv[1]);
  const sfrc_material *material;
  if (sfrc_create(argv[3], size, argc - 4, argv + 4, &material)) return fail();
  double committed[material->state_size], trial[material->state_size];
  memcpy(committed, material->initial_state, sizeof committed);
  sfrc_step step = {.length = atof(argv[2])};
  sfrc_solid_step solid = {.length = step.length};
  int is_solid = size == SFRC_SOLID;
  double *strain = is_solid ? solid.strain : step.strain;
  for (int read = 0; scanf("%lf", &strain[read % size]) == 1;) {
    if (++read % size) continue;
    if (is_solid ? sfrc_update_solid(material, committed, trial, &solid, NULL)
                 : sfrc_update(material, committed, trial, &step)) {
      return fail();
    }
    memcpy(committed, trial, sizeof committed);
    for (int i = 0; i < size; i++) printf("%.17g ", (is_solid ? solid.stress : step.stress)[i]);
    for (int i = 0; i < size * size; i++)
      printf("%.17g ", (is_solid ? solid.tangent : step.tangent)[i]);
    puts("");
  }
  sfrc_release(material);
  return EXIT_SUCCESS;
}
