# The one way into the library: statuses, errors and options.

# The package's private functions and constants.
BindGlobal("ICM", rec(ok := 0, badInput := 1, cancelled := 3, undecided := 4));
ICM.statusNames := ["bad input", "limit reached", "cancelled", "undecided", "internal error"];

BindGlobal("ICM_HandleType", NewType(NewFamily("ICM_HandleFamily"), IsInternalRep));

ICM.Raise := function(status, message)
  local name;
  name := Concatenation(ICM.statusNames[Minimum(status, Length(ICM.statusNames))], ": ");
  if StartsWith(message, name) then
    name := "";
  fi;
  ErrorNoReturn("icm: ", name, message);
end;

ICM.Require := function(condition, expected)
  if not condition then
    ICM.Raise(ICM.badInput, Concatenation("expected ", expected));
  fi;
end;

# Gives the one output, or the list of them, or `fail` for a status among the `tolerated`.
ICM.Invoke := function(name, arguments, tolerated)
  local result, status;
  # Ctrl-C cancels the call and opens a break loop here, from which `return;` starts the call again.
  repeat
    result := ICM_CALL(name, arguments);
    status := Remove(result, 1);
  until status <> ICM.cancelled;
  if status in tolerated then
    return fail;
  elif status <> ICM.ok then
    ICM.Raise(status, result[1]);
  elif Length(result) = 1 then
    return result[1];
  fi;
  return result;
end;

# Calls icm_<name>, and raises its errors.
ICM.Call := {name, arguments...} -> ICM.Invoke(name, arguments, []);

# As `Call`, but `fail` if the library refuses the input.
ICM.Try := {name, arguments...} -> ICM.Invoke(name, arguments, [ICM.badInput]);

ICM.Size := function(value, name)
  ICM.Require(IsSmallIntRep(value) and value >= 0, Concatenation("a small non-negative integer for ", name));
  return value;
end;

ICM.Seconds := function(value)
  local seconds;
  ICM.Require(IsRat(value) or IsIEEE754FloatRep(value), "a number of seconds for timeLimit");
  seconds := NewFloat(IsIEEE754FloatRep, value);
  # The library would read it as no limit.
  ICM.Require(IsZero(value) or not IsZero(seconds), "a timeLimit that is not too small for a float");
  return seconds;
end;

# The optional arguments of a function, completed by their defaults.
ICM.Optional := function(given, defaults)
  ICM.Require(Length(given) <= Length(defaults), "fewer arguments");
  return Concatenation(given, defaults{[Length(given) + 1 .. Length(defaults)]});
end;

# The library's options, from GAP's options stack.
ICM.Options := function()
  local options, seconds;
  options := ICM.Call("options_new");
  ICM.Call("options_set_progress", options);
  if ValueOption("certify") <> fail then
    ICM.Require(IsBool(ValueOption("certify")), "true or false for certify");
    ICM.Call("options_set_certify", options, ValueOption("certify"));
  fi;
  if ValueOption("threads") <> fail then
    ICM.Call("options_set_threads", options, ICM.Size(ValueOption("threads"), "threads"));
  fi;
  if ValueOption("memoryLimit") <> fail then
    ICM.Call("options_set_memory_limit", options, ICM.Size(ValueOption("memoryLimit"), "memoryLimit"));
  fi;
  seconds := ValueOption("timeLimit");
  if seconds <> fail then
    ICM.Call("options_set_time_limit", options, ICM.Seconds(seconds));
  fi;
  return options;
end;

# As `Call`, for a function that takes options.
ICM.Compute := {name, arguments...} -> ICM.Invoke(name, Concatenation(arguments, [ICM.Options()]), []);

# Makes View, Print and String all give `describe(object)`.
ICM.InstallDescription := function(filter, describe)
  InstallMethod(ViewString, [filter], SUM_FLAGS, describe);
  InstallMethod(String, [filter], SUM_FLAGS, describe);
  Perform([ViewObj, PrintObj], function(operation)
    InstallMethod(operation, [filter], SUM_FLAGS, function(object) Print(describe(object)); end);
  end);
end;
