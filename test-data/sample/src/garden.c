/* Garden, a made-up program that plans vegetable beds. */
#include <stdio.h>
#include "gettext.h"

#define _(text) gettext (text)

void show (const char *text);

void
report (const char *file, int thirsty)
{
  show (pgettext ("menu", "_Open"));
  show (_("Choose a color for the bed:"));
  /* TRANSLATORS: %s is the name of a file. */
  printf (_("Cannot open the file %s"), file);
  printf (ngettext ("%d plant needs water", "%d plants need water", thirsty), thirsty);
  show (_("Size"));
  show (_("Frost is expected tonight"));
}
