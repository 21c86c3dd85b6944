gap> START_TEST("prototypes.tst");

# A call that does not fit its C prototype is an error, where it could crash or change a number
gap> order := ICM.Call("order_new", "x^2 + 5");;  options := ICM.Options();;
gap> ICM.Call("order_degree", order);
2

# The number of arguments
gap> ICM.Call("order_degree");
Error, icm: bad input: order_degree takes 1 argument(s)
gap> ICM.Call("order_degree", order, options);
Error, icm: bad input: order_degree takes 1 argument(s)
gap> ICM.Call("order_index", order);
Error, icm: bad input: order_index takes 2 argument(s)
gap> ICM.Call("order_absent", order);
Error, icm: the kernel module has no function order_absent; run `make` again

# Their types
gap> ICM.Call("order_degree", options);
Error, icm: bad input: expected an object of the kind order
gap> ICM.Call("order_degree", 8);
Error, icm: bad input: expected an object of the kind order
gap> ICM.Call("order_new", 5);
Error, icm: bad input: expected a string
gap> ICM.Call("options_set_certify", options, 1);
Error, icm: bad input: expected true or false
gap> ICM.Call("options_set_time_limit", options, 1);
Error, icm: bad input: expected a machine float
gap> ICM.Compute("order_from_elements", order, 5);
Error, icm: bad input: expected a list without holes
gap> ICM.Compute("order_from_elements", order, [order]);
Error, icm: bad input: expected an object of the kind element
gap> ICM.Compute("conjugacy_of_tuples", false, [[[1]], [[2]]], fail, [[[1]]], fail);
Error, icm: bad input: expected lists of one length

# No number is cut to fit
gap> List([-2^63, 2^63 - 1], word -> ICM.Call("integer_from_int64", word)) = [-2^63, 2^63 - 1];
true
gap> ICM.Call("integer_from_int64", 2^63);
Error, icm: bad input: expected an integer that fits int64_t
gap> ICM.Call("matrix_entry", [[7]], 2^64, 0);
Error, icm: bad input: expected an integer that fits size_t
gap> ICM.Call("matrix_entry", [[7]], -1, 0);
Error, icm: bad input: expected an integer that fits size_t

# An optional output comes only if it is wanted
gap> ICM.Compute("is_conjugate", [[1]], [[2]], false);
false
gap> ICM.Compute("is_conjugate", [[1]], [[2]], true);
[ false, fail ]
gap> STOP_TEST("prototypes.tst");
