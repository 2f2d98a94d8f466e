/* Prints all that the C library's iconv knows of one charset, in hexadecimal:
 *   "D BYTES CODE-POINT..." for each byte sequence that it reads as one character,
 *   "E BYTES CODE-POINT" for each character that it can write.
 * The iconv command cannot do this: it does not tell an unfinished sequence from an invalid one. */
#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <stdio.h>

enum { MAX_BYTES = 4, INVALID = -1, UNFINISHED = -2 };

/* The size of the output. `held` says that the converter waited to see whether an accent would follow. */
static int convert(iconv_t converter, void *input, size_t size, void *output, size_t room, int *held) {
  char *in = input, *out = output;
  iconv(converter, NULL, NULL, NULL, NULL);
  if (iconv(converter, &in, &size, &out, &room) == (size_t)-1) return errno == EINVAL ? UNFINISHED : INVALID;
  *held = out == output;
  iconv(converter, NULL, NULL, &out, &room);
  return out - (char *)output;
}

static void print(char kind, const uint8_t *bytes, int length, const uint32_t *points, int count) {
  printf("%c ", kind);
  for (int i = 0; i < length; i++) printf("%02x", bytes[i]);
  for (int i = 0; i < count; i++) printf(" %x", points[i]);
  putchar('\n');
}

static void dump_sequences(iconv_t decoder, uint8_t *bytes, int length, int prefix_is_whole) {
  for (int byte = 0; byte < 256; byte++) {
    uint32_t points[2 * MAX_BYTES];
    int held = 0;
    bytes[length - 1] = byte;
    int size = convert(decoder, bytes, length, points, sizeof points, &held);
    int whole = size > 0 && (!prefix_is_whole || size == sizeof *points);
    if (whole) print('D', bytes, length, points, size / sizeof *points);
    if (length < MAX_BYTES && (size == UNFINISHED || (whole && held)))
      dump_sequences(decoder, bytes, length + 1, whole);
  }
}

int main(int argc, char **argv) {
  if (argc != 2) return 2;
  iconv_t decoder = iconv_open("WCHAR_T", argv[1]), encoder = iconv_open(argv[1], "WCHAR_T");
  if (decoder == (iconv_t)-1 || encoder == (iconv_t)-1) return 1;
  uint8_t bytes[2 * MAX_BYTES];
  dump_sequences(decoder, bytes, 1, 0);
  for (uint32_t point = 0; point <= 0x10ffff; point++) {
    int held, size = convert(encoder, &point, sizeof point, bytes, sizeof bytes, &held);
    if (size > 0) print('E', bytes, size, &point, 1);
  }
  return 0;
}
