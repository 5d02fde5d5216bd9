/* Decodes seeded noisy blocks of the code 171,133 in libfec, and prints the time and the errors as JSON. */

#include <fec.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

enum { BITS = 1024, TAIL = 6, SYMBOLS = 2 * (BITS + TAIL) };

int main(int count, char **options) {
  if (count != 4) return 2;
  int blocks = atoi(options[1]), runs = atoi(options[3]);
  double chance = atof(options[2]), least = 1e300;
  unsigned char(*sent)[BITS / 8] = calloc(blocks, sizeof *sent), (*found)[BITS / 8] = calloc(blocks, sizeof *found);
  unsigned char(*received)[SYMBOLS] = calloc(blocks, sizeof *received);
  srand48(1);
  for (int block = 0; block < blocks; block++) {
    for (int step = 0, cells = 0; step < BITS + TAIL; step++) {
      int bit = step < BITS && drand48() < 0.5;
      if (bit) sent[block][step / 8] |= 0x80 >> step % 8;
      cells = (cells << 1 | bit) & 0x7f;
      received[block][2 * step] = 255 * (__builtin_parity(cells & V27POLYA) ^ (drand48() < chance));
      received[block][2 * step + 1] = 255 * (__builtin_parity(cells & V27POLYB) ^ (drand48() < chance));
    }
  }
  void *decoder = create_viterbi27(BITS);
  for (int run = 0; run < runs; run++) {
    clock_t start = clock();
    for (int block = 0; block < blocks; block++) {
      init_viterbi27(decoder, 0);
      update_viterbi27_blk(decoder, received[block], BITS + TAIL);
      chainback_viterbi27(decoder, found[block], BITS, 0);
    }
    double milliseconds = 1e3 * (clock() - start) / CLOCKS_PER_SEC;
    if (milliseconds < least) least = milliseconds;
  }
  long wrong = 0;
  for (int block = 0; block < blocks; block++)
    for (int byte = 0; byte < BITS / 8; byte++) wrong += __builtin_popcount(sent[block][byte] ^ found[block][byte]);
  printf("{\"blocks\": %d, \"bit_errors\": %ld, \"milliseconds\": %f}\n", blocks, wrong, least);
}
