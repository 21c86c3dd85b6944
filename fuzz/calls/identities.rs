//! What must hold of every handle, however it was made. A call that fails ends a check undecided.

use std::ffi::{CStr, c_char};

use crate::header::{Function, Kind};
use crate::host::Host;

/// Checks one handle. `choice` picks a class, where there are several.
pub fn check(host: &mut Host, (kind, handle): (Kind, usize), choice: usize) {
    let before = host.handles.len();
    let mut checker = Checker(host);
    match kind {
        "ideal" => checker.ideal(handle),
        "monoid" => checker.listing(kind, handle, "ideal", "identify", choice),
        "weak_classes" => checker.listing(kind, handle, "ideal", "class_of", choice),
        "overorders" => checker.listing(kind, handle, "order", "index_of", choice),
        "matrix_classes" => checker.listing(kind, handle, "matrix", "index_of", choice),
        "matrix" => checker.matrix(handle),
        _ => None,
    };
    while host.handles.len() > before {
        host.free(before);
    }
}

struct Checker<'a>(&'a mut Host);

impl Checker<'_> {
    fn call(&mut self, name: &str, inputs: &[usize]) -> Option<usize> {
        // SAFETY: this file passes only numbers and live handles of the right kinds.
        unsafe { self.0.call(Function::named(name), inputs) }
    }

    fn expect(&mut self, name: &str, inputs: &[usize]) -> Option<()> {
        assert_eq!(self.call(name, inputs)?.to_ne_bytes()[0], 1, "icm_{name} answered no");
        Some(())
    }

    /// I^tt = I, I (I : I) = I, and I is isomorphic to 2I.
    fn ideal(&mut self, ideal: usize) -> Option<()> {
        let dual = self.call("ideal_trace_dual", &[ideal])?;
        let bidual = self.call("ideal_trace_dual", &[dual])?;
        self.expect("ideal_equal", &[ideal, bidual])?;
        let ring = self.call("ideal_colon", &[ideal, ideal])?;
        let product = self.call("ideal_product", &[ideal, ring])?;
        self.expect("ideal_equal", &[ideal, product])?;
        let order = self.call("ideal_multiplicator_ring", &[ideal])?;
        let two = self.call("element_parse", &[order, c"2".as_ptr() as usize])?;
        let double = self.call("ideal_scaled", &[ideal, two])?;
        let isomorphism = self.call("isomorphism_new", &[ideal, double])?;
        self.expect("isomorphism_exists", &[isomorphism])
    }

    /// A matrix is conjugate to the matrix of its lattice.
    fn matrix(&mut self, matrix: usize) -> Option<()> {
        let lattice = self.call("ideal_from_matrix", &[matrix])?;
        let other = self.call("ideal_to_matrix", &[lattice])?;
        self.expect("is_conjugate", &[matrix, other])
    }

    /// The member at an index is identified as that index.
    fn listing(
        &mut self,
        kind: Kind,
        list: usize,
        member: Kind,
        identify: &str,
        choice: usize,
    ) -> Option<()> {
        let size = self.call(&format!("{kind}_size"), &[list])?;
        let position = choice % self.call("integer_to_int64", &[size])?;
        let index = self.call("integer_from_int64", &[position])?;
        let iterator = self.call(&format!("{kind}_iterator"), &[list])?;
        self.call("iterator_seek", &[iterator, index])?;
        let member = self.call(&format!("iterator_next_{member}"), &[iterator])?;
        let found = self.call(&format!("{kind}_{identify}"), &[list, member])?;
        let digits = self.call("integer_to_text", &[found])?;
        // SAFETY: the string is live.
        let digits = unsafe { CStr::from_ptr(digits as *const c_char) };
        assert_eq!(
            digits.to_string_lossy(),
            position.to_string(),
            "icm_{kind}_{identify} gave another index"
        );
        Some(())
    }
}
