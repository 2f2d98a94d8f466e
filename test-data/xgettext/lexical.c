/* one */
gettext("a1");
/* two */

gettext("a2");
/* three */ foo();
gettext("a3");
foo(); /* four */
gettext("a4");
/* five */
gettext(
"a5");
/*   six
  * star  
     
   end	 */
//   seven  
//
/**/
/// x
gettext("a6"); gettext("a7"); /* after */
gettext("a8" /* in */
 "b" /* in2 */);
gettext /* k */ ("a9");
/* m1
 */ foo();
gettext("a10");
foo(); /* m2
 */
gettext("a11");
/* dir */
#define X gettext("a12") \
  /* c */ gettext("a13") \
  gettext("a14")
#include "foo.h"
#include <a"b.h>
gettext("a15");
/* dir2 */
#if 1
gettext("a16");
#endif
#error don't "e1"
gettext("a17");
#pragma gettext("p1")
#if gettext("p2")
gettext(x "a18"); gettext("a19" x "a20"); gettext(x ? "a21" : "a22"); gettext(("a23")); gettext(f("a24"));
gettext("a25" PRIu64 "x" PRIdFAST8 PRIfoo); gettext(PRIu64 "a26");
gettext(L"a27" u8"x" u"y" U"z"); gettext(R"x(a28\n)"
)x"); gettext(u8R"(a29)");
gettext("\a\b\f\v\e\?\'\x41\x4g\101\1012\8\q\u0041\U00000042\xz\u12");
gettext("nul\0after"); gettext("x\
y"); get\
text("a30");
x = 1'000; gettext("a31"); x = 'a';
gettext("unterm
);
'x
gettext("a32");
# 100 "other.c"
gettext("a33");
#line 200
gettext("a34");
#line 300 "z.c"
gettext("a35");
gettext "a36"; gettext; ("a37"); a.gettext("a38"); a::gettext("a39"); gettext[1]("a40");
ngettext("s", x); ngettext(x, "p"); pgettext(c, "noctx"); ngettext("s2","p2",n); ngettext("s2","p3",n); gettext("s2"); gettext("s3"); ngettext("s3","p4",1);
dgettext({1,2}, "a41"); dgettext(a[1,2], "a42"); gettext(""); gettext($"a43"); $gettext("a44"); 1gettext("a45");
)))) gettext("a47"); gettext(gettext("a48") "a49"); gettext("a50"
