//! J = W ⊗ O_P with its Frobenius F and Verschiebung V, put together from its parts at the places above P.
//!
//! O_P is the product of the completions of the maximal order at those places, and W is the unramified extension of Z_p
//! of degree a. Each part of J is a product of valuation rings, its *components*. As a filtered module (`filtered.rs`),
//! J has one place for each component, and a *layer* is the members of its basis with one valuation in one component.
//! The components are ordered so that F and V take each layer into later ones, as the radical of an order does. So the
//! code for the ideals in O_P serves for the lattices in J.

use super::place::{FrobeniusPlace, PlaceModule};
use super::types::Type;
use crate::arithmetic::{Matrix, Residues};
use crate::local::completion::{Completion, coordinates_of};
use crate::local::filtered::{Coordinate, Degrees, FilteredModule, Rows, coordinates_by_valuation};
use crate::local::top::RadicalGenerator;

/// The part of J at one place, with the type that is chosen there.
pub(super) struct Part<'a, Z: Residues> {
    pub at: &'a FrobeniusPlace,
    pub module: &'a PlaceModule<Z>,
    pub chosen_type: &'a Type,
}

/// Matrices act on rows.
pub(super) struct DieudonneModule<Z: Residues> {
    pub module: FilteredModule<Z>,
    /// F and V. No power of p is known to divide them, which is what their `exponent` 0 says.
    pub radical: [RadicalGenerator<Z>; 2],
    /// Multiplication by the element y that generates W.
    pub witt_generator: Rows<Z>,
    /// Multiplication by each member of the basis of O_P.
    scalars: Vec<Rows<Z>>,
}

impl<Z: Residues> DieudonneModule<Z> {
    /// `completion` is O_P, and there is a part for each of its places.
    pub fn new(completion: &Completion<Z>, parts: &[Part<Z>]) -> Self {
        // Each component, and where its basis starts: at which place of O_P, and where in the basis of the part there.
        let mut components = Vec::new();
        let mut starts = Vec::new();
        for (place, part) in parts.iter().enumerate() {
            let invariants = &part.at.invariants;
            let degrees = Degrees {
                ramification: invariants.ramification,
                residue_degree: invariants.component_degree(),
            };
            for component in invariants.ordered_components(part.chosen_type) {
                components.push(degrees);
                starts.push(Coordinate {
                    place,
                    position: component * degrees.ramification * degrees.residue_degree,
                });
            }
        }
        // From a coordinate of a component to the same coordinate of its part.
        let in_its_part = |coordinate: Coordinate| {
            let start = starts[coordinate.place];
            Coordinate { place: start.place, position: start.position + coordinate.position }
        };
        let coordinates = Vec::from_iter(coordinates_by_valuation(&components).into_iter().map(in_its_part));

        let places = Vec::from_iter(parts.iter().map(|part| part.at.place.clone()));
        let scalar = |coordinate: Coordinate| {
            let block = &parts[coordinate.place].module.scalars[coordinate.position];
            direct_sum::<Z>(&coordinates, |place| (place == coordinate.place).then_some(block))
        };
        let on_all_parts = |block: &dyn Fn(&Part<Z>) -> Rows<Z>| {
            let blocks = Vec::from_iter(parts.iter().map(block));
            direct_sum::<Z>(&coordinates, |place| Some(&blocks[place]))
        };
        let frobenius = on_all_parts(&|part| part.module.frobenius(part.chosen_type));
        let verschiebung = on_all_parts(&|part| part.module.verschiebung(part.chosen_type));
        DieudonneModule {
            module: FilteredModule::new(&Z::lift(&completion.prime), &components, completion.depth())
                .expect("the precision is that of O_P"),
            radical: [frobenius, verschiebung].map(|matrix| RadicalGenerator { matrix, exponent: 0 }),
            witt_generator: on_all_parts(&|part| part.module.witt_generator.clone()),
            scalars: coordinates_of(&places).into_iter().map(scalar).collect(),
        }
    }

    /// The matrix of an element of O_P.
    pub fn multiplication_matrix(&self, element: &[Z::Element]) -> Rows<Z> {
        let mut matrix = Matrix::zero(self.module.rank(), self.module.rank());
        for (coefficient, scalar) in element.iter().zip(&self.scalars) {
            self.module.ring.add_multiple(matrix.entries_mut(), coefficient, scalar.entries());
        }
        matrix
    }
}

