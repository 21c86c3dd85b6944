//! The maps F and V on J_Q = W ⊗ O_Q, for one place Q, as matrices.
//!
//! W = Z_p[y] is the unramified extension of degree a, with the automorphism σ that lifts the p-th power. The
//! idempotents ε_i = σ^i(ε_0) split J_Q into n *components*, where n is the gcd of a and the residue degree. Let t be a
//! uniformizer of O_Q, and write the Frobenius of the isogeny class as π = u t^v. Choose β with
//! β σ(β) ⋯ σ^(a−1)(β) = u. For a *type* s, a list of exponents from 0 to e with the mean v/a (`types.rs`), put
//!
//! F(x) = (Σ ε_i t^(s_i)) β σ(x)  and  V(x) = σ⁻¹(β⁻¹ (p/t^e) (Σ ε_i t^(e − s_i)) x),
//!
//! where e is the ramification. Then FV = p and F^a = π. V has a formula of its own because F has no inverse modulo a
//! power of p.

use std::sync::Arc;

use super::tensor::{Tensor, TensorRing, WittRing};
use super::types::{PlaceInvariants, Type};
use crate::arithmetic::{Integer, Matrix, Residues};
use crate::local::completion::Completion;
use crate::local::filtered::{Rows, Vector};
use crate::primes::Place;

/// A place with the decomposition π = u t^v. `Place::unit_part` divides an algebraic integer by a power of one fixed
/// uniformizer, and gives the rest in the basis of O_Q. That uniformizer is our t.
pub(super) struct FrobeniusPlace {
    pub place: Arc<Place>,
    pub invariants: PlaceInvariants,
    /// u, in the basis of O_Q.
    unit: Vec<Integer>,
}

impl FrobeniusPlace {
    /// `frobenius` is π in integral coordinates, and `degree` is a.
    pub fn new(place: &Arc<Place>, frobenius: &[Integer], degree: usize) -> FrobeniusPlace {
        let (valuation, unit) =
            place.valuation_and_unit_part(Matrix::single_row(&frobenius[place.range.clone()]));
        let invariants = PlaceInvariants {
            degree,
            ramification: place.ramification,
            residue_degree: place.residue_degree(),
            valuation,
        };
        FrobeniusPlace { place: place.clone(), invariants, unit: unit.into_entries() }
    }
}

/// J_Q on a basis that goes through the components in turn, and within each by increasing valuation. Matrices act on
/// rows.
pub(super) struct PlaceModule<Z: Residues> {
    ring: Z,
    ramification: usize,
    /// Multiplication by y.
    pub witt_generator: Rows<Z>,
    /// Multiplication by each member of the basis of O_Q.
    pub scalars: Vec<Rows<Z>>,
    /// Multiplication by t^0, ..., t^e.
    uniformizer_powers: Vec<Rows<Z>>,
    /// βσ.
    unit_frobenius: Rows<Z>,
    /// (βσ)⁻¹ p/t^e.
    unit_verschiebung: Rows<Z>,
}

/// The ε_i b y^c. Each layer of the basis of O_Q is one element times the powers of a generator of the residue field,
/// which has the degree f over F_p. Over F_q it has the degree f/n, so b runs through only the first f/n members of
/// each layer.
fn basis_by_components<Z: Residues>(tensors: &TensorRing<Z>, invariants: &PlaceInvariants) -> Vec<Tensor<Z>> {
    let count = invariants.component_count();
    let mut idempotent =
        if count == 1 { tensors.one() } else { tensors.primitive_idempotent(invariants.component_degree()) };
    let scalars = tensors.completion.ring.identity(tensors.completion.rank());
    let mut basis = Vec::new();
    for _ in 0..count {
        for (position, scalar) in scalars.rows().enumerate() {
            if position % invariants.residue_degree < invariants.relative_degree() {
                let first = tensors.scaled(&idempotent, scalar);
                let multiples = std::iter::successors(Some(first), |member| Some(tensors.times_y(member)));
                basis.extend(multiples.take(invariants.degree));
            }
        }
        idempotent = tensors.conjugate(&idempotent);
    }
    basis
}

