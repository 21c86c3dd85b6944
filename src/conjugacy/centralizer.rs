//! Centralisers in GL(n, Z) and SL(n, Z), as users see them.
//!
//! The centraliser of a matrix is the group of the automorphisms of its module, which `modules/automorphisms.rs`
//! generates. Here those generators are shortened, taken back to the basis of the given matrix, and checked. A matrix
//! with a summand that repeats often is first cut down to its core (`cores.rs`).

use indexmap::{IndexMap, IndexSet};

use super::check::{check_conjugator, require_square};
use super::cores::CentralizerCore;
use super::general::ReducedModule;
use super::nielsen::nielsen_reduced;
use super::polishing::polished;
use crate::algebra::FieldCache;
use crate::arithmetic::{Group, Integer, Matrix, RationalMatrix};
use crate::modules::{RationalForm, automorphisms};
use crate::pari::KnownPrimes;
use crate::runtime::{Options, Result, run};

/// Generators of the matrices in a group that commute with one matrix, or of a large subgroup of those.
///
/// Modulo every integer, the generators give the whole image of the centraliser.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct Centralizer {
    /// Each has been checked exactly.
    pub generators: Vec<Matrix>,
    /// A multiple of the index of the group that they generate, if that is known to be finite.
    pub index_bound: Option<Integer>,
    /// Whether the claims on that group rest on the generalised Riemann hypothesis.
    pub assumes_grh: bool,
}

impl Centralizer {
    /// Whether the generators are known to generate the whole centraliser.
    pub fn is_complete(&self) -> bool {
        self.index_bound.as_ref().is_some_and(Integer::is_one)
    }
}

/// The centraliser of a square matrix. A generator that is too large to expand is
/// [`Error::LimitReached`](crate::Error::LimitReached).
///
/// ```
/// use icm::{Group, Options, centralizer, text::read_rational_matrix};
/// let found = centralizer(Group::Special, &read_rational_matrix("[0, -1; 1, 0]")?, &Options::default())?;
/// assert!(found.is_complete() && found.generators.len() == 1);
/// # Ok::<(), icm::Error>(())
/// ```
pub fn centralizer(group: Group, matrix: &RationalMatrix, options: &Options) -> Result<Centralizer> {
    // A scalar factor does not change the centraliser.
    let matrix = &matrix.numerator;
    require_square(matrix, "the matrix")?;
    run(options, || {
        let fields = FieldCache::unbounded(KnownPrimes::default());
        let checked =
            |generator: Matrix| check_conjugator(group, &generator, matrix, matrix).map(|()| generator);
        let form = RationalForm::of_unfactored(matrix, &fields);
        let Some(CentralizerCore { core, cycles }) = CentralizerCore::new(matrix, &form, group, &fields)
        else {
            return of_module(&ReducedModule::new(&form, matrix), group, checked);
        };

        let inverse = core.basis.unimodular_inverse();
        let checked_in_basis = |map: &Matrix| checked(&(&inverse * map) * &core.basis);
        let cycles: Vec<Matrix> = cycles.iter().map(checked_in_basis).collect::<Result<_>>()?;
        let module = ReducedModule::new(&RationalForm::of_unfactored(&core.matrix, &fields), &core.matrix);
        let mut found = of_module(&module, group, |of_core| checked_in_basis(&core.extended(&of_core)))?;
        found.generators.extend(cycles);
        Ok(found)
    })
}

/// `checked` takes an automorphism of the module, in its original basis, to a generator that may be handed out.
fn of_module(
    module: &ReducedModule,
    group: Group,
    checked: impl Fn(Matrix) -> Result<Matrix>,
) -> Result<Centralizer> {
    let found = automorphisms(&module.module, group)?;
    let generators = checked_and_polished(found.generators, |map| checked(module.original_map(map, module)))?;
    Ok(Centralizer { generators, index_bound: found.index_bound, assumes_grh: found.assumes_grh })
}

/// The generators for some automorphisms. `checked` makes one from each, and is not asked twice for the same.
fn checked_and_polished(
    automorphisms: Vec<Matrix>,
    checked: impl Fn(&Matrix) -> Result<Matrix>,
) -> Result<Vec<Matrix>> {
    let mut known = IndexMap::new();
    for automorphism in IndexSet::<_>::from_iter(automorphisms) {
        let generator = checked(&automorphism)?;
        known.insert(automorphism, generator);
    }
    polished(known.values().cloned().collect(), || {
        let mut generators = Vec::new();
        for automorphism in nielsen_reduced(known.keys().cloned().collect()) {
            generators.push(known.get(&automorphism).cloned().map_or_else(|| checked(&automorphism), Ok)?);
        }
        Ok(Some(generators))
    })
}
