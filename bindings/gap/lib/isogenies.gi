# Isogenies between the abelian varieties of one class, and their graphs as lists of edges. Each has its `handle` and
# its isogeny `class`.

ICM.isogenyFamily := NewFamily("IsogeniesFamily", IsIsogeny);
ICM.isogenyType := NewType(ICM.isogenyFamily, IsIsogeny and IsAttributeStoringRep);

ICM.Isogeny := {C, handle} -> Objectify(ICM.isogenyType, rec(class := C, handle := handle));

ICM.InstallDescription(IsIsogeny, f -> Concatenation("<isogeny ", ICM.Call("isogeny_to_text", f!.handle), ">"));

ICM.IsogenyKey := f -> [SourceOfIsogeny(f), TargetOfIsogeny(f), SmallElementOfIsogeny(f)];
InstallMethod(\=, [IsIsogeny, IsIsogeny], {f, g} -> ICM.IsogenyKey(f) = ICM.IsogenyKey(g));
InstallMethod(\<, [IsIsogeny, IsIsogeny], {f, g} -> ICM.IsogenyKey(f) < ICM.IsogenyKey(g));

InstallMethod(SourceOfIsogeny, [IsIsogeny], f -> ICM.Variety(f!.class, ICM.Call("isogeny_source", f!.handle)));
InstallMethod(TargetOfIsogeny, [IsIsogeny], f -> ICM.Variety(f!.class, ICM.Call("isogeny_target", f!.handle)));
InstallMethod(DegreeOfIsogeny, [IsIsogeny], f -> ICM.Call("isogeny_degree", f!.handle));
InstallMethod(DirectionOfIsogeny, [IsIsogeny], f -> ICM.NameOrFail(ICM.Call("isogeny_direction", f!.handle)));
InstallMethod(KernelCountOfIsogeny, [IsIsogeny], f -> ICM.Call("isogeny_kernels", f!.handle));
InstallMethod(IsProvedLeastIsogeny, [IsIsogeny], f -> ICM.Call("isogeny_is_proved_least", f!.handle));
InstallMethod(ElementOfIsogeny, [IsIsogeny],
  f -> ICM.ElementOfHandle(f!.class!.ring!.algebra, ICM.Compute("isogeny_element", f!.handle)));
InstallMethod(SmallElementOfIsogeny, [IsIsogeny],
  f -> ICM.ElementOfHandle(f!.class!.ring!.algebra, ICM.Compute("isogeny_small_element", f!.handle)));

InstallMethod(IsogenyByElement, [IsIsogenyClass, IsFractionalIdeal, IsFractionalIdeal, IsObject],
  {C, I, J, a} -> ICM.Isogeny(C,
    ICM.Compute("isogeny_class_isogeny_of", C!.handle, I!.ideal, J!.ideal, ICM.ElementHandle(C!.ring!.algebra, a))));

InstallMethod(NeighborsOfVariety, [IsAbelianVariety, IsInt],
  {A, degree} -> List(ICM.Members("isogeny", fail, ICM.Compute("variety_neighbors", A!.handle, degree)),
    handle -> ICM.Isogeny(A!.class, handle)));

InstallMethod(HomomorphismsOfVarieties, [IsAbelianVariety, IsAbelianVariety],
  {A, B} -> ICM.Ideal(A!.class!.ring!.algebra, ICM.Compute("variety_homomorphisms", A!.handle, B!.handle)));
InstallMethod(SmallHomomorphismsOfVarieties, [IsAbelianVariety, IsAbelianVariety],
  {A, B} -> ICM.Ideal(A!.class!.ring!.algebra, ICM.Compute("variety_small_homomorphisms", A!.handle, B!.handle)));

InstallMethod(LeastIsogeny, [IsAbelianVariety, IsAbelianVariety],
  {A, B} -> ICM.Isogeny(A!.class, ICM.Compute("variety_least_isogeny", A!.handle, B!.handle)));

InstallMethod(IsogenyGraph, [IsObject, IsInt], function(source, degree)
  local C, graph;
  C := IsogenyClass(source);
  graph := ICM.List("isogeny_graph", C!.ring, ICM.Compute("isogeny_class_isogeny_graph", C!.handle, degree),
    rec(family := ICM.isogenyFamily, noun := "isogeny graph edge",
        at := {graph, index} -> ICM.Isogeny(C, ICM.Listed("isogeny", graph, index))));
  graph!.class := C;
  return graph;
end);

ICM.RequireGraph := function(graph)
  ICM.Require(ICM.HasKind(graph, "isogeny_graph"), "a list from IsogenyGraph");
end;

InstallGlobalFunction(IsogenyGraphCounts, function(graph)
  local read;
  ICM.RequireGraph(graph);
  read := name -> ICM.Call(Concatenation("isogeny_graph_", name), graph!.handle);
  return rec(degree := read("degree"), vertices := read("vertices"), kernels := read("kernels"), edges := read("size"),
    components := read("components"), componentSizes := read("component_sizes"));
end);

InstallGlobalFunction(DiagramOfIsogenyGraph, function(graph)
  ICM.RequireGraph(graph);
  return ICM.Compute("isogeny_graph_diagram", graph!.handle);
end);