/// p, on the integral basis of the field. That starts with 1.
fn characteristic(place: &Place) -> Matrix {
    let mut row = Matrix::zero(1, place.range.len());
    row[0][0] = place.characteristic.clone();
    row
}

/// t, as the quotient of some uniformizer by its unit part. We take p if the place is unramified, and otherwise the
/// first member of the second layer of the basis of O_Q.
fn uniformizer<Z: Residues>(place: &Place, completion: &Completion<Z>) -> Vector<Z> {
    let integer = match place.ramification {
        1 => characteristic(place),
        _ => Matrix::single_row(&place.basis[place.residue_degree()]),
    };
    // The projection leads from the integral basis to that of O_Q.
    let image = completion.ring.reduce_vector((&integer * &place.projection).entries());
    let unit_part = completion.ring.reduce_vector(place.unit_part(integer).entries());
    completion.multiply(&image, &completion.inverse(&unit_part))
}

impl<Z: Residues> PlaceModule<Z> {
    /// Modulo p^(depth + 1), which is also the precision of `witt`.
    pub fn new(own: &FrobeniusPlace, witt: &WittRing<Z>, depth: usize) -> Self {
        let place = &own.place;
        let completion =
            Completion::new(std::slice::from_ref(place), depth).expect("the modulus fits, as it did for W");
        let tensors = TensorRing { witt, completion };
        let completion = &tensors.completion;
        let ring = &completion.ring;
        let inverse =
            |matrix: &Rows<Z>| ring.matrix_inverse(matrix, &completion.prime).expect("it is invertible");

        let basis = basis_by_components(&tensors, &own.invariants);
        let to_basis = inverse(&Matrix::with_rows(basis.len(), basis.iter().map(Matrix::entries)));
        let matrix_of = |map: &dyn Fn(&Tensor<Z>) -> Tensor<Z>| {
            let images = basis.iter().map(|member| ring.image(map(member).entries(), &to_basis));
            Matrix::with_rows(basis.len(), images)
        };
        let scalar_matrix = |scalar: &[Z::Element]| matrix_of(&|element| tensors.scaled(element, scalar));

        let beta = tensors.with_norm(&ring.reduce_vector(&own.unit), &place.residue_polynomial);
        let unit_frobenius = matrix_of(&|element| tensors.multiply(&beta, &tensors.conjugate(element)));
        let unit_of_p = ring.reduce_vector(place.unit_part(characteristic(place)).entries());
        let uniformizer = uniformizer(place, completion);
        let uniformizer_power =
            |exponent: usize| scalar_matrix(&completion.power(&uniformizer, &exponent.into()));
        PlaceModule {
            ring: ring.clone(),
            ramification: place.ramification,
            witt_generator: matrix_of(&|element| tensors.times_y(element)),
            scalars: ring.identity(completion.rank()).rows().map(scalar_matrix).collect(),
            uniformizer_powers: (0..=place.ramification).map(uniformizer_power).collect(),
            unit_verschiebung: ring.matrix_product(&scalar_matrix(&unit_of_p), &inverse(&unit_frobenius)),
            unit_frobenius,
        }
    }

    /// Multiplication by Σ ε_i t^(`exponents[i]`).
    fn uniformizers(&self, exponents: &[usize]) -> Rows<Z> {
        let rank = self.witt_generator.height();
        let component_rank = rank / exponents.len();
        Matrix::with_rows(
            rank,
            (0..rank).map(|row| &self.uniformizer_powers[exponents[row / component_rank]][row]),
        )
    }

    /// F.
    pub fn frobenius(&self, own: &Type) -> Rows<Z> {
        self.ring.matrix_product(&self.unit_frobenius, &self.uniformizers(&own.exponents))
    }

    /// V.
    pub fn verschiebung(&self, own: &Type) -> Rows<Z> {
        let complements = Vec::from_iter(own.exponents.iter().map(|exponent| self.ramification - exponent));
        self.ring.matrix_product(&self.uniformizers(&complements), &self.unit_verschiebung)
    }
}
