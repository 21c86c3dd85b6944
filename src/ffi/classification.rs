//! Sorting a list of matrices into conjugacy classes.

use super::boundary::{Out, Status, array, call_with, given, put, required};
use super::conjugacy::GroupCode;
use super::iterators::{Item, Stream};
use super::numbers::{list, row};
use super::shared_options::SharedOptions;
use crate::arithmetic::{Integer, Matrix, RationalMatrix};
use crate::conjugacy::Classifier;
use crate::runtime::{Error, require, within};

/// The error with what caused it, and the place of that in the list. This counts from 1, as rows do in messages.
fn at_position(what: &str, position: usize, error: Error) -> Error {
    within(&format!("{what} {} of the list", position + 1), error)
}

/// Sorts `count` square matrices into their conjugacy classes under a group. `classes` gets the list of the class of
/// each. Classes are numbered from 0 by their first appearance. `denominators` may be NULL; it is a list with a
/// denominator for each matrix. `conjugators` may be NULL, which saves much work; it gets an iterator with a matrix U
/// for each matrix A, such that U A = B U for the first matrix B of the class. `assumes_grh` gets whether it rests on
/// the generalised Riemann hypothesis that the classes differ. If one matrix fails, the call does.
#[unsafe(no_mangle)]
pub unsafe extern "C" fn icm_classify(
    group: GroupCode,
    matrices: *const *const Matrix,
    count: usize,
    denominators: Option<&Matrix>,
    options: Option<&SharedOptions>,
    classes: Out<*mut Matrix>,
    conjugators: Out<*mut Stream>,
    assumes_grh: Out<bool>,
) -> Status {
    call_with(options, |options| {
        given!(classes);
        given!(assumes_grh);
        let group = group.read()?;
        // SAFETY: an array, by the header's rules.
        let handles = unsafe { array(matrices, count) }?;
        let denominators = denominators.map(list).transpose()?;
        let length = denominators.map_or(count, <[Integer]>::len);
        require!(length == count, "there are {count} matrices, but {length} denominators");
        let fraction = |position: usize| {
            // SAFETY: a handle is NULL or valid.
            let numerator = required(unsafe { handles[position].as_ref() }, "the pointer")?;
            RationalMatrix::new(numerator, denominators.map_or(&Integer::ONE, |all| &all[position]))
        };
        let mut fractions = Vec::with_capacity(count);
        for position in 0..count {
            fractions.push(fraction(position).map_err(|error| at_position("matrix", position, error))?);
        }

        let mut classifier =
            if conjugators.is_some() { Classifier::with_conjugators(group) } else { Classifier::new(group) };
        let mut numbers = Vec::with_capacity(count);
        let mut found = Vec::new();
        let mut is_conditional = false;
        for (position, answer) in classifier.classify(&fractions, options)?.into_iter().enumerate() {
            let answer = answer.map_err(|error| at_position("matrix", position, error))?;
            numbers.push(Integer::from(answer.class));
            is_conditional |= answer.assumes_grh;
            found.extend(
                answer
                    .conjugator
                    .transpose()
                    .map_err(|error| at_position("the conjugator for matrix", position, error))?,
            );
        }

        put(conjugators, Stream::of(found, Item::Matrix)?);
        put(classes, row(&numbers));
        put(assumes_grh, is_conditional);
        Ok(())
    })
}
