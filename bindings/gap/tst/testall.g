# Runs the .tst files, and the examples in the help. With ICM_CHECKOUT set, also those of its manual and README.
LoadPackage("icm", false);

CallFuncList(function()
  local package, options, passed, examples, fenced;
  package := DirectoriesPackageLibrary("icm", "")[1];
  options := rec(compareFunction := "uptowhitespace", width := 200);
  fenced := function(name)
    local text;
    text := ReplacedString(StringFile(Concatenation(GAPInfo.SystemEnvironment.ICM_CHECKOUT, "/", name)), "```", "\001");
    return List(Filtered(SplitString(text, "\001"), block -> StartsWith(block, "gap\n")),
      block -> block{[5 .. Length(block)]});
  end;
  examples := ExtractExamples(Directory(Filename(package, "doc")), "icm.xml", [], "Chapter");
  examples := List(Concatenation(examples), example -> example[1]);
  if IsBound(GAPInfo.SystemEnvironment.ICM_CHECKOUT) then
    examples := Concatenation([fenced("README.md")[1]], fenced("docs/gap.md"), examples);
  fi;
  passed := List(examples, text -> PositionSublist(text, "gap> ") <> fail
    and Test(InputTextString(text{[PositionSublist(text, "gap> ") .. Length(text)]}), options));
  Print(Number(passed, IdFunc), " of ", Length(passed), " examples passed\n");
  Add(passed, TestDirectory(DirectoriesPackageLibrary("icm", "tst"), rec(testOptions := options)));
  QuitGap(ForAll(passed, IdFunc));
end, []);
