ReadPackage("icm", "lib/calls.gi");
ReadPackage("icm", "lib/elements.gi");
ReadPackage("icm", "lib/ideals.gi");
ReadPackage("icm", "lib/orders.gi");
ReadPackage("icm", "lib/lists.gi");
ReadPackage("icm", "lib/classes.gi");
ReadPackage("icm", "lib/picard.gi");
ReadPackage("icm", "lib/conjugacy.gi");