/// The matrix in these coordinates of the map that is `block(place)` on the part at each place, or else 0.
fn direct_sum<'a, Z: Residues>(
    coordinates: &[Coordinate],
    block: impl Fn(usize) -> Option<&'a Rows<Z>>,
) -> Rows<Z> {
    Matrix::from_fn(coordinates.len(), coordinates.len(), |i, j| {
        let row = coordinates[i];
        let column = coordinates[j];
        match block(row.place) {
            Some(block) if row.place == column.place => block[row.position][column.position].clone(),
            _ => Z::Element::default(),
        }
    })
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::algebra::Algebra;
    use crate::arithmetic::{BigResidues, Integer};
    use crate::collections::Tuples;
    use crate::local::dieudonne::tensor::WittRing;
    use crate::local::top::Top;
    use crate::primes::Place;
    use crate::runtime::in_call;

    const DEPTH: usize = 6;

    /// For a class of p-rank 0, where every place above p lies above P.
    fn check_every_type(polynomial: &str, p: u32, degree: usize) {
        let p = Integer::from(p);
        let algebra = Algebra::parse(polynomial).unwrap();
        let frobenius = algebra.maximal_order().to_integral.image(&algebra.root().coordinates);
        let places = Place::all_above(algebra.maximal_order(), &p, &p.pow(DEPTH + 1));
        let completion = Completion::<BigResidues>::new(&places, DEPTH).unwrap();
        let ring = &completion.ring;
        let in_place = |place: &Place| place.projection.image(&frobenius[place.range.clone()]);
        let pi = Vec::from_iter(
            coordinates_of(&places).iter().map(|own| in_place(&places[own.place])[own.position].clone()),
        );

        let witt = WittRing::new(&completion, degree);
        let places =
            Vec::from_iter(places.iter().map(|place| FrobeniusPlace::new(place, &frobenius, degree)));
        let modules = Vec::from_iter(places.iter().map(|place| PlaceModule::new(place, &witt, DEPTH)));
        let types = Vec::from_iter(places.iter().map(|place| place.invariants.types()));
        for choice in Tuples::new(types.iter().map(Vec::len)).all() {
            let part =
                |i: usize| Part { at: &places[i], module: &modules[i], chosen_type: &types[i][choice[i]] };
            let parts = Vec::from_iter((0..places.len()).map(part));
            let dieudonne = DieudonneModule::new(&completion, &parts);
            let module = &dieudonne.module;
            let [f, v] = dieudonne.radical.each_ref().map(|generator| &generator.matrix);
            let y = &dieudonne.witt_generator;

            assert_eq!(ring.matrix_product(f, v), Matrix::identity(module.rank()).scaled(&p));
            assert_eq!(ring.matrix_power(f, &degree.into()), dieudonne.multiplication_matrix(&pi));
            for scalar in &dieudonne.scalars {
                assert_eq!(ring.matrix_product(f, scalar), ring.matrix_product(scalar, f));
            }
            // F(yx) = σ(y) F(x), and σ(y) is y^p modulo p.
            let twisted = ring.matrix_product(f, &ring.matrix_power(y, &p));
            assert_eq!(ring.matrix_product(y, f).modulo(&p), twisted.modulo(&p));

            // Modulo p, both maps take each layer into later ones.
            for (row, layer) in module.layer.iter().enumerate() {
                assert!(f[row][..layer.end].iter().chain(&v[row][..layer.end]).all(|entry| p.divides(entry)));
            }
            let a_number: usize =
                parts.iter().map(|part| part.at.invariants.a_number(part.chosen_type)).sum();
            assert_eq!(
                Top::new(module, &dieudonne.radical, &module.maximal_order()).generators.len(),
                degree * a_number
            );
        }
    }

    #[test]
    fn frobenius_and_verschiebung_satisfy_their_equations() {
        in_call(|| {
            check_every_type("x^4 + 4x^2 + 16", 2, 2);
            check_every_type("x^4 + 64", 2, 3);
            check_every_type("x^4 + 81", 3, 2);
            check_every_type("x^4 - 7x^3 + 49x^2 - 343x + 2401", 7, 2);
            check_every_type("x^4 - 9x^3 + 81x^2 - 729x + 6561", 3, 4);
            check_every_type("x^6 + 4x^3 + 64", 2, 2);
            check_every_type("x^6 - 8x^5 + 36x^4 - 120x^3 + 288x^2 - 512x + 512", 2, 3);
            check_every_type("x^6 + 64x^3 + 4096", 2, 4);
        });
    }
}
