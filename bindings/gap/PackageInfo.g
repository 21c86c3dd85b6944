SetPackageInfo(rec(
  PackageName := "icm",
  Subtitle := "Ideal class monoids of orders, and conjugacy of integer matrices",
  # `make header` copies this from Cargo.toml.
  Version := "0.2.0",
  Date := "20/12/2026",
  License := "GPL-3.0-or-later",
  Persons := [rec(LastName := "The icm developers", FirstNames := "", IsAuthor := true, IsMaintainer := false)],
  Status := "other",
  # The package comes with the library and has no site, but LoadPackage complains if these are missing.
  PackageWWWHome := "https://",
  README_URL := "https://",
  PackageInfoURL := "https://",
  ArchiveURL := "https://",
  ArchiveFormats := ".tar.gz",
  AbstractHTML := "An interface to the icm library.",
  PackageDoc := rec(
    BookName := "icm",
    LongTitle := "Ideal class monoids of orders, and conjugacy of integer matrices",
    ArchiveURLSubset := ["doc"],
    HTMLStart := "doc/chap0.html",
    PDFFile := "doc/chap0.html", # Required too, and no PDF is built.
    SixFile := "doc/manual.six"),
  Dependencies := rec(GAP := ">= 4.12", NeededOtherPackages := [], SuggestedOtherPackages := []),
  AvailabilityTest := function()
    local module;
    if IsKernelExtensionAvailable("icm") then
      return true;
    fi;
    module := Filename(DirectoriesPackagePrograms("icm"), "icm.so");
    if module = fail then
      LogPackageLoadingMessage(PACKAGE_WARNING,
        "the kernel module has not been built for this GAP: run `make` in the package's folder");
    else
      LogPackageLoadingMessage(PACKAGE_WARNING, [
        "this GAP cannot load the kernel module: run `make clean all` in the package's folder.",
        Concatenation("LoadDynamicModule(\"", module, "\"); shows the cause")]);
    fi;
    return false;
  end,
  TestFile := "tst/testall.g"));
