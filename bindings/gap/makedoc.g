# Builds the help that `?IdealClassMonoid` shows.
SetInfoLevel(InfoGAPDoc, 0);
MakeGAPDocDoc("doc", "icm.xml", [], "icm", "nopdf");
QuitGap(0);
