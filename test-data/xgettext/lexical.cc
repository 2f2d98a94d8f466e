gettext(L"a27" u8"x" u"y" U"z"); gettext(R"x(a28\n)"
)x"); gettext(u8R"(a29)");
x = 1'000; gettext("a31"); x = 'a';
gettext(R"(two
lines)" " and more"); gettext(LR"(wide)"); gettext(u8"utf" u8"8");
ns::gettext("qualified"); x = 0x1'FF; gettext("after a digit separator");
